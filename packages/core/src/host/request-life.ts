import type { IncomingMessage, ServerResponse } from 'node:http'
import { containerOf } from '../awilix/container.js'
import type { Dependencies } from '../registration/recipe.js'
import { noop } from '../registration/values.js'
import { enter } from '../resolve/enter.js'
import { open } from '../scope/open.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import type { HasHeaders } from './held-response/error-headers.js'
import { type Host, STATE } from './host.js'
import type { Injection } from './injection.js'
import { bindToRequest, JoinedScopes } from './joined-scopes.js'
import { type Adapter, Lifecycle } from './lifecycle.js'
import type { Logger } from './report.js'
import { isOver, type State } from './states.js'

/** A call of a handler whose dependencies are still being built. Neither method may throw. */
export interface Waiter {
  resume(dependencies: Dependencies): void
  reject(error: unknown): void
}

const valueInArray = ({ value }: Build): [Dependencies] => [value as Dependencies]

function tellWaiter(waiter: Waiter, { done, value }: Build): void {
  if (done) waiter.resume(value as Dependencies)
  else waiter.reject(value)
}

/**
 * Ties a scope to one request. The scope commits before the first byte of the response. It is released when the
 * response or its connection is over and the application's work is done. An adapter extends this class to say what
 * that work is, and may give its own members any name that is not declared here.
 *
 * @example
 * ```ts
 * import type { IncomingMessage, ServerResponse } from 'node:http'
 * import { RequestLife } from 'scopewire/host'
 *
 * export class HttpLife extends RequestLife<IncomingMessage, ServerResponse> {
 *   protected route = () => `${this.request.method} /`
 *   protected logger = () => undefined
 *   protected errorSender = () => () => void this.response.writeHead(500).end()
 * }
 * ```
 */
export abstract class RequestLife<Request, Response extends HasHeaders> {
  readonly request: Request
  readonly response: Response
  readonly #lifecycle: Lifecycle<Request, Response>
  readonly #scope: Scope
  /** Exists once the request has met a second root. */
  #joined: JoinedScopes | undefined

  /**
   * Throws `SW_CLOSED` once the root is closing.
   * @param request the framework's request, which suppliers of inputs are given. `req` is Node's, which may be the same.
   */
  constructor(
    host: Host<Request, Response>,
    request: Request,
    response: Response,
    req: IncomingMessage,
    res: ServerResponse,
  ) {
    const state = host[STATE]
    this.request = request
    this.response = response
    this.#scope = open(state.root, state.options.inputs, host.admitsWhileDraining)
    // The cast lets the lifecycle call the protected methods.
    this.#lifecycle = new Lifecycle(
      this as unknown as Adapter<Request, Response>,
      state,
      this.#scope,
      req,
      res,
    )
  }

  // What an adapter overrides.

  /** The method and the route's pattern, such as `GET /orders/:id`, for warnings. */
  protected abstract route(): string
  /** The request's own logger, if the framework has one. */
  protected abstract logger(): Logger | undefined
  /** Called as a response starts to wait for its commit. Gives the function that will send an error in its place. */
  protected abstract errorSender(): (error: Error) => void

  /** For `root.inspect()` and warnings: the framework's id of the request, and the name of a handler that is at work. */
  protected particulars(): { requestId?: string | undefined; handler?: string | undefined } {
    return {}
  }

  /** Giving false when the response has no headers yet saves a copy of them before each handler. */
  protected hasHeaders(): boolean {
    return true
  }

  /** Whether the application has answered without Node's response, as a WebSocket does. */
  protected hasBypassed(): boolean {
    return false
  }

  /** Whether the framework may run more of the application right after the response. The release then waits a turn. */
  protected lingers(): boolean {
    return false
  }

  /** Whether more of the application is due to run. The release waits for that, up to `abandonAfterMs`. */
  protected expectsMore(): boolean {
    return false
  }

  /** How many of the pending calls of `beginWork` can never end because the client has left. They are not waited for. */
  protected stranded(): number {
    return 0
  }

  /** The client left before the response began. Watch here for attempts to answer that bypass Node's response. */
  protected onLeft(): void {}

  /** The commit hooks have begun to run. Keep the framework's timeouts from answering until `afterCommit`. */
  protected onCommitBegun(): void {}

  /** The response or its connection has ended, in whatever way. */
  protected onResponseOver(): void {}

  /** `abandonAfterMs` has passed since `onResponseOver`, and the scope is still open. */
  protected onWaitOver(): void {}

  // What an adapter calls.

  /** Where the request is in its life. states.ts explains each state. */
  protected get lifeState(): State {
    return this.#lifecycle.state
  }

  /** Whether the response or its connection has ended. */
  protected get isResponseOver(): boolean {
    return isOver(this.#lifecycle.state)
  }

  /** Call once, straight after construction. Gives the scope, as the application sees it. */
  open(): object {
    this.#bind(this.#scope)
    this.#lifecycle.watchResponse()
    return containerOf(this.#scope)
  }

  /** Gives the request's scope for another host: the same scope if it has the same root, else one that ends with it. */
  join(host: Host<Request, Response>): object {
    const first = this.#lifecycle.host
    if (this.#joined === undefined && host.source === first.source) return containerOf(this.#scope)
    this.#joined ??= new JoinedScopes(first, this.#scope)
    return containerOf(this.#joined.enter(host[STATE], (scope) => this.#bind(scope)))
  }

  /** Runs `work` where providers see this request. */
  within<T, Argument = void>(work: (argument: Argument) => T, argument?: Argument): T {
    const scope = this.#scope
    if (this.#joined === undefined) return scope.root.within(scope, work, argument)
    return this.#joined.within(work.bind(undefined, argument as Argument))
  }

  /** Gives what a handler asks for. The array keeps a dependency named `then` from being taken for a promise. */
  resolve(injection: Injection): Dependencies | Promise<[Dependencies]> {
    const result = this.#enter(injection)
    return result.done
      ? (result.value as Dependencies)
      : result.promise.then(valueInArray.bind(undefined, result))
  }

  /**
   * As `resolve`, with no promise. If the dependencies are not ready, it gives undefined and tells `waiter` later.
   * An error that is known at once is thrown.
   */
  resolveFor(injection: Injection, waiter: Waiter): Dependencies | undefined {
    const isFirstToWait = this.#joined === undefined && !this.#scope.hasWaited
    const result = this.#enter(injection)
    if (result.done) return result.value as Dependencies
    // `onEnd` calls back in the async context of whoever began the build. That is this caller's only if nobody
    // has waited in the scope before. Otherwise a promise, which costs more, brings the caller's context back.
    if (isFirstToWait) result.onEnd(tellWaiter.bind(undefined, waiter))
    else result.promise.catch(noop).then(tellWaiter.bind(undefined, waiter, result))
    return undefined
  }

  /** A handler, a hook or the like begins. The scope stays open until a matching `endWork`. */
  beginWork(): void {
    this.#lifecycle.beginWork()
  }

  /** @param isLast whether the framework runs nothing as a result, so that the scope can be released at once */
  endWork(isLast = false): void {
    this.#lifecycle.endWork(isLast)
  }

  /** A handler is about to run. If its commit fails, the error response keeps the headers that are set by now. */
  beforeHandler(): void {
    this.#lifecycle.beforeHandler()
  }

  /** A handler threw or passed on an error that cannot be recovered from, so nothing commits. */
  failed(): void {
    this.#lifecycle.failed()
  }

  /** The handler that has the request has finished, and nothing else is going to answer. */
  settled(): void {
    this.#lifecycle.settled()
  }

  /** The handler that had the request has passed it on to the next. */
  protected passedOn(): void {
    this.#lifecycle.passedOn()
  }

  /** An error is on its way to the error handlers. Nothing commits, unless `errorForgiven` comes before the answer. */
  protected errorRaised(): void {
    this.#lifecycle.errorRaised()
  }

  /** An error handler has passed the request on without an error. */
  protected errorForgiven(): void {
    this.#lifecycle.errorForgiven()
  }

  /**
   * An error did not come from the handler that has the request, so that handler may still try to answer.
   * Gives false if that makes no difference: the response has begun, or nothing could commit.
   */
  protected interruptedBy(cause: 'timeout' | 'error'): boolean {
    return this.#lifecycle.interruptedBy(cause)
  }

  /** Runs an error handler, so that its answer is not taken for that of an interrupted handler. */
  protected asErrorHandler<T>(work: () => T): T {
    return this.#lifecycle.asErrorHandler(work)
  }

  /** Runs `action` once the running commit is over. Gives false, and never runs it, if no commit is running. */
  protected afterCommit(action: () => void): boolean {
    return this.#lifecycle.afterCommit(action)
  }

  /** Passes the commit point, for a response that will bypass Node's. */
  protected commitNow(): Promise<void> | undefined {
    return this.#lifecycle.commitNow()
  }

  /** Logs a failure that comes too late for the response, or gives it to the option `onError`. */
  report(error: unknown): void {
    this.#lifecycle.logFailure(error)
  }

  /** Checks in the next turn of the event loop whether the scope can be released. Call it when `expectsMore` changes. */
  recheck(): void {
    this.#lifecycle.recheck()
  }

  #bind(scope: Scope): void {
    const lifecycle = this.#lifecycle
    bindToRequest(scope, lifecycle, lifecycle.req, lifecycle.res)
  }

  #enter(injection: Injection): Resolved {
    const scope = this.#joined === undefined ? this.#scope : this.#joined.scopeFor(injection)
    return enter(scope, injection.nodeIn(scope.root.graph))
  }
}
