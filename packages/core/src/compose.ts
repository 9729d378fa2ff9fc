import { define } from './graph/modules.js'
import { Engine } from './root/engine.js'
import { Root } from './root/root.js'
import type { CheckedModules, Composed } from './types/modules.js'

/**
 * Joins modules (objects of registrations, or awilix containers) into a root. Builds nothing.
 *
 * The types of all names are inferred. A missing, mistyped, captive or duplicate one fails to compile, with
 * the reason in the last line of the compiler's message.
 */
export function compose<Modules extends readonly object[]>(
  ...modules: CheckedModules<Modules>
): Composed<Modules>
export function compose(...modules: unknown[]): unknown {
  return new Root(new Engine(define(modules)))
}
