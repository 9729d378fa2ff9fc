import type { Injection } from 'scopewire/host'
import { ERROR_HANDLER, type FastifyLife, HANDLER, HOOK, type Stage, whenSent } from './life.js'

export type Handler = (this: unknown, ...args: unknown[]) => unknown
type Done = (error?: unknown, payload?: unknown) => void
type Dependencies = Parameters<Injection['call']>[1]

/** One call of a hook or handler. Which of those it is shows in Fastify's arguments. */
export class Call {
  readonly #life: FastifyLife
  readonly #self: unknown
  readonly #args: unknown[]
  readonly #takesDone: boolean
  /** Undefined for what never awaits the reply: payload hooks, hooks after the response, WebSocket handlers. */
  readonly #stage: Stage | undefined
  readonly #isAfterResponse: boolean
  /** Ends the wait for `done`. */
  #finishDone: (() => void) | undefined

  constructor(life: FastifyLife, self: unknown, args: unknown[]) {
    this.#life = life
    this.#self = self
    this.#args = args
    this.#takesDone = typeof args[args.length - 1] === 'function'
    this.#isAfterResponse = this.#takesDone && (args.length === 2 || life.response.sent)
    if (this.#takesDone) this.#stage = args.length === 3 && !this.#isAfterResponse ? HOOK : undefined
    else if (args[0] === life.request) this.#stage = HANDLER
    else this.#stage = args.length === 3 ? ERROR_HANDLER : undefined
  }

  /** Calls a handler that takes no dependencies. */
  watch(handler: Handler): unknown {
    this.#begin()
    try {
      return this.#follow(handler.apply(this.#self, this.#args))
    } catch (error) {
      return this.#throw(error)
    }
  }

  inject(injection: Injection): unknown {
    let dependencies: ReturnType<FastifyLife['resolve']>
    try {
      dependencies = this.#life.resolve(injection)
    } catch (error) {
      this.#failed()
      throw error
    }
    return dependencies instanceof Promise
      ? this.#runLater(injection, dependencies)
      : this.#run(injection, dependencies)
  }

  #run(injection: Injection, dependencies: Dependencies): unknown {
    if (this.#takesDone && injection.arity >= this.#args.length) this.#watchDone()
    this.#begin()
    try {
      return this.#follow(injection.call(this.#self, dependencies, this.#args))
    } catch (error) {
      return this.#throw(error)
    }
  }

  /** Waiting for dependencies must not turn a callback-style hook or handler into a promise-style one. */
  async #runLater(injection: Injection, dependencies: Promise<[Dependencies]>): Promise<unknown> {
    const life = this.#life
    // A WebSocket would drop the messages that come before its handler listens.
    const socket = this.#takesDone || this.#stage !== undefined ? undefined : (this.#args[0] as Pausable)
    let result: unknown
    socket?.pause?.()
    life.beginWork()
    try {
      const [ready] = await dependencies.catch((error) => {
        this.#failed()
        throw error
      })
      // Fastify starts neither once the reply is sent, as it is after a timeout.
      const isTooLate = life.response.sent && (this.#stage === HANDLER || this.#stage === HOOK)
      if (isTooLate) life.settled()
      else result = this.#run(injection, ready)
    } finally {
      life.endWork()
      socket?.resume?.()
    }
    // To Fastify, a hook's promise that settles is a second `done`.
    if (this.#takesDone) return isThenable(result) ? result : new Promise(() => {})
    return result === undefined && !socket ? this.#untilSent() : result
  }

  #begin(): void {
    if (this.#stage === HANDLER) this.#life.beforeHandler()
    this.#life.begin(this.#stage)
  }

  #follow(result: unknown): unknown {
    const life = this.#life
    if (result !== life.response && isThenable(result)) {
      // Converted once: a query builder runs each time that it is awaited.
      return Promise.resolve(result).then(
        (value) => this.#resolve(value),
        (error) => this.#throw(error),
      )
    }
    if (this.#stage === HANDLER) life.answersLater = result === undefined || result === life.response
    life.end(this.#stage)
    return result
  }

  #resolve(value: unknown): unknown {
    const life = this.#life
    const stage = this.#stage
    // A value, an error and a finished hook each give Fastify more to do, unless it takes the reply for sent.
    const mayAnswer = life.isSending || life.wokeUnsent
    if (value === undefined && stage !== undefined && stage !== HOOK && !mayAnswer) life.settled()
    else this.#settleIfSent()
    this.#finishDone?.()
    life.end(stage)
    return this.#wouldSendAgain() ? this.#untilSent() : value
  }

  #throw(error: unknown): unknown {
    this.#failed()
    this.#finishDone?.()
    this.#life.end(this.#stage)
    if (!this.#wouldSendAgain()) throw error
    this.#life.report(error)
    return this.#untilSent()
  }

  #failed(): void {
    this.#life.failed()
    if (this.#isAfterResponse) this.#life.hookFailed()
    this.#settleIfSent()
  }

  #settleIfSent(): void {
    if (this.#stage !== undefined && this.#life.response.sent) this.#life.settled()
  }

  /** While the error of a failed commit is on its way, the reply looks as if nobody had answered. */
  #wouldSendAgain(): boolean {
    return this.#life.isReplaced && (this.#stage === HANDLER || this.#stage === HOOK)
  }

  #untilSent(): Promise<void> {
    return new Promise((resolve) => whenSent(this.#life.response, resolve, () => resolve()))
  }

  #watchDone(): void {
    const life = this.#life
    const args = this.#args
    const done = args[args.length - 1] as Done
    // Before the response a hook may reply instead of calling `done`, so that call cannot be waited for.
    let holds = this.#isAfterResponse
    if (holds) life.beginWork()
    if (this.#stage === HOOK) life.answersLater = true
    const finish = () => {
      if (this.#stage === HOOK) life.answersLater = false
      if (holds) life.endWork()
      holds = false
    }
    this.#finishDone = finish
    args[args.length - 1] = (error: unknown, payload: unknown) => {
      if (error) this.#failed()
      else this.#settleIfSent()
      if (this.#stage === HOOK) life.calledBack()
      finish()
      done(error, payload)
    }
  }
}

interface Pausable {
  pause?(): void
  resume?(): void
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}
