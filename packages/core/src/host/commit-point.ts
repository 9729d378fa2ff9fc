import type { IncomingMessage, ServerResponse } from 'node:http'
import { invalid, messageOf, ScopewireError } from '../errors.js'
import { isThenable } from '../registration/values.js'
import { isCutOff } from './connection.js'
import { abort, commit, OPEN, type Store } from './core.js'
import { type HasHeaders, type Headers, resetHeaders } from './error-headers.js'
import { Gate } from './gate.js'

interface Life {
  readonly response: HasHeaders
  isSuccess(): unknown
  within<T>(work: () => T): T
  report(error: unknown): void
}

/**
 * Decides a request's fate as its response begins. A promise means that the response must wait,
 * and a rejection that it must not be sent.
 */
export function passCommitPoint(store: Store, life: Life): Promise<void> | undefined {
  if (store.committed || store.aborted === 'client') return undefined
  try {
    const verdict = !store.failed && life.isSuccess()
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

/** Commits before the first byte of a response, and puts an error in its place if that fails. */
export class CommitGuard {
  readonly gate: Gate
  /** A failed commit found nobody to send its error to, so no further answer will come. */
  gaveUp = false
  readonly #store: Store
  readonly #life: Life
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  #headers: Headers | undefined
  #failed = false
  #sent: Error | undefined

  constructor(
    store: Store,
    life: Life,
    req: IncomingMessage,
    res: ServerResponse,
    errorSender: () => (error: Error) => void,
  ) {
    this.#store = store
    this.#life = life
    this.#req = req
    this.#res = res
    this.gate = new Gate(res, {
      beforeFirstByte: () => this.pass(),
      isOpen: () => store.phase === OPEN,
      holding: () => {
        const send = errorSender()
        return (error) => life.within(() => this.#replaceResponse(error, send))
      },
    })
  }

  pass(): Promise<void> | undefined {
    const store = this.#store
    if (isCutOff(this.#req, this.#res)) abort(store, 'client')
    // The error handler has the last word on a commit that the application tried by hand.
    if (this.#failed && store.sealed) return undefined
    return passCommitPoint(store, this.#life)
  }

  keepHeaders(): void {
    if (!this.#res.headersSent) this.#headers = { ...this.#life.response.getHeaders() }
  }

  failed(): void {
    if (this.#failed) return
    this.#failed = true
    this.gate.retract('content-type' in this.#life.response.getHeaders())
  }

  hasSent(error: unknown): boolean {
    return this.#sent !== undefined && error === this.#sent
  }

  #replaceResponse(thrown: unknown, send: (error: Error) => void): void {
    const res = this.#res
    const error =
      thrown instanceof Error
        ? thrown
        : new ScopewireError('SW_NOT_COMMITTED', `A commit hook threw ${messageOf(thrown)}.`, {
            cause: thrown,
          })
    try {
      if (res.headersSent || isCutOff(this.#req, res)) throw error
      resetHeaders(this.#life.response, res, this.#headers)
      send(error)
    } catch (unsent) {
      this.gaveUp = true
      this.#life.report(unsent)
      res.destroy()
    }
    this.#sent = error
  }
}
