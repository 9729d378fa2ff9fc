import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { messageOf, quote, ScopewireError } from '../errors.js'
import type { Dependencies } from '../registration/recipe.js'
import { Build } from '../scope/build.js'
import { fail } from '../scope/commit.js'
import { release, takeFailure } from '../scope/release.js'
import { obtain } from '../scope/resolve.js'
import { attach } from '../scope/run.js'
import { scopeOf } from '../scope/scope.js'
import { abort } from '../scope/signal.js'
import { OPEN, type Store } from '../scope/store.js'
import { passCommitPoint } from './commit-point.js'
import { onAnswer, onClose, wasEnded } from './connection.js'
import { type HasHeaders, type Headers, resetHeaders } from './error-headers.js'
import { Gate } from './gate.js'
import type { Host } from './host.js'
import type { Injection } from './injection.js'

export interface Logger {
  error(details: object, message: string): void
  warn(details: object, message: string): void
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
  readonly #store: Store
  /** The scopes of further roots that the request has passed, newest first. */
  #joined: { host: Host<Request, Response>; store: Store }[] | undefined
  #gate: Gate | undefined
  #headers: Headers | undefined
  #timer: NodeJS.Timeout | undefined
  #work = 0
  #over = false
  #left = false
  #released = false
  /** The response ended without the application, which may still be working towards it. */
  #expectsAnswer = false
  #answered = false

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
    this.#store = host.runtime.accept(host.inputs)
  }

  /** The method and the route's pattern, for warnings. */
  protected abstract route(): string
  protected abstract logger(): Logger | undefined
  /** Called at the commit point. Gives the function that will send an error in place of the response. */
  protected abstract errorSender(): (error: Error) => void

  /** Whether the connection has left HTTP, which is then the commit point. */
  protected isUpgraded(): boolean {
    return false
  }

  /** Whether the framework may run more of the application right after the response. */
  protected lingers(): boolean {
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
    this.#adopt(this.#store)
    if (!onClose(this.#req, this.#res, () => this.#closed(false))) this.#closed(true)
    return scopeOf(this.#store)
  }

  /** Gives the request's scope for another host: the same one if the root is, else one that ends with it. */
  join(host: Host<Request, Response>): object {
    if (host.source === this.#host.source) return scopeOf(this.#store)
    const known = this.#joined?.find((entry) => entry.host.source === host.source)
    const store = known?.store ?? host.runtime.accept(host.inputs)
    this.#joined = [{ host, store }, ...(this.#joined ?? []).filter((entry) => entry !== known)]
    if (!known) {
      attach(store, this.#store)
      this.#adopt(store)
      if (this.#store.phase !== OPEN) release(store)
    }
    return scopeOf(store)
  }

  /** Runs `work` where providers see this request. */
  within<T>(work: () => T): T {
    const store = this.#store
    if (this.#joined === undefined) return store.runtime.within(store, work)
    const stores = [store, ...this.#joined.map((entry) => entry.store)]
    return stores.reduce((inner, next) => () => next.runtime.within(next, inner), work)()
  }

  /** What a handler asks for. The array keeps a dependency named `then` from being taken for a promise. */
  resolve(injection: Injection): Dependencies | Promise<[Dependencies]> {
    const store = this.#joined === undefined ? this.#store : this.#storeFor(injection)
    const result = obtain(store, injection.nodeIn(store.runtime.graph), undefined)
    if (!(result instanceof Build)) return result as Dependencies
    return (result.promise as Promise<void>).then(() => [result.value as Dependencies])
  }

  call(injection: Injection, self: unknown, dependencies: Dependencies, args: unknown[]): unknown {
    return injection.call(self, dependencies, args)
  }

  /** Watched work begins. The scope stays until a matching `endWork`. */
  beginWork(): void {
    this.#work++
  }

  endWork(): void {
    this.#work--
    if (this.#over) this.recheck()
  }

  /** A handler is about to run: the headers set so far would also suit an error. */
  beforeHandler(): void {
    if (this.#gate !== undefined && !this.#res.headersSent) this.#headers = { ...this.response.getHeaders() }
  }

  /** A handler threw or passed on an error, so nothing commits. */
  failed(): void {
    this.#gate?.dropHead()
    fail(this.#store)
  }

  /** Says whether the application has done all that it will do to answer. */
  answered(answered = true): void {
    this.#answered = answered
    if (this.#over) this.recheck()
  }

  /** Something other than the handler is answering, so the end of the response is not the end of its work. */
  protected overtaken(): void {
    this.#expectsAnswer = true
    this.#answered = false
  }

  /** Runs `action` once a pending commit has succeeded. False if none is pending. */
  protected afterCommit(action: () => void): boolean {
    return this.#gate?.defer(action) ?? false
  }

  /** Passes the commit point if the response has begun without passing the gate. */
  checkpoint(): void {
    const store = this.#store
    if (store.sealed || store.aborted !== undefined || store.phase !== OPEN) return
    if (!(this.#gate === undefined && this.#res.headersSent) && !this.isUpgraded()) return
    this.#gate?.standDown()
    passCommitPoint(store, () => this.#isSuccess())?.catch((error) => {
      this.report(error)
      if (store.commits) this.#res.destroy()
    })
  }

  /** Logs a failure that the response cannot carry. */
  report(error: unknown): void {
    const { onError } = this.#host.options
    if (!onError) this.#log('error', error)
    else this.#tell(onError, error)
  }

  /** Looks again in the next turn, since what has just finished may start more work. */
  recheck(): void {
    if (this.#over && !this.#released) setImmediate(() => this.#check())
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
    if (this.#gate !== undefined || this.#over) return
    let sendError: (error: Error) => void
    this.#gate = new Gate(this.#res, {
      beforeFirstByte: () => {
        sendError = this.errorSender()
        return passCommitPoint(this.#store, () => this.#isSuccess())
      },
      discarded: (error) => this.within(() => this.#replaceResponse(error, sendError)),
    })
  }

  /** @internal */
  cut(): void {
    if (this.#released) return
    this.#warn('SW_CLOSE_TIMEOUT', 'was still open at the deadline of close(), and has been released.')
    if (!this.#over && !this.#res.finished) this.#res.destroy()
    this.#release()
  }

  #adopt(store: Store): void {
    const { runtime } = store
    store.host = this
    runtime.opened(store)
    if (!runtime.graph.usesCurrentScope) return
    // Their events come from the socket, which belongs to no one request.
    for (const emitter of [this.#req, this.#res] as EventEmitter[]) {
      const { emit } = emitter
      if (emit) emitter.emit = (...args) => runtime.within(store, () => emit.apply(emitter, args))
    }
  }

  #storeFor({ family }: Injection): Store {
    const candidates = [...(this.#joined ?? []), { host: this.#host, store: this.#store }]
    return (
      (candidates.find(({ host }) => host.engine.family === family) ?? candidates[0])?.store ?? this.#store
    )
  }

  #isSuccess(): unknown {
    const { shouldCommit } = this.#host.options
    return shouldCommit ? shouldCommit(this.request, this.response) : this.#res.statusCode < 400
  }

  #replaceResponse(thrown: unknown, sendError: (error: Error) => void): void {
    const error =
      thrown instanceof Error
        ? thrown
        : new ScopewireError('SW_NOT_COMMITTED', `A commit hook threw ${messageOf(thrown)}.`, {
            cause: thrown,
          })
    try {
      if (this.#over || this.#released || this.#res.headersSent) throw error
      resetHeaders(this.response, this.#res, this.#headers)
      sendError(error)
    } catch (unsent) {
      this.report(unsent)
      this.#res.destroy()
    }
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
    const hadBegun = res.headersSent || this.isUpgraded()
    this.#left = true
    abort(this.#store, 'client')
    this.#gate?.standDown()
    if (hadBegun || res.finished) return
    this.#expectsAnswer = true
    onAnswer(res, () => this.answered())
    this.onLeft()
  }

  #isWorking(): boolean {
    return this.#store.holds > 0 || this.#work > (this.#left ? this.stranded() : 0)
  }

  #check(): void {
    if (this.#released) return
    const isUnanswered = this.#expectsAnswer && !this.#answered && this.#store.phase === OPEN
    if (!isUnanswered && !this.#isWorking()) this.#release()
    else this.#timer ??= setTimeout(() => this.#overdue(), this.#host.abandonAfterMs).unref()
  }

  #overdue(): void {
    const after = `${this.#host.abandonAfterMs} ms after its connection or response ended`
    this.#expectsAnswer = false
    if (this.#isWorking()) {
      this.#warn('SW_ABANDONED', `is still working ${after}. Its scope stays open until that work settles.`)
      return
    }
    this.#warn(
      'SW_ABANDONED',
      `has not answered ${after}, so its scope is released. Use an async handler or hold().`,
    )
    this.#release()
  }

  #release(): void {
    this.#released = true
    if (this.#timer !== undefined) clearTimeout(this.#timer)
    const releasing = release(this.#store)
    if (releasing === undefined) this.#reportDisposers()
    else void releasing.then(() => this.#reportDisposers())
  }

  #reportDisposers(): void {
    const failure = takeFailure(this.#store)
    if (failure) this.report(failure)
  }

  #warn(code: 'SW_ABANDONED' | 'SW_CLOSE_TIMEOUT', what: string): void {
    const warning = new ScopewireError(code, `The request to ${quote(this.route())} ${what}`)
    const { onError } = this.#host.options
    if (onError && !this.logger()) this.#tell(onError, warning)
    else this.#log('warn', warning)
  }

  #tell(onError: (error: unknown, request: Request) => void, error: unknown): void {
    void (async () => onError(error, this.request))().catch((failure) => {
      this.#log('error', error)
      this.#log('error', failure)
    })
  }

  #log(level: 'error' | 'warn', error: unknown): void {
    const logger = this.logger()
    if (logger) logger[level]({ err: error }, messageOf(error))
    else console[level](error)
  }
}
