import { isError, isTimeout, type Turn } from './turn.js'

type Next = (signal?: unknown) => void

/** How long a response has to finish after its commit, if a timeout fired while that commit ran. */
const FINISH_AFTER_COMMIT_MS = 1000

/** What a shield needs of its request's life. */
interface Life {
  readonly response: { readonly writableEnded: boolean }
  /** Whether the response is being held back for the commit. */
  readonly isCommitting: boolean
  /** Runs `action` once the running commit is over. Gives false, and never runs it, if no commit is running. */
  whenCommitted(action: () => void): boolean
  whenResponseOver(action: () => void): void
  report(error: unknown): void
}

/**
 * Stops Express from going on with a request while its response waits for a commit, as it would after
 * `res.json(…); next()`. A later layer could close the connection. And if the commit fails, we need that same `next`
 * to pass its error to the error handlers. See test/conformance/pending-commit.test.ts.
 */
export class CommitShield {
  /** The error of the commit, once that has failed. */
  failure: Error | undefined
  readonly #life: Life
  /** Goes on from where Express was stopped. */
  #resume: Next | undefined

  constructor(life: Life) {
    this.#life = life
  }

  /**
   * Called for each `next` of a turn. True means that the shield will drop that call, or make it later through `pass`.
   * @param isHolder false if another turn has the request
   */
  takesPass(turn: Turn, signal: unknown, isHolder: boolean, pass: Next): boolean {
    const hasError = isError(signal)
    if (this.failure) {
      if (turn.isSpent && hasError) this.#life.report(signal)
      if (turn.isSpent || hasError) return turn.isSpent
      // The handler's work was rolled back, so an error handler that calls `next()` must not turn that into a success.
      pass(this.failure)
      return true
    }
    if (hasError && !isHolder && isTimeout(signal) && this.#holdsTimeout(signal, pass)) return true
    if (!this.#life.isCommitting) return false
    if (!turn.hasPassed) this.#resume ??= turn.outermost.next
    this.#later(hasError, () => {
      turn.isSpent = this.failure !== undefined
      pass(signal)
    })
    return true
  }

  /** The same for an error from a layer that is not watched, which shows only as it reaches an error handler. */
  takesError(error: unknown, hasHolder: boolean, handle: Next): boolean {
    const isHeldTimeout = !this.failure && hasHolder && isTimeout(error) && this.#holdsTimeout(error, handle)
    if (!isHeldTimeout && !this.#life.isCommitting) return false
    this.#resume = handle
    if (!isHeldTimeout) this.#later(true, () => (this.failure ? this.#life.report(error) : handle(error)))
    return true
  }

  /** The same for an ordinary layer that such a layer has passed the request to. */
  takesLayer(next: Next, enter: () => void): boolean {
    if (this.failure) next(this.failure)
    else if (!this.#life.isCommitting) return false
    else {
      this.#resume = next
      this.#later(false, () => this.failure ?? enter())
    }
    return true
  }

  /** Where an error must go if Express has been stopped. It can be used once. */
  takeResume(): Next | undefined {
    const resume = this.#resume
    this.#resume = undefined
    return resume
  }

  /**
   * Holds a timeout's error back if a commit is running, so that the client hears the commit's result. Express gets
   * the error after all if the response is still unfinished a moment after the commit, as a stalled stream is.
   */
  #holdsTimeout(error: unknown, raise: Next): boolean {
    const life = this.#life
    const raiseIfUnfinished = () => {
      if (!this.failure && !life.response.writableEnded) raise(error)
    }
    return life.whenCommitted(() => {
      const timer = setTimeout(raiseIfUnfinished, FINISH_AFTER_COMMIT_MS).unref()
      life.whenResponseOver(() => clearTimeout(timer))
    })
  }

  /** An error also waits until a complete response has been sent, because Express's final handler destroys the socket. */
  #later(hasError: boolean, action: () => void): void {
    const life = this.#life
    const waitsForResponse = hasError && life.response.writableEnded
    life.whenCommitted(() => {
      this.#resume = undefined
      if (waitsForResponse && !this.failure) life.whenResponseOver(action)
      else action()
    })
  }
}
