import type { IncomingMessage, ServerResponse } from 'node:http'
import { quote, ScopewireError } from '../errors.js'
import type { Dependencies } from '../registration/recipe.js'
import { CommitGuard, passCommitPoint } from './commit-point.js'
import { isPiped, onAnswer, onClose, wasEnded } from './connection.js'
import { abort, enter, fail, OPEN, release, type Store, scopeOf, takeFailure } from './core.js'
import type { HasHeaders } from './error-headers.js'
import type { Host } from './host.js'
import type { Injection } from './injection.js'
import { announce, JoinedScopes } from './joined.js'
import { type Logger, tell } from './report.js'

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
  readonly #store: Store
  #joined: JoinedScopes | undefined
  #guard: CommitGuard | undefined
  #work = 0
  #over = false
  #left = false
  #released = false
  #rechecks = false
  /** The client left before the response began, and the application has not tried to answer since. */
  #unanswered = false
  #settled = false
  /** Once the wait is over, only watched work delays the release. */
  #wait: 'none' | 'begun' | 'over' = 'none'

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
    this.#store = host.runtime.accept(host.options.inputs)
  }

  /** The method and the route's pattern, for warnings. */
  protected abstract route(): string
  protected abstract logger(): Logger | undefined
  /** Called as a response starts to wait for its commit. Gives what will send an error in its place. */
  protected abstract errorSender(): (error: Error) => void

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

  /** Call once, straight after construction. Gives the scope. */
  open(): object {
    announce(this.#store, this, this.#req, this.#res)
    if (!onClose(this.#req, this.#res, () => this.#closed(false))) this.#closed(true)
    return scopeOf(this.#store)
  }

  /** Gives the request's scope for another host: the same one if the root is, else one that ends with it. */
  join(host: Host<Request, Response>): object {
    if (this.#joined === undefined && host.source === this.#host.source) return scopeOf(this.#store)
    this.#joined ??= new JoinedScopes(this.#host, this.#store)
    return scopeOf(this.#joined.enter(host, (store) => announce(store, this, this.#req, this.#res)))
  }

  /** Runs `work` where providers see this request. */
  within<T>(work: () => T): T {
    const store = this.#store
    return this.#joined === undefined ? store.runtime.within(store, work) : this.#joined.within(work)
  }

  /** What a handler asks for. The array keeps a dependency named `then` from being taken for a promise. */
  resolve(injection: Injection): Dependencies | Promise<[Dependencies]> {
    const store = this.#joined === undefined ? this.#store : this.#joined.storeFor(injection)
    const result = enter(store, injection.nodeIn(store.runtime.graph))
    if (result.done) return result.value as Dependencies
    return (result.promise as Promise<void>).then(() => [result.value as Dependencies])
  }

  /** Watched work begins. The scope stays until a matching `endWork`. */
  beginWork(): void {
    this.#work++
  }

  /** @param isLast whether the framework runs nothing as a result, so that the scope can go at once */
  endWork(isLast = false): void {
    this.#work--
    if (isLast && this.#over && !this.#left && !this.#rechecks) this.#check()
    else this.recheck()
  }

  /** A handler is about to run: the headers set so far would also suit an error. */
  beforeHandler(): void {
    this.#guard?.keepHeaders()
  }

  /** A handler threw or passed on an error, so nothing commits. */
  failed(): void {
    this.#guard?.failed()
    fail(this.#store)
  }

  /** The handler that has the request has finished, and nothing else is going to answer. */
  settled(): void {
    this.#settled = true
    if (this.#unanswered) this.recheck()
  }

  /** The handler that had the request has passed it on. */
  protected passedOn(): void {
    this.#settled = false
    // What runs next may change the status of a response that has gone.
    this.checkpoint()
  }

  /** Runs `action` once a pending commit is over. False if none is pending. */
  protected afterCommit(action: () => void): boolean {
    return this.#guard?.gate.defer(action) ?? false
  }

  /** Passes the commit point, for a response that will bypass Node's. */
  protected commitNow(): Promise<void> | undefined {
    return this.#guard ? this.#guard.pass() : passCommitPoint(this.#store, this)
  }

  /** Logs a failure that the response cannot carry. */
  report(error: unknown): void {
    // A writer that was stopped by a failed commit throws that error again.
    if (!this.#guard?.hasSent(error)) this.#tell('error', error)
  }

  /** Looks again in the next turn, since what has just finished may start more work. */
  recheck(): void {
    if (!this.#over || this.#released || this.#rechecks) return
    this.#rechecks = true
    setImmediate(() => {
      this.#rechecks = false
      this.#check()
    })
  }

  /** @internal Without a guard, nothing tells of the first byte, so the commit point is passed afterwards. */
  checkpoint(): void {
    const store = this.#store
    if (store.sealed || store.aborted !== undefined || store.phase !== OPEN) return
    if (this.#guard !== undefined || !this.#res.headersSent) return
    passCommitPoint(store, this)?.catch((error) => this.report(error))
  }

  /** @internal */
  isSuccess(): unknown {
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
    return this.#over || this.#res.writableEnded
  }

  /** @internal */
  expectCommit(): void {
    if (this.#guard !== undefined || this.#over) return
    this.#guard = new CommitGuard(this.#store, this, this.#req, this.#res, () => this.errorSender())
  }

  /** @internal */
  cut(): void {
    if (this.#released) return
    this.#warn('SW_CLOSE_TIMEOUT', 'was still open at the deadline of close(), and has been released.')
    if (!this.#over && !this.#res.finished) this.#res.destroy()
    this.#release()
  }

  #closed(late: boolean): void {
    if (this.#over) return
    const res = this.#res
    this.checkpoint()
    this.#over = true
    if (!wasEnded(res)) this.#clientLeft()
    if (late || this.#left || this.lingers() || res.listenerCount('close') > 1) this.recheck()
    else this.#check()
  }

  #clientLeft(): void {
    const res = this.#res
    const hasAnswered = res.headersSent || res.finished || isPiped(res) || this.#guard?.gaveUp
    if (!hasAnswered && !this.hasBypassed()) {
      this.#unanswered = true
      onAnswer(res, () => {
        this.#unanswered = false
        this.recheck()
      })
      this.onLeft()
    }
    this.#left = true
    this.#guard?.gate.standDown()
    // Last: a listener of the signal may answer, and must be heard.
    abort(this.#store, 'client')
  }

  #isWorking(): boolean {
    return this.#store.holds > 0 || this.#work > (this.#left ? this.stranded() : 0)
  }

  #check(): void {
    if (this.#released) return
    const isDue = (this.#unanswered && !this.#settled) || this.expectsMore()
    const waits = isDue && this.#wait !== 'over' && this.#store.phase === OPEN
    if (!waits && !this.#isWorking()) this.#release()
    else if (this.#wait === 'none') {
      this.#wait = 'begun'
      this.#host.overdue.add(this)
    }
  }

  /** @internal */
  stopWaiting(): void {
    const after = `${this.#host.overdue.afterMs} ms after its connection or response ended`
    const what = this.#isWorking()
      ? `is still working ${after}. Its scope stays open until that work settles.`
      : `has not finished ${after}, so its scope is released. Use an async handler or hold().`
    this.#wait = 'over'
    // The shared timer runs in the context of whichever request set it.
    this.within(() => this.#warn('SW_ABANDONED', what))
    this.#check()
  }

  #release(): void {
    this.#released = true
    if (this.#wait === 'begun') this.#host.overdue.delete(this)
    const releasing = release(this.#store)
    if (releasing === undefined) this.#reportDisposers()
    else void releasing.then(() => this.#reportDisposers())
  }

  #reportDisposers(): void {
    const failure = takeFailure(this.#store)
    if (failure) this.report(failure)
  }

  #warn(code: 'SW_ABANDONED' | 'SW_CLOSE_TIMEOUT', what: string): void {
    this.#tell('warn', new ScopewireError(code, `The request to ${quote(this.route())} ${what}`))
  }

  #tell(level: 'error' | 'warn', error: unknown): void {
    const { onError } = this.#host.options
    tell(level, error, this.logger(), onError && ((error) => onError(error, this.request)))
  }
}
