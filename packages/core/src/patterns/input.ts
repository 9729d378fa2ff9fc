import { quote, ScopewireError } from '../errors.js'
import { checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import { isLikePromise } from '../registration/values.js'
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
      if (!isLikePromise(value)) return optional ? value : required(value, context)
      const promise = Promise.resolve(value)
      return optional ? promise : promise.then((awaited) => required(awaited, context))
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
