import type { IncomingMessage, ServerResponse } from 'node:http'
import { invalid, messageOf, ScopewireError } from '../errors.js'
import { isThenable } from '../registration/values.js'
import { commit, forgoCommit } from '../scope/commit.js'
import type { Scope } from '../scope/scope.js'
import { abort } from '../scope/signal.js'
import { isCutOff, isSimulated } from './connection.js'
import { type HasHeaders, type Headers, resetHeaders, restoreHeaders } from './error-headers.js'
import { Gate, type GateOwner } from './gate.js'
import type { Overdue, Wait } from './overdue.js'
import { pauseIdleTimeouts, postponeRequestTimeout } from './server-timeouts.js'

const TIMEOUT_STATUSES = [408, 503, 504]

type SendError = (error: Error) => void

/** What a guard needs of its request's life. */
interface Life {
  readonly response: HasHeaders
  isSuccess(): unknown
  within<T>(work: () => T): T
  report(error: unknown): void
  guardSaw(event: 'sent' | 'commitFailed' | 'commitBegan' | 'slowCommit'): void
  guardHolds(): SendError
  guardAllowsSuccess(): boolean
  guardCopiesHeaders(): Headers | undefined
}

/**
 * Decides a request's fate as its response begins. A promise means that the response must wait,
 * and a rejection that it must not be sent.
 */
export function passCommitPoint(scope: Scope, life: Pick<Life, 'isSuccess'>): Promise<void> | undefined {
  if (scope.committed || scope.aborted === 'client') return undefined
  try {
    const verdict = !scope.failed && life.isSuccess()
    if (isThenable(verdict))
      throw invalid("The option 'shouldCommit' must give true or false, not a promise.")
    // `commit` gives the same promise again if the application has called it already.
    if (verdict) return commit(scope)
    if (!scope.sealed) forgoCommit(scope)
    return undefined
  } catch (error) {
    if (!scope.sealed) forgoCommit(scope)
    return Promise.reject(error)
  }
}

/** Commits before the first byte of a response, and puts an error in its place if that fails. */
export class CommitGuard implements GateOwner {
  readonly gate: Gate
  readonly #scope: Scope
  readonly #life: Life
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  readonly #slowCommits: Overdue
  #headers: Headers | undefined
  #wait: Wait | undefined
  #failed = false
  #sent: Error | undefined
  #afterwards: (() => void)[] | undefined
  #resumeTimeouts: (() => void) | undefined
  /** A commit that no response waits for is running. */
  #early: 'running' | 'overtaken' | undefined

  constructor(scope: Scope, life: Life, req: IncomingMessage, res: ServerResponse, slowCommits: Overdue) {
    this.#scope = scope
    this.#life = life
    this.#req = req
    this.#res = res
    this.#slowCommits = slowCommits
    this.gate = new Gate(res, this)
  }

  /** Passes the commit point. */
  pass(): Promise<void> | undefined {
    const scope = this.#scope
    if (isCutOff(this.#req, this.#res)) abort(scope, 'client')
    // The error handler has the last word on a commit that the application tried by hand.
    if (this.#failed && scope.sealed) return undefined
    return passCommitPoint(scope, this.#life)
  }

  /** Looks after a commit that no response waits for. */
  follow(committing: Promise<void> | undefined): Promise<void> | undefined {
    if (committing === undefined) return undefined
    const early = { status: this.#res.statusCode, headers: { ...this.#life.response.getHeaders() } }
    this.#early = 'running'
    this.#begin()
    committing.then(
      () => this.#endEarly(early),
      () => this.#endEarly(undefined),
    )
    return committing
  }

  holdsFirstByte(): boolean {
    // The handler is waiting for its commit, so this is a timer's answer in its place.
    if (this.#early && TIMEOUT_STATUSES.includes(this.#res.statusCode)) {
      this.#early = 'overtaken'
      return true
    }
    const committing = this.pass()
    if (committing === undefined) {
      this.#life.guardSaw('sent')
      return false
    }
    const sendError = this.#life.guardHolds()
    this.#begin()
    committing.then(this.#send.bind(this), this.#replaceSoon.bind(this, sendError))
    return true
  }

  allowsSuccess(): boolean {
    return this.#scope.committed || this.#life.guardAllowsSuccess()
  }

  /** A serverless adapter would return it at once. A framework with a reply of its own has to see it, though. */
  mayLookEnded(): boolean {
    return this.#life.response !== this.#res || !isSimulated(this.#req, this.#res)
  }

  isOpen(): boolean {
    return this.#scope.phase === 'open'
  }

  report(error: unknown): void {
    this.#life.report(error)
  }

  stopWaiting(): void {
    this.#life.guardSaw('slowCommit')
  }

  /** Runs `action` once the response that is being held has been sent or replaced. False if none is. */
  defer(action: () => void): boolean {
    if (!this.gate.isHolding) return false
    this.#afterwards ??= []
    this.#afterwards.push(action)
    return true
  }

  beforeHandler(): void {
    this.gate.stayInFront()
    if (!this.#res.headersSent) this.#headers = this.#life.guardCopiesHeaders()
  }

  failed(): void {
    if (!this.#failed) this.retract()
    this.#failed = true
  }

  retract(): void {
    this.gate.retract('content-type' in this.#life.response.getHeaders())
  }

  hasSent(error: unknown): boolean {
    return this.#sent !== undefined && error === this.#sent
  }

  #begin(): void {
    this.#wait ??= this.#slowCommits.add(this)
    this.#resumeTimeouts ??= pauseIdleTimeouts(this.#req, this.#res)
    postponeRequestTimeout(this.#req, this.#res)
    this.#life.guardSaw('commitBegan')
  }

  #end(): void {
    if (this.#wait) this.#slowCommits.delete(this.#wait)
    this.#wait = undefined
    this.#resumeTimeouts?.()
    this.#resumeTimeouts = undefined
  }

  /** @param before the response as it was when the commit began, if that has succeeded */
  #endEarly(before: { status: number; headers: Headers } | undefined): void {
    const isOvertaken = this.#early === 'overtaken'
    this.#early = undefined
    if (!isOvertaken) this.#end()
    else if (!before) this.#send()
    else {
      this.#end()
      this.gate.forget()
      this.#res.statusCode = before.status
      restoreHeaders(this.#life.response, this.#res, before.headers)
      this.#resume()
    }
  }

  #send(): void {
    this.#end()
    this.#life.guardSaw('sent')
    this.gate.open()
    this.#resume()
  }

  /** In a turn of its own, so that what the handler's return sets off still finds the response sent. */
  #replaceSoon(sendError: SendError, thrown: unknown): void {
    setImmediate(() => this.#replace(thrown, sendError))
  }

  #replace(thrown: unknown, sendError: SendError): void {
    const life = this.#life
    const res = this.#res
    const error =
      thrown instanceof Error
        ? thrown
        : new ScopewireError('SW_NOT_COMMITTED', `A commit hook threw ${messageOf(thrown)}.`, {
            cause: thrown,
          })
    this.#end()
    life.guardSaw('commitFailed')
    this.gate.discard(error).replace(life.response.getHeaders(), () => {
      try {
        if (res.headersSent || isCutOff(this.#req, res)) throw error
        resetHeaders(life.response, res, this.#headers)
        life.within(() => sendError(error))
      } catch (unsent) {
        // Nobody is going to answer, so the scope must not wait for that.
        life.guardSaw('sent')
        life.report(unsent)
        res.destroy()
      }
    })
    this.#sent = error
    this.#resume()
  }

  #resume(): void {
    if (this.#afterwards) for (const action of this.#afterwards.splice(0)) action()
  }
}
