import type { IncomingMessage, ServerResponse } from 'node:http'
import { quote, ScopewireError } from '../errors.js'
import { hasAnythingToRelease, summaryOf } from '../root/inspect.js'
import { commit, forgoCommit, markFailed } from '../scope/commit.js'
import { release, takeFailure } from '../scope/release.js'
import { EMPTY_LIST, type Scope, type ScopeHost } from '../scope/scope.js'
import { abort } from '../scope/signal.js'
import { type CommitEvent, CommitGuard, type GuardedRequest, passCommitPoint } from './commit-point.js'
import { isPiped, isSimulated, onAnswer, onClose, onHeadersSentRead, wasEnded } from './connection.js'
import { DeadResponse } from './dead-response.js'
import { ErrorPath } from './error-path.js'
import type { HasHeaders, Headers } from './held-response/error-headers.js'
import type { HostState } from './host.js'
import type { Wait } from './overdue.js'
import { type Logger, logOrHandOver } from './report.js'
import { awaitsAnswer, FIRST_ROW, hasError, isOver, type Row, type State } from './states.js'

/** The members of `RequestLife` that an adapter may override, and that the lifecycle calls. They are explained there. */
export interface Adapter<Request, Response> {
  readonly request: Request
  readonly response: Response
  route(): string
  logger(): Logger | undefined
  errorSender(): (error: Error) => void
  particulars(): { requestId?: string | undefined; handler?: string | undefined }
  hasHeaders(): boolean
  hasBypassed(): boolean
  lingers(): boolean
  expectsMore(): boolean
  stranded(): number
  onLeft(): void
  onCommitBegun(): void
  onResponseOver(): void
  onWaitOver(): void
  within<T>(work: () => T): T
  report(error: unknown): void
}

/**
 * Follows one request through the states of states.ts, and releases its scope at the end. The adapter, the scope,
 * the commit guard and Node's response each tell it what happens. It is kept apart from `RequestLife`, which
 * adapters extend, so that none of its members can be replaced by accident.
 */
export class Lifecycle<Request, Response extends HasHeaders> implements ScopeHost, GuardedRequest {
  readonly #adapter: Adapter<Request, Response>
  readonly host: HostState<Request, Response>
  readonly scope: Scope
  readonly req: IncomingMessage
  readonly res: ServerResponse
  /** Only `#move` changes it. */
  #row = FIRST_ROW
  /** How many handlers, hooks and the like have begun and not ended. */
  #work = 0
  /** Exists once the scope has something to commit. */
  #guard: CommitGuard | undefined
  /** Set when an error reached the error handlers from somewhere other than the handler that had the request. */
  #interruption: { readonly cause: 'timeout' | 'error'; readonly path: ErrorPath } | undefined
  /** Exists once the client has left. */
  #deadResponse: DeadResponse | undefined
  /** The response's 'finish' listeners as the latest handler began. Any other is that handler's own. */
  #listenersBeforeHandler: readonly unknown[] = EMPTY_LIST
  #isCheckScheduled = false
  /** The wait of `abandonAfterMs`. Once it is over, only watched work delays the release. */
  #wait: Wait | 'over' | undefined

  constructor(
    adapter: Adapter<Request, Response>,
    host: HostState<Request, Response>,
    scope: Scope,
    req: IncomingMessage,
    res: ServerResponse,
  ) {
    this.#adapter = adapter
    this.host = host
    this.scope = scope
    this.req = req
    this.res = res
  }

  get state(): State {
    return this.#row.state
  }

  /** Gives whether that changed the state. */
  #move(to: Row): boolean {
    const before = this.#row
    this.#row = to
    return to !== before
  }

  // What the adapter tells of. `RequestLife` explains each.

  beginWork(): void {
    this.#work++
  }

  endWork(isLast: boolean): void {
    this.#work--
    const isPlainEnding = this.state === 'finishing' && this.scope.aborted !== 'client'
    if (isLast && isPlainEnding && !this.#isCheckScheduled) this.#releaseIfDone()
    else this.recheck()
  }

  beforeHandler(): void {
    this.#listenersBeforeHandler = this.res.listeners('finish')
    this.#guard?.beforeHandler()
  }

  failed(): void {
    this.#guard?.failed()
    markFailed(this.scope)
  }

  settled(): void {
    // An error handler that has finished says nothing of the interrupted handler, which is the one that is awaited.
    if (!this.#interruption?.path.isCurrent && this.#move(this.#row.settled)) this.recheck()
  }

  passedOn(): void {
    // The next handler may change `statusCode` after the response has gone, and must not change the outcome by that.
    this.checkpoint()
    if (this.state === 'failing') this.#guard?.gate.restoreStatus()
    this.#move(this.#row.passedOn)
  }

  errorRaised(): void {
    this.checkpoint()
    if (this.#move(this.#row.erred)) this.#guard?.withdrawSuccess()
  }

  errorForgiven(): void {
    this.checkpoint()
    if (!this.#move(this.#row.forgiven)) return
    this.#guard?.gate.restoreStatus()
    this.#endInterruption()
  }

  interruptedBy(cause: 'timeout' | 'error'): boolean {
    this.checkpoint()
    if (cause === 'error' && this.#guard === undefined) return false
    if (!this.#move(cause === 'timeout' ? this.#row.timedOut : this.#row.interrupted)) return false
    this.#interruption = { cause, path: new ErrorPath() }
    if (isPiped(this.res)) this.#move(this.#row.answered)
    this.#guard?.withdrawSuccess()
    this.#watchForAnswer()
    return true
  }

  asErrorHandler<T>(work: () => T): T {
    return this.#interruption ? this.#interruption.path.run(work) : work()
  }

  afterCommit(action: () => void): boolean {
    return this.#guard?.defer(action) ?? false
  }

  commitNow(): Promise<void> | undefined {
    const guard = this.#guard
    return guard ? guard.followEarlyCommit(guard.pass()) : passCommitPoint(this.scope, this)
  }

  logFailure(error: unknown): void {
    // A `pipeline` that a failed commit has stopped rejects with the commit's error, which the client already has.
    if (!this.#guard?.hasSent(error)) this.#log('error', error)
  }

  // What the scope asks of its request. `ScopeHost` explains each.

  supply(supplier: unknown): unknown {
    const { request, response } = this.#adapter
    return (supplier as (request: Request, response: Response) => unknown)(request, response)
  }

  isOf(host: object): boolean {
    return host === this.host
  }

  expectCommit(): void {
    if (this.#guard !== undefined || isOver(this.state)) return
    this.#guard = new CommitGuard(this.scope, this, this.req, this.res, this.host.slowCommits)
  }

  /** With nothing to commit there is no gate to report the first byte. So this checks whether it has been sent. */
  checkpoint(): void {
    const { scope } = this
    if (this.#guard !== undefined || isOver(this.state) || this.state === 'overtaken') return
    if (!this.res.headersSent) return
    if (!scope.reachedCommitPoint && scope.aborted === undefined && scope.phase === 'open') {
      passCommitPoint(scope, this)?.catch((error) => this.report(error))
    }
    this.#move(this.#row.sent)
  }

  commitEarly(scope: Scope): Promise<void> | undefined {
    if (hasError(this.state)) markFailed(scope)
    const wasSealed = scope.reachedCommitPoint
    const committing = commit(scope)
    return this.#guard && scope.reachedCommitPoint && !wasSealed
      ? this.#guard.followEarlyCommit(committing)
      : committing
  }

  isEnding(): boolean {
    return isOver(this.state) || this.res.writableEnded
  }

  recheck(): void {
    if (this.#isCheckScheduled || !isOver(this.state) || this.state === 'released') return
    this.#checkLater(setImmediate)
  }

  cut(): void {
    if (this.state === 'released') return
    this.#warn('SW_CLOSE_TIMEOUT', 'was still open at the deadline of close(), and has been released.')
    if (!isOver(this.state) && !this.res.finished) this.res.destroy()
    this.#release()
  }

  report(error: unknown): void {
    this.#adapter.report(error)
  }

  /** It gives no URL, header or service value, since those may be secret. */
  describe(): { route: string; requestId?: string; waitingFor?: string } {
    const { requestId, handler } = this.#adapter.particulars()
    const { state } = this
    const isAnswerDue = awaitsAnswer(state) || !(isOver(state) || state === 'committing')
    const waitingFor = handler ? `the handler ${quote(handler)}` : isAnswerDue && 'the response'
    return {
      route: this.#adapter.route(),
      ...(requestId && { requestId }),
      ...(waitingFor && { waitingFor }),
    }
  }

  // What the commit guard asks of its request. `GuardedRequest` explains each.

  get response(): Response {
    return this.#adapter.response
  }

  isSuccess(): unknown {
    if (hasError(this.state)) return false
    const { shouldCommit } = this.host.options
    return shouldCommit ? shouldCommit(this.#adapter.request, this.response) : this.res.statusCode < 400
  }

  within<T>(work: () => T): T {
    return this.#adapter.within(work)
  }

  onResponseHeld(): (error: Error) => void {
    this.#move(this.#row.held)
    return this.#adapter.errorSender()
  }

  copyHeaders(): Headers | undefined {
    const response: HasHeaders = this.response
    // Node's `getHeaders` makes a copy by itself.
    if (response === this.res) return response.getHeaders()
    return this.#adapter.hasHeaders() ? { ...response.getHeaders() } : undefined
  }

  isInterruptedHandlerRunning(): boolean {
    return this.#interruption !== undefined && !this.#interruption.path.isCurrent
  }

  onCommitEvent(event: CommitEvent): void {
    if (event === 'commitBegan') this.#adapter.onCommitBegun()
    else if (event !== 'slowCommit') this.#move(this.#row[event])
    else if (this.state !== 'released') {
      const what = `has been committing for ${this.host.slowCommits.afterMs} ms. It waits for the result.`
      this.#warn('SW_SLOW_COMMIT', what)
    }
  }

  // The end of the response, and the release.

  watchResponse(): void {
    if (!onClose(this.req, this.res, this.#onClosed.bind(this, false))) this.#onClosed(true)
  }

  /** @param isLate whether it had closed before the scope was opened */
  #onClosed(isLate: boolean): void {
    if (isOver(this.state)) return
    const { req, res } = this
    this.checkpoint()
    if (wasEnded(req, res)) {
      this.#move(this.#row.closed)
      if (this.#interruption?.cause === 'timeout') this.#onTimeoutSent()
    } else this.#onClientLeft()
    this.#adapter.onResponseOver()
    if (isLate || this.scope.aborted === 'client' || this.#adapter.lingers()) this.recheck()
    else if (res.listenerCount('close') <= 1) this.#releaseIfDone()
    // The other listeners of 'close' may use the scope, so they go first. The caller of Fastify's `app.inject()`
    // resumes right after this tick, and expects the scope to be released by then.
    else this.#checkLater(isSimulated(req, res) ? process.nextTick : setImmediate)
  }

  #onTimeoutSent(): void {
    if (!this.scope.reachedCommitPoint) forgoCommit(this.scope)
    abort(this.scope, 'timeout')
  }

  #onClientLeft(): void {
    const { res } = this
    const hasAnswered = res.headersSent || res.finished || isPiped(res) || this.#adapter.hasBypassed()
    this.#move(hasAnswered ? this.#row.closed : this.#row.left)
    if (this.state !== 'finishing') {
      if (this.#interruption === undefined) this.#watchForAnswer()
      this.#adapter.onLeft()
    }
    this.#guard?.gate.letThrough()
    const isHandlerWorking = () => this.#work > 0 && this.state !== 'released'
    this.#deadResponse = new DeadResponse(res, isHandlerWorking, () => this.#listenersBeforeHandler)
    // This comes last, because a listener of the abort signal may answer, and that has to be noticed.
    abort(this.scope, 'client')
  }

  /** A handler that uses callbacks gives no promise to wait for. Its attempt to answer shows that it has finished. */
  #watchForAnswer(): void {
    const noteAnswer = () => {
      const isTimeoutAnswering = this.#interruption?.cause === 'timeout' && this.#interruption.path.isCurrent
      if (!isTimeoutAnswering && this.#move(this.#row.answered)) this.recheck()
      return !isTimeoutAnswering
    }
    onAnswer(this.res, () => {
      // After a timeout's response, such a handler often ends with `if (res.headersSent) return`. So a read of that
      // property counts as its answer. See "asks res.headersSent" in test/conformance/timeouts.test.ts.
      if (!noteAnswer()) queueMicrotask(() => onHeadersSentRead(this.res, noteAnswer))
    })
  }

  #isWorking(): boolean {
    const stranded = this.scope.aborted === 'client' ? this.#adapter.stranded() : 0
    return this.scope.holds > 0 || this.#work > stranded
  }

  #checkLater(schedule: (callback: () => void) => void): void {
    this.#isCheckScheduled = true
    schedule(() => {
      this.#isCheckScheduled = false
      this.#releaseIfDone()
    })
  }

  #releaseIfDone(): void {
    if (this.state === 'released') return
    const isMoreDue = awaitsAnswer(this.state) || this.#adapter.expectsMore()
    // If the application has disposed the scope itself, there is no reason to wait for more work.
    const waits = isMoreDue && this.#wait !== 'over' && this.scope.phase === 'open'
    if (!waits && !this.#isWorking()) this.#release()
    else {
      this.#wait ??= this.host.overdue.add(this)
      this.#deadResponse?.beginSoon()
    }
  }

  /** `abandonAfterMs` has passed since the response or its connection ended, and the scope is still open. */
  stopWaiting(): void {
    this.#wait = 'over'
    // A proxy that drops a cancelled request never answers. That is only worth a warning if it ties something up.
    if (hasAnythingToRelease(this.scope)) {
      const after = `${this.host.overdue.afterMs} ms after its connection or response ended`
      const what = this.#isWorking()
        ? `is still working ${after}. Its scope stays open until that work settles.`
        : `has not finished ${after}, so its scope is released. Use an async handler or hold().`
      this.#warn('SW_ABANDONED', what)
    }
    this.#adapter.onWaitOver()
    this.#releaseIfDone()
  }

  #release(): void {
    this.#move(this.#row.released)
    this.#endInterruption()
    this.#deadResponse?.stop()
    if (typeof this.#wait === 'object') this.host.overdue.delete(this.#wait)
    const releasing = release(this.scope)
    if (releasing === undefined) this.#reportDisposers()
    else void releasing.then(this.#reportDisposers.bind(this))
  }

  #endInterruption(): void {
    this.#interruption?.path.end()
    this.#interruption = undefined
  }

  #reportDisposers(): void {
    const failure = takeFailure(this.scope)
    if (failure) this.report(failure)
  }

  #warn(code: 'SW_ABANDONED' | 'SW_CLOSE_TIMEOUT' | 'SW_SLOW_COMMIT', what: string): void {
    const message = `The request to ${quote(this.#adapter.route())} ${what} ${summaryOf(this.scope)}`
    // Requests share their timers, so this may be running in the async context of another request.
    this.within(() => this.#log('warn', new ScopewireError(code, message)))
  }

  #log(level: 'error' | 'warn', error: unknown): void {
    const { onError } = this.host.options
    const adapter = this.#adapter
    logOrHandOver(level, error, adapter.logger(), onError && ((error) => onError(error, adapter.request)))
  }
}
