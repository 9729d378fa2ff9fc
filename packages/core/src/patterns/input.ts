import { checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Registration } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/** A value that the host supplies for each scope. `undefined` is an error unless it is `optional`. */
export function input<Value = unknown>(options?: {
  optional?: false
  /** `null` is a value. Without this, `null` is warned of once, since it often means that nobody signed in. */
  nullable?: boolean
}): Registration<Value, never, 'input', { input: Value; optional: false }>
/** A value that the host may supply for each scope. */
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
