import { invalid } from '../errors.js'
import { isThenable } from '../registration/values.js'
import { commit } from '../scope/commit.js'
import type { Store } from '../scope/store.js'

/**
 * Decides a request's fate as its response begins. A promise means that the response must wait,
 * and a rejection that it must not be sent.
 */
export function passCommitPoint(store: Store, isSuccess: () => unknown): Promise<void> | undefined {
  if (store.committed || store.aborted === 'client') return undefined
  try {
    const verdict = !store.failed && isSuccess()
    if (isThenable(verdict))
      throw invalid("The option 'shouldCommit' must give true or false, not a promise.")
    // `commit` gives the same promise again if the application has called it already.
    if (verdict) return commit(store)
    store.sealed = true
    return undefined
  } catch (error) {
    store.sealed = true
    return Promise.reject(error)
  }
}
