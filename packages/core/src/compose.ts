import { define } from './graph/modules.js'
import { RootLife } from './root/life.js'
import { Root } from './root/root.js'
import type { CheckedModules, Composed } from './types/modules.js'

/**
 * Joins modules (objects of registrations, or awilix containers) into a root. Builds nothing.
 *
 * The types of all names are inferred. A missing, mistyped, captive or duplicate one fails to compile, with the
 * reason in the compiler's message.
 *
 * @example
 * ```ts
 * import { compose, scoped, singleton } from 'scopewire'
 *
 * const settings = { config: singleton(() => ({ taxPercent: 20 })) }
 * const billing = {
 *   prices: scoped(({ config }: { config: { taxPercent: number } }) => ({
 *     gross: (net: number) => net * (1 + config.taxPercent / 100),
 *   })),
 * }
 *
 * const root = compose(settings, billing)
 * await root.run({}, ({ prices }) => prices.gross(100))
 * ```
 */
export function compose<const Modules extends readonly object[]>(
  ...modules: CheckedModules<Modules>
): Composed<Modules>
export function compose(...modules: unknown[]): unknown {
  return new Root(new RootLife(define(modules)))
}
