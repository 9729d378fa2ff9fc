import { quote, ScopewireError } from '../errors.js'
import { checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import { isNativePromise } from '../registration/values.js'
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
  const optional = options?.optional
  return toResolver({
    kind: 'input',
    lifetime: 'scoped',
    awaits: true,
    optional,
    make(_, context) {
      const value = context.input()
      if (optional) return value
      if (isNativePromise(value)) return value.then((awaited) => required(awaited, context))
      return required(value, context)
    },
  })
}

function required(value: unknown, context: { label: string; consumer: string }): unknown {
  if (value !== undefined) return value
  const { label, consumer } = context
  throw new ScopewireError(
    'SW_INPUT_UNDEFINED',
    `The input ${quote(label)} is undefined${consumer === label ? '' : `, but ${quote(consumer)} needs it`}. ` +
      'Supply it before its first use, or register it as input({ optional: true }).',
  )
}

/** The scope's signal: fires when the client leaves or shutdown gives up waiting. */
export function abortSignal(): Registration<AbortSignal, never, 'scoped'>
export function abortSignal(): AnyResolver {
  return toResolver({ kind: 'abortSignal', lifetime: 'scoped', make: (_, context) => context.signal() })
}
