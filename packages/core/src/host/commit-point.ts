// The commit point of a request is the moment before the first byte of its response. This file decides there whether
// the scope commits, and ties the result to the response, which held-response/ holds back meanwhile.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { invalid, messageOf, ScopewireError } from '../errors.js'
import { isThenable } from '../registration/values.js'
import { commit, forgoCommit } from '../scope/commit.js'
import type { Scope } from '../scope/scope.js'
import { abort } from '../scope/signal.js'
import { isCutOff, isSimulated } from './connection.js'
import { type HasHeaders, type Headers, resetHeaders, restoreHeaders } from './held-response/error-headers.js'
import { Gate, type GateOwner, TIMEOUT_STATUSES } from './held-response/gate.js'
import type { Overdue, Wait } from './overdue.js'
import { pauseIdleTimeouts, postponeRequestTimeout } from './server-timeouts.js'

type SendError = (error: Error) => void

export type CommitEvent = 'sent' | 'commitFailed' | 'commitBegan' | 'slowCommit'

/** What a guard needs of its request. */
export interface GuardedRequest {
  readonly response: HasHeaders
  isSuccess(): unknown
  within<T>(work: () => T): T
  report(error: unknown): void
  onCommitEvent(event: CommitEvent): void
  /** The response begins to wait for the commit. Gives the function that will send an error in its place. */
  onResponseHeld(): SendError
  /** Whether the running code belongs to a handler that other code's error has interrupted, so that it cannot commit. */
  isInterruptedHandlerRunning(): boolean
  copyHeaders(): Headers | undefined
}

/**
 * Commits the scope if its response is a success, and rolls it back otherwise. A promise means that the response
 * must wait, and a rejection that it must not be sent.
 * @param headerError what was thrown at an attempt to change the headers after `writeHead`
 */
export function passCommitPoint(
  scope: Scope,
  life: Pick<GuardedRequest, 'isSuccess'>,
  headerError?: Error,
): Promise<void> | undefined {
  if (scope.committed || scope.aborted === 'client') return undefined
  try {
    const verdict = !scope.failed && life.isSuccess()
    if (isThenable(verdict))
      throw invalid("The option 'shouldCommit' must give true or false, not a promise.")
    if (verdict && headerError && !scope.reachedCommitPoint) throw changedAfterHead(headerError)
    // `commit` gives the same promise again if the application has called it already.
    if (verdict) return commit(scope)
    if (!scope.reachedCommitPoint) forgoCommit(scope)
    return undefined
  } catch (error) {
    if (!scope.reachedCommitPoint) forgoCommit(scope)
    return Promise.reject(error)
  }
}

/** The handler called `writeHead(200)`, then tried to send another response, and caught Node's error for that. */
function changedAfterHead(cause: Error): Error {
  const message =
    'The scope cannot commit: the handler tried to change its response after writeHead(). ' +
    'Call writeHead() only once the status and headers are final.'
  return new ScopewireError('SW_NOT_COMMITTED', message, { cause })
}

/** Commits before the first byte of a response, and puts an error in its place if that fails. */
export class CommitGuard implements GateOwner {
  readonly gate: Gate
  readonly #scope: Scope
  readonly #life: GuardedRequest
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  readonly #slowCommits: Overdue
  /** The headers as they were before the latest handler ran. The error of a failed commit keeps these. */
  #headersBeforeHandler: Headers | undefined
  #wait: Wait | undefined
  #failed = false
  #sentError: Error | undefined
  #deferred: (() => void)[] | undefined
  #resumeTimeouts: (() => void) | undefined
  /**
   * Set while an early commit runs: one that began before the response, as `scope.commit()` does. It is `overtaken`
   * once a timer has answered meanwhile. That answer is held, and is sent only if the commit fails.
   */
  #early: 'running' | 'overtaken' | undefined

  constructor(
    scope: Scope,
    life: GuardedRequest,
    req: IncomingMessage,
    res: ServerResponse,
    slowCommits: Overdue,
  ) {
    this.#scope = scope
    this.#life = life
    this.#req = req
    this.#res = res
    this.#slowCommits = slowCommits
    this.gate = new Gate(res, this)
  }

  /** Passes the commit point. */
  pass(headerError?: Error): Promise<void> | undefined {
    const scope = this.#scope
    if (isCutOff(this.#req, this.#res)) abort(scope, 'client')
    // The handler called `scope.commit()` and then threw. The error handler's response goes out as it is.
    if (this.#failed && scope.reachedCommitPoint) return undefined
    return passCommitPoint(scope, this.#life, headerError)
  }

  /** Keeps timeouts from answering while an early commit runs. */
  followEarlyCommit(committing: Promise<void> | undefined): Promise<void> | undefined {
    if (committing === undefined) return undefined
    const early = { status: this.#res.statusCode, headers: { ...this.#life.response.getHeaders() } }
    this.#early = 'running'
    this.#commitBegan()
    committing.then(
      () => this.#endEarly(early),
      () => this.#endEarly(undefined),
    )
    return committing
  }

  holdsFirstByte(headerError: Error | undefined): boolean {
    // The handler is waiting for its commit, so this is a timer's answer in its place.
    if (this.#early && TIMEOUT_STATUSES.includes(this.#res.statusCode)) {
      this.#early = 'overtaken'
      return true
    }
    const committing = this.pass(headerError)
    if (committing === undefined) {
      this.#life.onCommitEvent('sent')
      return false
    }
    const sendError = this.#life.onResponseHeld()
    this.#commitBegan()
    committing.then(this.#send.bind(this), this.#replaceSoon.bind(this, sendError))
    return true
  }

  allowsSuccess(): boolean {
    return this.#scope.committed || !this.#life.isInterruptedHandlerRunning()
  }

  /**
   * serverless-http and serverless-express return a response at once if it looks ended, before it has been written.
   * Fastify has to see it as ended, though, or it would send a second one. See test/conformance/simulated.test.ts.
   */
  mayLookEnded(): boolean {
    return this.#life.response !== this.#res || !isSimulated(this.#req, this.#res)
  }

  isScopeOpen(): boolean {
    return this.#scope.phase === 'open'
  }

  report(error: unknown): void {
    this.#life.report(error)
  }

  stopWaiting(): void {
    this.#life.onCommitEvent('slowCommit')
  }

  /** Runs `action` once the running commit is over, and a held response sent or replaced. False if none is running. */
  defer(action: () => void): boolean {
    if (this.#wait === undefined && !this.gate.isHolding) return false
    this.#deferred ??= []
    this.#deferred.push(action)
    return true
  }

  beforeHandler(): void {
    this.gate.stayInFront()
    if (!this.#res.headersSent) this.#headersBeforeHandler = this.#life.copyHeaders()
  }

  failed(): void {
    if (!this.#failed) this.withdrawSuccess()
    this.#failed = true
  }

  withdrawSuccess(): void {
    this.gate.withdrawSuccess('content-type' in this.#life.response.getHeaders())
  }

  hasSent(error: unknown): boolean {
    return this.#sentError !== undefined && error === this.#sentError
  }

  #commitBegan(): void {
    this.#wait ??= this.#slowCommits.add(this)
    this.#resumeTimeouts ??= pauseIdleTimeouts(this.#req, this.#res)
    postponeRequestTimeout(this.#req, this.#res)
    this.#life.onCommitEvent('commitBegan')
  }

  #commitEnded(): void {
    if (this.#wait) this.#slowCommits.delete(this.#wait)
    this.#wait = undefined
    this.#resumeTimeouts?.()
    this.#resumeTimeouts = undefined
  }

  /** @param before the response as it was when the commit began, if that has succeeded */
  #endEarly(before: { status: number; headers: Headers } | undefined): void {
    const isOvertaken = this.#early === 'overtaken'
    this.#early = undefined
    if (!isOvertaken) {
      this.#commitEnded()
      if (!this.gate.isHolding) this.#runDeferred()
    } else if (!before) this.#send()
    else {
      this.#commitEnded()
      this.gate.reset()
      this.#res.statusCode = before.status
      restoreHeaders(this.#life.response, this.#res, before.headers)
      this.#runDeferred()
    }
  }

  #send(): void {
    this.#commitEnded()
    this.#life.onCommitEvent('sent')
    this.gate.open()
    this.#runDeferred()
  }

  /**
   * Waits one turn of the event loop. A commit can fail before the framework has seen the handler return, and Fastify
   * would send a second response if it found none sent at that point.
   */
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
    this.#commitEnded()
    life.onCommitEvent('commitFailed')
    this.gate.discard(error).replace(life.response.getHeaders(), () => {
      try {
        if (res.headersSent || isCutOff(this.#req, res)) throw error
        resetHeaders(life.response, res, this.#headersBeforeHandler)
        life.within(() => sendError(error))
      } catch (unsent) {
        // Nobody is going to answer, so the scope must not wait for that.
        life.onCommitEvent('sent')
        life.report(unsent)
        res.destroy()
      }
    })
    this.#sentError = error
    this.#runDeferred()
  }

  #runDeferred(): void {
    if (this.#deferred) for (const action of this.#deferred.splice(0)) action()
  }
}
