import type { AnyResolver } from '../registration/resolver.js'
import type { Registration } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/** The scope's signal: fires when the client leaves, the handler times out or shutdown gives up waiting. */
export function abortSignal(): Registration<AbortSignal, never, 'scoped'>
export function abortSignal(): AnyResolver {
  return toResolver({ kind: 'abortSignal', lifetime: 'scoped', make: (_, context) => context.signal() })
}

/** A signal that fires when shutdown begins, so that an event stream or a long job can end by itself. */
export function closingSignal(): Registration<AbortSignal, never, 'transient'>
export function closingSignal(): AnyResolver {
  return toResolver({
    kind: 'closingSignal',
    lifetime: 'transient',
    make: (_, context) => context.closingSignal(),
  })
}
