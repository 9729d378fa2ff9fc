import { checkFunction } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Registration } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a function that queues a callback for when every commit hook of the scope has succeeded. Callbacks run
 * in order, and delay the release but not the response. One that fails is logged.
 *
 * @example
 * ```ts
 * import { type AfterCommit, afterCommit, compose, scoped } from 'scopewire'
 *
 * compose({
 *   afterCommit: afterCommit(),
 *   signUp: scoped(({ afterCommit }: { afterCommit: AfterCommit }) => (email: string) => {
 *     afterCommit(() => console.log(`Welcome, ${email}`))
 *   }),
 * })
 * ```
 */
export function afterCommit(): Registration<(callback: () => unknown) => void, never, 'scoped'>
export function afterCommit(): AnyResolver {
  return toResolver({
    kind: 'afterCommit',
    lifetime: 'scoped',
    make: (_, context) => (callback: () => unknown) => {
      checkFunction('afterCommit', callback)
      context.afterCommit(callback)
    },
  })
}
