import type { AnyResolver } from '../registration/resolver.js'
import type { Registration } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers the scope's signal, which fires when the client leaves, the handler times out or shutdown stops
 * waiting.
 *
 * @example
 * ```ts
 * import { abortSignal, compose, scoped } from 'scopewire'
 *
 * compose({
 *   signal: abortSignal(),
 *   download: scoped(({ signal }: { signal: AbortSignal }) => (url: string) => fetch(url, { signal })),
 * })
 * ```
 */
export function abortSignal(): Registration<AbortSignal, never, 'scoped'>
export function abortSignal(): AnyResolver {
  return toResolver({ kind: 'abortSignal', lifetime: 'scoped', make: (_, context) => context.signal() })
}

/**
 * Registers a signal that fires when shutdown begins, so that an event stream or a long job can end by itself.
 *
 * @example
 * ```ts
 * import { setTimeout as sleep } from 'node:timers/promises'
 * import { closingSignal, compose } from 'scopewire'
 *
 * await compose({ closing: closingSignal() }).run({}, async ({ closing }) => {
 *   while (!closing.aborted) await sleep(1000)
 * })
 * ```
 */
export function closingSignal(): Registration<AbortSignal, never, 'transient'>
export function closingSignal(): AnyResolver {
  return toResolver({
    kind: 'closingSignal',
    lifetime: 'transient',
    make: (_, context) => context.closingSignal(),
  })
}
