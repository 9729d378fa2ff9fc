import type { IncomingMessage, ServerResponse } from 'node:http'
import { containerOf } from '../awilix/container.js'
import { quote, ScopewireError } from '../errors.js'
import type { Dependencies } from '../registration/recipe.js'
import { noop } from '../registration/values.js'
import { enter } from '../resolve/enter.js'
import { summaryOf } from '../root/inspect.js'
import { commit, fail, forgoCommit } from '../scope/commit.js'
import { open } from '../scope/open.js'
import { release, takeFailure } from '../scope/release.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { abort } from '../scope/signal.js'
import { CommitGuard, passCommitPoint } from './commit-point.js'
import { isPiped, isSimulated, onAnswer, onAskingIfSent, onClose, wasEnded } from './connection.js'
import type { HasHeaders, Headers } from './error-headers.js'
import { ErrorPath } from './error-path.js'
import type { Host } from './host.js'
import type { Injection } from './injection.js'
import { adopt, JoinedScopes } from './joined.js'
import type { Wait } from './overdue.js'
import { type Logger, tell } from './report.js'
import { awaitsAnswer, FIRST_ROW, hasError, isOver, type Row, type State } from './states.js'

/** A call of a handler whose dependencies are still being built. Neither method may throw. */
export interface Waiter {
  resume(dependencies: Dependencies): void
  reject(error: unknown): void
}

const boxed = ({ value }: Build): [Dependencies] => [value as Dependencies]

function tellWaiter(waiter: Waiter, { done, value }: Build): void {
  if (done) waiter.resume(value as Dependencies)
  else waiter.reject(value)
}

/**
 * Ties a scope to one request. It commits before the first byte, and releases when the response or its
 * connection is over and the application's work is done. An adapter extends it to say what that work is.
 */
export abstract class RequestLife<Request, Response extends HasHeaders> {
  readonly request: Request
  readonly response: Response
  readonly #host: Host<Request, Response>
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  readonly #scope: Scope
  /** Changed by `#move` alone, as the table in states.ts says. */
  #row = FIRST_ROW
  #work = 0
  #joined: JoinedScopes | undefined
  #guard: CommitGuard | undefined
  /** An error that went round the handler that had the request. */
  #interruption: { readonly cause: 'timeout' | 'error'; readonly path: ErrorPath } | undefined
  #rechecks = false
  /** The wait of `abandonAfterMs`. Once it is over, only watched work delays the release. */
  #wait: Wait | 'over' | undefined

  constructor(
    host: Host<Request, Response>,
    request: Request,
    response: Response,
    req: IncomingMessage,
    res: ServerResponse,
  ) {
    this.request = request
    this.response = response
    this.#host = host
    this.#req = req
    this.#res = res
    const { root, options } = host
    this.#scope = open(root, options.inputs, host.admitsWhileDraining)
  }

  /** The method and the route's pattern, for warnings. */
  protected abstract route(): string
  protected abstract logger(): Logger | undefined
  /** Called as a response starts to wait for its commit. Gives what will send an error in its place. */
  protected abstract errorSender(): (error: Error) => void

  /** For `root.inspect()` and warnings: the framework's id of the request, and a handler that is at work. */
  protected particulars(): { requestId?: string | undefined; handler?: string | undefined } {
    return {}
  }

  /** False if a framework with headers of its own can tell cheaply that the response has none yet. */
  protected hasHeaders(): boolean {
    return true
  }

  /** Whether the application has answered without Node's response, as a WebSocket does. */
  protected hasBypassed(): boolean {
    return false
  }

  /** Whether the framework may run more of the application right after the response. */
  protected lingers(): boolean {
    return false
  }

  /** Whether more of the application is due, which is worth a wait of up to `abandonAfterMs`. */
  protected expectsMore(): boolean {
    return false
  }

  /** How much of the pending work only waits for a response whose client has left. */
  protected stranded(): number {
    return 0
  }

  /** The client left before the response began. Watch here for attempts to answer that bypass Node's response. */
  protected onLeft(): void {}

  /** The commit hooks are running. Stop the framework's timeouts here. */
  protected onCommitBegun(): void {}

  /** The response or its connection has ended, in whatever way. */
  protected onResponseOver(): void {}

  /** The wait of `abandonAfterMs` is over. */
  protected onWaitOver(): void {}

  /** Where the request is in its life. */
  protected get lifeState(): State {
    return this.#row.state
  }

  /** Whether the response or its connection has ended. */
  protected get isResponseOver(): boolean {
    return isOver(this.#row.state)
  }

  /** Call once, straight after construction. Gives the scope. */
  open(): object {
    adopt(this.#scope, this, this.#req, this.#res)
    if (!onClose(this.#req, this.#res, this.#closed.bind(this, false))) this.#closed(true)
    return containerOf(this.#scope)
  }

  /** Gives the request's scope for another host: the same one if the root is, else one that ends with it. */
  join(host: Host<Request, Response>): object {
    if (this.#joined === undefined && host.source === this.#host.source) return containerOf(this.#scope)
    this.#joined ??= new JoinedScopes(this.#host, this.#scope)
    return containerOf(this.#joined.enter(host, (scope) => adopt(scope, this, this.#req, this.#res)))
  }

  /** Runs `work` where providers see this request. */
  within<T, Argument = void>(work: (argument: Argument) => T, argument?: Argument): T {
    const scope = this.#scope
    if (this.#joined === undefined) return scope.root.within(scope, work, argument)
    return this.#joined.within(work.bind(undefined, argument as Argument))
  }

  /** What a handler asks for. The array keeps a dependency named `then` from being taken for a promise. */
  resolve(injection: Injection): Dependencies | Promise<[Dependencies]> {
    const result = this.#enter(injection)
    return result.done ? (result.value as Dependencies) : result.promise.then(boxed.bind(undefined, result))
  }

  /**
   * As `resolve`, with no promise. If the dependencies are not ready, it gives undefined and tells `waiter` later.
   * An error that is known at once is thrown.
   */
  resolveFor(injection: Injection, waiter: Waiter): Dependencies | undefined {
    const isFirst = this.#joined === undefined && !this.#scope.hasWaited
    const result = this.#enter(injection)
    if (result.done) return result.value as Dependencies
    // A callback runs in the async context of whoever began the work, which must be this caller.
    if (isFirst) result.onEnd(tellWaiter.bind(undefined, waiter))
    else result.promise.catch(noop).then(tellWaiter.bind(undefined, waiter, result))
    return undefined
  }

  #enter(injection: Injection): Resolved {
    const scope = this.#joined === undefined ? this.#scope : this.#joined.scopeFor(injection)
    return enter(scope, injection.nodeIn(scope.root.graph))
  }

  /** Watched work begins. The scope stays until a matching `endWork`. */
  beginWork(): void {
    this.#work++
  }

  /** @param isLast whether the framework runs nothing as a result, so that the scope can go at once */
  endWork(isLast = false): void {
    this.#work--
    if (isLast && this.#row.state === 'finishing' && this.#scope.aborted !== 'client' && !this.#rechecks)
      this.#check()
    else this.recheck()
  }

  /** A handler is about to run: the headers set so far would also suit an error. */
  beforeHandler(): void {
    this.#guard?.beforeHandler()
  }

  /** A handler threw or passed on an error that cannot be recovered from, so nothing commits. */
  failed(): void {
    this.#guard?.failed()
    fail(this.#scope)
  }

  /** The handler that has the request has finished, and nothing else is going to answer. */
  settled(): void {
    if (!this.#interruption?.path.isCurrent && this.#move(this.#row.settled)) this.recheck()
  }

  /** The handler that had the request has passed it on. */
  protected passedOn(): void {
    // What runs next may change the status of a response that has gone.
    this.checkpoint()
    if (this.#row.state === 'failing') this.#guard?.gate.restoreStatus()
    this.#move(this.#row.passedOn)
  }

  /** An error is on its way to the error handlers. Nothing commits, unless it is forgiven before the answer. */
  protected errorRaised(): void {
    this.checkpoint()
    if (this.#move(this.#row.erred)) this.#guard?.retract()
  }

  /** An error handler has passed the request on without an error. */
  protected errorForgiven(): void {
    this.checkpoint()
    if (!this.#move(this.#row.forgiven)) return
    this.#guard?.gate.restoreStatus()
    this.#endInterruption()
  }

  /**
   * An error did not come from the handler that has the request, which may therefore still answer.
   * False if that makes no difference: the response has begun, or nothing could commit.
   */
  protected interruptedBy(cause: 'timeout' | 'error'): boolean {
    this.checkpoint()
    if (cause === 'error' && this.#guard === undefined) return false
    if (!this.#move(cause === 'timeout' ? this.#row.timedOut : this.#row.interrupted)) return false
    this.#interruption = { cause, path: new ErrorPath() }
    if (isPiped(this.#res)) this.#move(this.#row.answered)
    this.#guard?.retract()
    this.#watchForAnswer()
    return true
  }

  /** Runs an error handler, so that its answer is not taken for that of an interrupted handler. */
  protected asErrorHandler<T>(work: () => T): T {
    return this.#interruption ? this.#interruption.path.run(work) : work()
  }

  /** Runs `action` once a pending commit is over. False if none is pending. */
  protected afterCommit(action: () => void): boolean {
    return this.#guard?.defer(action) ?? false
  }

  /** Passes the commit point, for a response that will bypass Node's. */
  protected commitNow(): Promise<void> | undefined {
    const guard = this.#guard
    return guard ? guard.follow(guard.pass()) : passCommitPoint(this.#scope, this)
  }

  /** Logs a failure that the response cannot carry. */
  report(error: unknown): void {
    // A writer that was stopped by a failed commit throws that error again.
    if (!this.#guard?.hasSent(error)) this.#tell('error', error)
  }

  /** Looks again in the next turn, since what has just finished may start more work. */
  recheck(): void {
    if (this.#rechecks || !isOver(this.#row.state) || this.#row.state === 'released') return
    this.#checkLater(setImmediate)
  }

  /** @internal For `root.inspect()`. It holds no URL, header or service value. */
  describe(): { route: string; requestId?: string; waitingFor?: string } {
    const { requestId, handler } = this.particulars()
    const state = this.#row.state
    const isAnswerDue = awaitsAnswer(state) || !(isOver(state) || state === 'committing')
    const waitingFor = handler ? `the handler ${quote(handler)}` : isAnswerDue && 'the response'
    return { route: this.route(), ...(requestId && { requestId }), ...(waitingFor && { waitingFor }) }
  }

  /** @internal Without a guard, nothing tells of the first byte, so the commit point is passed afterwards. */
  checkpoint(): void {
    const scope = this.#scope
    if (this.#guard !== undefined || isOver(this.#row.state) || this.#row.state === 'overtaken') return
    if (!this.#res.headersSent) return
    if (!scope.sealed && scope.aborted === undefined && scope.phase === 'open') {
      passCommitPoint(scope, this)?.catch((error) => this.report(error))
    }
    this.#move(this.#row.sent)
  }

  /** @internal `scope.commit()`. */
  commitEarly(scope: Scope): Promise<void> | undefined {
    if (hasError(this.#row.state)) fail(scope)
    const wasSealed = scope.sealed
    const committing = commit(scope)
    return this.#guard && scope.sealed && !wasSealed ? this.#guard.follow(committing) : committing
  }

  /** @internal */
  isSuccess(): unknown {
    if (hasError(this.#row.state)) return false
    const { shouldCommit } = this.#host.options
    return shouldCommit ? shouldCommit(this.request, this.response) : this.#res.statusCode < 400
  }

  /** @internal */
  supply(supplier: unknown): unknown {
    return (supplier as (request: Request, response: Response) => unknown)(this.request, this.response)
  }

  /** @internal */
  isOf(host: object): boolean {
    return host === this.#host
  }

  /** @internal */
  isEnding(): boolean {
    return isOver(this.#row.state) || this.#res.writableEnded
  }

  /** @internal */
  expectCommit(): void {
    if (this.#guard !== undefined || isOver(this.#row.state)) return
    this.#guard = new CommitGuard(this.#scope, this, this.#req, this.#res, this.#host.slowCommits)
  }

  /** @internal */
  guardHolds(): (error: Error) => void {
    this.#move(this.#row.held)
    return this.errorSender()
  }

  /** @internal */
  guardCopiesHeaders(): Headers | undefined {
    const response: HasHeaders = this.response
    if (response === this.#res) return response.getHeaders()
    return this.hasHeaders() ? { ...response.getHeaders() } : undefined
  }

  /** @internal */
  guardAllowsSuccess(): boolean {
    return this.#interruption?.path.isCurrent ?? true
  }

  /** @internal */
  guardSaw(event: 'sent' | 'commitFailed' | 'commitBegan' | 'slowCommit'): void {
    if (event === 'commitBegan') this.onCommitBegun()
    else if (event !== 'slowCommit') this.#move(this.#row[event])
    else if (this.#row.state !== 'released') {
      const what = `has been committing for ${this.#host.slowCommits.afterMs} ms. It waits for the result.`
      this.#warn('SW_SLOW_COMMIT', what)
    }
  }

  /** @internal */
  cut(): void {
    if (this.#row.state === 'released') return
    this.#warn('SW_CLOSE_TIMEOUT', 'was still open at the deadline of close(), and has been released.')
    if (!isOver(this.#row.state) && !this.#res.finished) this.#res.destroy()
    this.#release()
  }

  /** @internal */
  stopWaiting(): void {
    const after = `${this.#host.overdue.afterMs} ms after its connection or response ended`
    const what = this.#isWorking()
      ? `is still working ${after}. Its scope stays open until that work settles.`
      : `has not finished ${after}, so its scope is released. Use an async handler or hold().`
    this.#wait = 'over'
    this.#warn('SW_ABANDONED', what)
    this.onWaitOver()
    this.#check()
  }

  /** Whether that changed the state. */
  #move(to: Row): boolean {
    const before = this.#row
    this.#row = to
    return to !== before
  }

  #closed(isLate: boolean): void {
    if (isOver(this.#row.state)) return
    const res = this.#res
    this.checkpoint()
    if (wasEnded(this.#req, res)) {
      this.#move(this.#row.closed)
      if (this.#interruption?.cause === 'timeout') this.#timedOut()
    } else this.#clientLeft()
    this.onResponseOver()
    if (isLate || this.#scope.aborted === 'client' || this.lingers()) this.recheck()
    else if (res.listenerCount('close') <= 1) this.#check()
    // The other listeners may use the scope. Whoever awaits a simulated response resumes after this tick.
    else this.#checkLater(isSimulated(this.#req, res) ? process.nextTick : setImmediate)
  }

  #timedOut(): void {
    if (!this.#scope.sealed) forgoCommit(this.#scope)
    abort(this.#scope, 'timeout')
  }

  #clientLeft(): void {
    const res = this.#res
    const hasAnswered = res.headersSent || res.finished || isPiped(res) || this.hasBypassed()
    this.#move(hasAnswered ? this.#row.closed : this.#row.left)
    if (this.#row.state !== 'finishing') {
      if (this.#interruption === undefined) this.#watchForAnswer()
      this.onLeft()
    }
    this.#guard?.gate.standDown()
    // Last: a listener of the signal may answer, and must be heard.
    abort(this.#scope, 'client')
  }

  #watchForAnswer(): void {
    const answered = () => {
      const isTimeouts = this.#interruption?.cause === 'timeout' && this.#interruption.path.isCurrent
      if (!isTimeouts && this.#move(this.#row.answered)) this.recheck()
      return !isTimeouts
    }
    onAnswer(this.#res, () => {
      // A callback that finds the timeout's response sent returns in silence. Its asking is the only sign of it.
      if (!answered()) queueMicrotask(() => onAskingIfSent(this.#res, answered))
    })
  }

  #isWorking(): boolean {
    return this.#scope.holds > 0 || this.#work > (this.#scope.aborted === 'client' ? this.stranded() : 0)
  }

  #checkLater(schedule: (callback: () => void) => void): void {
    this.#rechecks = true
    schedule(() => {
      this.#rechecks = false
      this.#check()
    })
  }

  #check(): void {
    if (this.#row.state === 'released') return
    const isDue = awaitsAnswer(this.#row.state) || this.expectsMore()
    const waits = isDue && this.#wait !== 'over' && this.#scope.phase === 'open'
    if (!waits && !this.#isWorking()) this.#release()
    else this.#wait ??= this.#host.overdue.add(this)
  }

  #release(): void {
    this.#move(this.#row.released)
    this.#endInterruption()
    if (typeof this.#wait === 'object') this.#host.overdue.delete(this.#wait)
    const releasing = release(this.#scope)
    if (releasing === undefined) this.#reportDisposers()
    else void releasing.then(this.#reportDisposers.bind(this))
  }

  #endInterruption(): void {
    this.#interruption?.path.end()
    this.#interruption = undefined
  }

  #reportDisposers(): void {
    const failure = takeFailure(this.#scope)
    if (failure) this.report(failure)
  }

  #warn(code: 'SW_ABANDONED' | 'SW_CLOSE_TIMEOUT' | 'SW_SLOW_COMMIT', what: string): void {
    const warning = new ScopewireError(
      code,
      `The request to ${quote(this.route())} ${what} ${summaryOf(this.#scope)}`,
    )
    // The shared timers run in the context of whichever request set them.
    this.within(() => this.#tell('warn', warning))
  }

  #tell(level: 'error' | 'warn', error: unknown): void {
    const { onError } = this.#host.options
    tell(level, error, this.logger(), onError && ((error) => onError(error, this.request)))
  }
}
