import type { RootScope } from './core.js'

/** The root of each registration with `ambient` that has changed a client. */
export const ambientRoots = new Map<object, RootScope>()

/**
 * Runs `work` where no scope is current. Real connections are taken and given back there, so that the client
 * lends a real one, and so that neither a new socket nor the pool's next waiter inherits this request.
 */
export function outsideScopes<Result>(work: () => Result): Result {
  for (const root of ambientRoots.values()) {
    if (root.current()) return root.within(root, outsideScopes<Result>, work)
  }
  return work()
}
