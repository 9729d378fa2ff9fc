import { checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Registration } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a value that is supplied for each scope: by the adapter's option `inputs`, or by the caller of `run`.
 * `undefined` is an error unless the input is `optional`.
 *
 * @example
 * ```ts
 * import { compose, input } from 'scopewire'
 *
 * const root = compose({ user: input<{ id: string }>() })
 * await root.run({ user: { id: 'ann' } }, ({ user }) => user.id)
 * ```
 */
export function input<Value = unknown>(options?: {
  optional?: false
  /** `null` is a value. Without this, `null` is warned of once, since it often means that nobody signed in. */
  nullable?: boolean
}): Registration<Value, never, 'input', { input: Value; optional: false }>
/**
 * Registers a value that may be supplied for each scope, and is `undefined` otherwise.
 *
 * @example
 * ```ts
 * import { compose, input } from 'scopewire'
 *
 * const root = compose({ user: input<{ id: string }>({ optional: true }) })
 * await root.run({}, ({ user }) => user?.id ?? 'a guest')
 * ```
 */
export function input<Value = unknown>(options: {
  optional?: boolean
  /** `null` is a value. Without this, the supplier is asked again after it gave `null`. */
  nullable?: boolean
}): Registration<Value | undefined, never, 'input', { input: Value | undefined; optional: true }>
export function input(options?: { optional?: boolean; nullable?: boolean }): AnyResolver {
  checkOptions('input()', options, { optional: rules.boolean, nullable: rules.boolean })
  return toResolver({
    kind: 'input',
    lifetime: 'scoped',
    awaits: true,
    optional: options?.optional,
    nullable: options?.nullable,
    make: (_, context) => context.input(),
  })
}
