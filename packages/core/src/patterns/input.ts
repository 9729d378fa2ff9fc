import { checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Registration } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/** A value that the host supplies for each scope. `undefined` is an error unless it is `optional`. */
export function input<Value = unknown>(options?: {
  optional?: false
}): Registration<Value, never, 'input', { input: Value; optional: false }>
/** A value that the host may supply for each scope. */
export function input<Value = unknown>(options: {
  optional?: boolean
}): Registration<Value | undefined, never, 'input', { input: Value | undefined; optional: true }>
export function input(options?: { optional?: boolean }): AnyResolver {
  checkOptions('input()', options, { optional: rules.boolean })
  return toResolver({
    kind: 'input',
    lifetime: 'scoped',
    awaits: true,
    optional: options?.optional,
    make: (_, context) => context.input(),
  })
}
