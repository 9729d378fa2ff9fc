import { isPromise } from 'node:util/types'
import type { NextFunction, Request, Response } from 'express'
import { type Host, type Injection, type Logger, RequestLife } from 'scopewire/host'
import { markUnavailable } from '../../core/dist/internal.js'
import { CommitShield } from './commit-shield.js'
import { mountPattern } from './route-name.js'
import { hasTimeoutStatus, isError, isTimeout, type Step, Turn } from './turn.js'

export const LIFE = Symbol('scopewire.life')

export type ExpressHost = Host<Request, Response>
export type ScopedRequest = Request & { [LIFE]?: ExpressLife }

type Dependencies = Parameters<Injection['call']>[1]

export class ExpressLife extends RequestLife<Request, Response> {
  readonly firstHost: ExpressHost
  /** The value of `req.route`, and the `req.baseUrl` under which it was matched. */
  matched: { path?: unknown } | undefined
  matchedUnder = ''
  /** The parameters in the paths of the routers that the request has entered. */
  mountParams: Request['params'][] | undefined
  /** The turn that has the request, until it calls `next`. */
  #holder: Turn | undefined
  /** The newest turn that is `isBypassed`, until an error handler passes the request on without the error. */
  #bypassed: Turn | undefined
  /** A bypassed turn is calling its `next` right now. */
  #isBypassedPassing = false
  #latest: Turn | undefined
  /** Exists once a commit has begun. */
  #shield: CommitShield | undefined
  #whenOver: (() => void)[] | undefined

  constructor(host: ExpressHost, req: Request, res: Response) {
    super(host, req, res, req, res)
    this.firstHost = host
  }

  /**
   * Calls a step with Express's arguments.
   * @param isLayer false if another function has called it, which may recover from its error
   */
  enter(step: Step, self: unknown, args: unknown[], isLayer: boolean): unknown {
    const nextIndex = step.role === 'errorHandler' ? 3 : 2
    const next = args[nextIndex] as NextFunction
    const caller = isLayer || this.#isBypassedPassing ? undefined : this.#holder
    const turn = new Turn(step, next, caller, this.#latest)
    if (!caller && !this.#isBypassedPassing) this.#restoreRequestNextOfHolder()
    if (this.#isBypassedPassing) {
      turn.isBypassed = true
      this.#bypassed = turn
    } else if (!caller && this.#shield && this.#isShielded(this.#shield, step, self, args)) return undefined
    else if (step.role === 'errorHandler') {
      markUnavailable(args[0])
      if (!caller && this.#holder) this.#interrupt(this.#holder, args[0])
      this.errorRaised()
    } else if (!caller) {
      // An error handler that sends the request through a router again is answering its error.
      if (this.#holder?.step.role === 'errorHandler') this.failed()
      this.passedOn()
    }
    this.#latest = turn
    if (!turn.isBypassed) this.#holder = step.role === 'router' ? undefined : turn
    const ownNext = this.#pass.bind(this, turn, next)
    args[nextIndex] = ownNext
    if (this.#holder === turn) this.#replaceRequestNext(turn, ownNext)
    const run = this.#run.bind(this, turn, self, args)
    return this.within(
      step.role === 'errorHandler' && !turn.isBypassed ? this.asErrorHandler.bind(this, run) : run,
    )
  }

  /** Whether `next` is the function that a router gives its middleware, and not one of ours that leads to it. */
  isRouterNext(next: NextFunction): boolean {
    return next === this.request.next && next !== this.#holder?.requestNext?.ours
  }

  /**
   * `res.sendFile`, `res.render` and `res.format` raise their errors through `req.next`, and those are the turn's
   * own. For middleware, Express gives the same function as `next` and as `req.next`, so we do too.
   */
  #replaceRequestNext(turn: Turn, ownNext: NextFunction): void {
    const before = this.request.next
    if (!before) return
    const ours = before === turn.next ? ownNext : this.#passToRouter.bind(this, turn, before)
    turn.requestNext = { ours, before }
    this.request.next = ours
  }

  /** The `req.next` of a route's handler. Only a timer would give it an error with the status of a timeout. */
  #passToRouter(turn: Turn, routerNext: NextFunction, signal?: unknown): void {
    if (hasTimeoutStatus(signal)) routerNext(signal)
    else this.#pass(turn, routerNext, signal)
  }

  #restoreRequestNext({ requestNext }: Turn): void {
    if (requestNext && this.request.next === requestNext.ours) this.request.next = requestNext.before
  }

  #restoreRequestNextOfHolder(): void {
    for (let turn = this.#holder; turn; turn = turn.caller) this.#restoreRequestNext(turn)
  }

  get isCommitting(): boolean {
    return this.lifeState === 'committing'
  }

  whenCommitted(action: () => void): boolean {
    return this.afterCommit(action)
  }

  whenResponseOver(action: () => void): void {
    if (this.isResponseOver) action()
    else this.#whenOver = [...(this.#whenOver ?? []), action]
  }

  #isShielded(shield: CommitShield, step: Step, self: unknown, [first, ...rest]: unknown[]): boolean {
    const enter = (first: unknown) => void this.enter(step, self, [first, ...rest], true)
    return step.role === 'errorHandler'
      ? shield.takesError(first, this.#holder !== undefined, enter)
      : shield.takesLayer(rest[1] as NextFunction, () => enter(first))
  }

  #run(turn: Turn, self: unknown, args: unknown[]): unknown {
    const { target } = turn.step
    try {
      if (typeof target === 'function') {
        this.beforeHandler()
        return this.#follow(turn, target.apply(self, args))
      }
      const resume = this.#resume.bind(this, turn, target, self, args)
      const dependencies = this.resolveFor(target, { resume, reject: this.#rejected.bind(this, turn) })
      if (dependencies === undefined) this.#begin(turn)
      else this.#inject(turn, target, self, args, dependencies)
    } catch (error) {
      this.#threw(turn, error, false)
    }
    return undefined
  }

  #inject(
    turn: Turn,
    injection: Injection,
    self: unknown,
    args: unknown[],
    dependencies: Dependencies,
  ): void {
    this.beforeHandler()
    this.#follow(turn, injection.call(self, dependencies, args))
  }

  #resume(
    turn: Turn,
    injection: Injection,
    self: unknown,
    args: unknown[],
    dependencies: Dependencies,
  ): void {
    turn.isPending = false
    try {
      this.#inject(turn, injection, self, args, dependencies)
    } catch (error) {
      this.#threw(turn, error, true)
    }
    this.endWork(true)
  }

  /** Gives a promise that does not reject, for Express's tracing. */
  #follow(turn: Turn, result: unknown): unknown {
    const work = result as PromiseLike<unknown> | undefined
    if (typeof work?.then !== 'function' || !(turn.step.awaitsThenables || isPromise(work))) return undefined
    this.#begin(turn)
    return work.then(this.#resolved.bind(this, turn), this.#rejected.bind(this, turn))
  }

  #begin(turn: Turn): void {
    turn.isPending = true
    this.beginWork()
  }

  #resolved(turn: Turn): void {
    const { role, target } = turn.step
    // A function that returns no promise while the client still waits may go on from a callback, as middleware does.
    const isDone = typeof target !== 'function' || (this.isResponseOver && role !== 'middleware')
    turn.isPending = false
    if (this.#bypassed === turn || (isDone && this.#holder === turn)) this.settled()
    this.endWork(true)
  }

  #rejected(turn: Turn, error: unknown): void {
    turn.isPending = false
    this.#threw(turn, error, true)
    this.endWork()
  }

  #threw(turn: Turn, error: unknown, isRejection: boolean): void {
    // express-async-errors gives a rejection to `next` and also returns the rejected promise. Pass it on only once.
    if (isRejection && error !== undefined && error === turn.error) return
    // This is the error that Express 5 makes for a promise that rejects with no value.
    const thrown = isRejection && !error ? new Error('Rejected promise') : error
    const isAsGiven = typeof turn.step.target === 'function' || isError(thrown)
    this.#pass(turn, turn.next, isAsGiven ? thrown : new Error(`A handler threw ${String(thrown)}.`))
  }

  /** The `next` of a turn, which leads to `destination`. */
  #pass(turn: Turn, destination: NextFunction, signal?: unknown): void {
    const hasError = isError(signal)
    const holder = this.#holder
    const isHolder = holder === undefined || holder === turn
    if (hasError) turn.error = signal
    if (turn.isBypassed && this.#bypassed) {
      this.#passBypassed(turn, destination, signal)
      return
    }
    if (this.#shield?.takesPass(turn, signal, isHolder, this.#pass.bind(this, turn, destination))) return
    this.#restoreRequestNext(turn)
    const isFirst = !turn.hasPassed
    turn.hasPassed = true
    if (holder === turn) this.#holder = turn.caller?.hasPassed ? undefined : turn.caller
    let next = destination
    if (hasError) {
      if (isHolder && !turn.caller) {
        this.errorRaised()
        next = this.#shield?.takeResume() ?? next
      }
    } else if (turn.step.role !== 'errorHandler') {
      if (isFirst && !turn.caller) this.passedOn()
    } else if (turn.caller?.step.role !== 'errorHandler') this.#forgive()
    this.within(next as (signal: unknown) => void, signal)
    if (this.#holder !== undefined || !this.response.headersSent) return
    // Express leaves a router through `setImmediate`. The scope must stay open until the next layer has begun.
    this.beginWork()
    setImmediate(() => this.endWork())
  }

  #interrupt(holder: Turn, error: unknown): void {
    if (!this.interruptedBy(isTimeout(error) ? 'timeout' : 'error')) return
    this.#bypassed = holder
    for (let turn: Turn | undefined = holder; turn; turn = turn.caller) turn.isBypassed = true
    const req = this.request as { timedout?: boolean }
    if (req.timedout !== true) return
    // With connect-timeout, a late callback often ends with `if (req.timedout) return`. That read is the only sign
    // that it has finished. See test/conformance/timeouts.test.ts.
    const get = () => {
      this.settled()
      return true
    }
    Object.defineProperty(req, 'timedout', { configurable: true, get, set() {} })
  }

  #forgive(): void {
    this.#bypassed = undefined
    this.errorForgiven()
  }

  /** Express still runs the layers after a bypassed turn. The scope waits for them, but they cannot make it commit. */
  #passBypassed(turn: Turn, destination: NextFunction, signal: unknown): void {
    const wasPassing = this.#isBypassedPassing
    turn.hasPassed = true
    this.#isBypassedPassing = true
    try {
      this.within(() => destination(signal))
    } finally {
      this.#isBypassedPassing = wasPassing
    }
    if (this.#bypassed?.hasPassed) this.settled()
  }

  protected override route(): string {
    const path = this.matched?.path
    const pattern =
      path === undefined ? '(no route)' : mountPattern(this.matchedUnder, this.mountParams ?? []) + path
    return `${this.request.method} ${pattern}`
  }

  protected override particulars() {
    const { id } = this.request as { id?: unknown }
    let turn = this.#latest
    while (turn && !turn.isPending) turn = turn.earlier
    const requestId = typeof id === 'string' || typeof id === 'number' ? String(id) : undefined
    return { requestId, handler: turn?.step.name }
  }

  protected override logger(): Logger | undefined {
    const { log } = this.request as { log?: Partial<Logger> }
    return typeof log?.error === 'function' && typeof log.warn === 'function' ? (log as Logger) : undefined
  }

  protected override errorSender(): (error: Error) => void {
    const answerer = this.#holder?.outermost
    // Read now: a router takes `req.next` away as the request leaves it.
    const next = answerer?.next ?? this.request.next
    return (error) => {
      const shield = this.#shield as CommitShield
      const send = shield.takeResume() ?? next
      if (!send) throw error
      shield.failure = error
      // The others are routers that the error has yet to leave.
      for (let turn = this.#latest; turn; turn = turn.earlier) {
        turn.isSpent ||= turn.hasPassed || turn.outermost === answerer
      }
      this.#restoreRequestNextOfHolder()
      this.#holder = undefined
      send(error)
    }
  }

  /** connect-timeout stops its timer when the headers go, which is after the commit. */
  protected override onCommitBegun(): void {
    this.#shield ??= new CommitShield(this)
    ;(this.request as { clearTimeout?: () => void }).clearTimeout?.()
  }

  protected override onResponseOver(): void {
    if (this.#whenOver) for (const action of this.#whenOver.splice(0)) action()
  }
}
