import type { NextFunction, Request, Response } from 'express'
import { type Host, type Injection, type Logger, RequestLife } from 'scopewire/host'
import { spareSocket } from './final-handler.js'

export const LIFE = Symbol('scopewire.life')

export type ExpressHost = Host<Request, Response>
export type ScopedRequest = Request & { [LIFE]?: ExpressLife }

/** One call of an injected handler. */
interface Turn {
  readonly next: NextFunction
  passed: boolean
  /** A failed commit has gone down its `next` already. */
  spent: boolean
}

type Dependencies = Parameters<Injection['call']>[1]

export class ExpressLife extends RequestLife<Request, Response> {
  /** The injected handler that has the request now. */
  #turn: Turn | undefined

  /** Calls an injected handler with Express's arguments, of which `next` is at `nextIndex`. */
  run(injection: Injection, self: unknown, args: unknown[], nextIndex: number): void {
    const turn: Turn = { next: args[nextIndex] as NextFunction, passed: false, spent: false }
    args[nextIndex] = (signal: unknown) => this.#pass(turn, signal)
    this.#turn = turn
    if (args[0] !== this.request) this.failed()
    try {
      const dependencies = this.resolve(injection)
      if (dependencies instanceof Promise) {
        const started = dependencies.then(([ready]) => this.#call(turn, injection, self, ready, args))
        this.#watch(turn, started, false)
      } else this.#call(turn, injection, self, dependencies, args)
    } catch (error) {
      this.#throw(turn, error)
    }
  }

  #call(turn: Turn, injection: Injection, self: unknown, dependencies: Dependencies, args: unknown[]): void {
    this.beforeHandler()
    const result = injection.call(self, dependencies, args) as PromiseLike<unknown> | undefined
    if (typeof result?.then === 'function') this.#watch(turn, result, true)
  }

  #watch(turn: Turn, work: PromiseLike<unknown>, isHandler: boolean): void {
    this.beginWork()
    work.then(
      () => {
        const isLast = isHandler && !turn.passed
        if (isLast) this.settled()
        this.endWork(isLast)
      },
      (error) => {
        this.#throw(turn, error)
        this.endWork()
      },
    )
  }

  #throw(turn: Turn, error: unknown): void {
    this.#pass(turn, isError(error) ? error : new Error(`A handler threw ${String(error)}.`))
  }

  #pass(turn: Turn, signal: unknown): void {
    if (isError(signal)) this.failed()
    if (turn.spent) {
      if (isError(signal)) this.report(signal)
      return
    }
    // What comes next could end the connection before the response is out, and would use up this `next`.
    if (this.afterCommit(() => this.#pass(turn, signal))) return
    turn.passed = true
    if (this.#turn === turn) this.#turn = undefined
    this.passedOn()
    turn.next(signal)
    if (!this.response.headersSent) return
    // A router hands the request to its parent a turn later, by when the response has closed.
    this.beginWork()
    setImmediate(() => this.endWork())
  }

  protected override route(): string {
    const { method, baseUrl, route, path } = this.request
    return `${method} ${baseUrl ?? ''}${route?.path ?? path}`
  }

  protected override logger(): Logger | undefined {
    const { log } = this.request as { log?: Partial<Logger> }
    return typeof log?.error === 'function' && typeof log.warn === 'function' ? (log as Logger) : undefined
  }

  protected override errorSender(): (error: Error) => void {
    const turn = this.#turn
    // Read now: a router takes `req.next` away as the request leaves it.
    const next = turn?.next ?? this.request.next
    let isReplaced = false
    if (!turn) {
      spareSocket(this.request, (destroy) => this.afterCommit(() => isReplaced || destroy()))
    }
    return (error) => {
      if (!next) throw error
      isReplaced = true
      if (turn) turn.spent = true
      next(error)
    }
  }
}

/** 'route' and 'router' steer; Express takes any other truthy value for an error. */
function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== 'route' && signal !== 'router'
}
