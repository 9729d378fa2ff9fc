import type { Injection, Waiter } from 'scopewire/host'
import { isThenable, noop } from '../../core/dist/internal.js'
import type { Handler } from './internals.js'
import { type FastifyLife, type Work, whenSent } from './life.js'

/**
 * When a function runs: `hook` before the handler, `payload` as a reply is sent, `after` when nothing waits
 * for it, and `notFound` in the handler's place.
 */
export type Role = 'hook' | 'handler' | 'notFound' | 'payload' | 'errorHook' | 'errorHandler' | 'after'

/** A hook or handler in one route. */
export interface Step {
  readonly role: Role
  readonly name: string
  readonly handler: Handler
  readonly isInjected: boolean
  /** Whether it has been seen to call `done`, or seen to forget to. */
  callsDone: boolean | undefined
}

type Dependencies = Parameters<Injection['call']>[1]
type Callback = (first?: unknown, second?: unknown) => void

// Fastify does not mind an `onResponse` hook that never calls `done`, so such hooks exist. One that has not been seen
// to call it gets this long. See "never calls done" in test/conformance.
const FIRST_DONE_MS = 1000

/**
 * One call of a hook or handler by Fastify. In place of a promise, Fastify is given the call itself as a thenable.
 * That costs no promise, and lets Fastify take its next step before this one stops counting as work.
 */
export class Call implements Work, Waiter {
  readonly name: string
  readonly mayAnswer: boolean
  readonly isNested = false
  isPending = false
  awaitsReply = false
  earlier: Work | undefined
  readonly life: FastifyLife
  readonly step: Step
  readonly args: unknown[]
  /** The `this` of the function. */
  #self: unknown
  /** The injected function, while it waits for its dependencies. */
  #injection: Injection | undefined
  /** It is a hook or handler that runs before the reply. If the commit fails, Fastify must not act on its result. */
  readonly #leadsToFirstResponse: boolean
  #owesDone = false
  #stopExpectingDone: (() => void) | undefined
  #onFulfilled: Callback = noop
  #onRejected: Callback = noop

  constructor(life: FastifyLife, step: Step, self: unknown, args: unknown[]) {
    const { role } = step
    const isBeforeReply = role === 'hook' || role === 'handler' || role === 'notFound'
    this.name = step.name
    this.mayAnswer = isBeforeReply || role === 'errorHandler'
    this.life = life
    this.step = step
    this.#self = self
    this.args = args
    this.#leadsToFirstResponse = isBeforeReply && !life.isReplaced
  }

  // biome-ignore lint/suspicious/noThenProperty: Fastify follows a call as it would a promise
  then(fulfil: Callback, reject: Callback): void {
    this.#onFulfilled = fulfil
    this.#onRejected = reject
  }

  /** Gives what Fastify is to see as the result. */
  run(): unknown {
    const life = this.life
    const args = this.args
    const { handler, isInjected } = this.step
    const last = args.length - 1
    if (typeof args[last] === 'function') {
      this.#owesDone = true
      args[last] = this.#calledBack.bind(this, args[last] as Callback)
    }
    this.earlier = life.latest
    life.latest = this
    this.isPending = true
    life.beginWork()
    if (this.mayAnswer) life.takenBy(this)
    let result: unknown
    try {
      result = isInjected ? handler.call(this.#self, this) : handler.apply(this.#self, args)
    } catch (error) {
      if (this.step.role !== 'after') life.failed()
      this.#end(false)
      throw error
    }
    if (result === this || this.#follows(result)) return this
    this.returned()
    return result
  }

  /** Called by an injected function that Fastify calls directly, with the `this` that it was bound to. */
  inject(injection: Injection, self: unknown): unknown {
    const life = this.life
    const dependencies = life.resolveFor(injection, this)
    if (dependencies === undefined) {
      this.#injection = injection
      this.#self = self
      return this
    }
    life.beforeHandler()
    return injection.call(self, dependencies, this.args)
  }

  /** The hook is a tracer's wrapper, whose length hides that the function inside it takes `done`. */
  passesDoneOn(): void {
    this.step.callsDone = true
  }

  /** The function has returned without a promise. It may go on from a callback. */
  returned(): void {
    const { role, handler, callsDone } = this.step
    // A hook that runs before the handler may reply instead of calling `done`, so its `done` is not waited for.
    const isExpected = role === 'after' ? callsDone || handler.length >= this.args.length : role !== 'hook'
    if (this.isPending && this.#owesDone && isExpected && callsDone !== false) this.#expectDone()
    this.#end(false)
  }

  /** Waiting for dependencies must not turn a callback-style hook or handler into a promise-style one. */
  resume(dependencies: Dependencies): void {
    const life = this.life
    const reply = life.response
    // Fastify starts nothing once the reply is sent, as it is after a timeout.
    if (this.#leadsToFirstResponse && (reply.sent || life.isReplaced)) {
      this.#resolved(undefined)
      return
    }
    let result: unknown
    try {
      life.beforeHandler()
      result = this.#injection?.call(this.#self, dependencies, this.args)
    } catch (error) {
      this.reject(error)
      return
    }
    if (this.#follows(result)) return
    const isHandler = this.mayAnswer && this.step.role !== 'hook'
    if (isHandler && result !== undefined && result !== reply) this.#resolved(result)
    else {
      if (isHandler) this.#fulfilOnceSent()
      this.returned()
    }
  }

  #follows(result: unknown): boolean {
    if (result === this.life.response || !isThenable(result)) return false
    Promise.resolve(result).then(this.#resolved.bind(this), this.reject.bind(this))
    return true
  }

  #resolved(value: unknown): void {
    const life = this.life
    const { role } = this.step
    try {
      if (role === 'payload') life.notePayload(value)
      else if (role === 'hook') this.#passOn()
      // A handler that ended with `return reply` may still send from a callback, so it has not answered yet.
      else if (this.mayAnswer && (value !== undefined || !this.awaitsReply)) life.answered()
      const isStillWaiting = this.awaitsReply && life.wasWokenByDisconnect && value === undefined
      if (isStillWaiting || (this.#leadsToFirstResponse && life.isReplaced)) this.#fulfilOnceSent()
      else this.#onFulfilled(value)
    } finally {
      this.#end(true)
    }
  }

  reject(error: unknown): void {
    const life = this.life
    try {
      if (this.step.role !== 'after') life.failed()
      if (this.mayAnswer) life.answered()
      if (this.#leadsToFirstResponse && life.isReplaced) {
        life.report(error)
        this.#fulfilOnceSent()
      } else this.#onRejected(error)
    } finally {
      this.#end(true)
    }
  }

  #calledBack(done: Callback, error: unknown, payload: unknown): void {
    const life = this.life
    this.#owesDone = false
    this.step.callsDone = true
    life.beginWork()
    try {
      if (this.step.role === 'hook') this.#passOn()
      else if (this.step.role === 'payload') life.notePayload(payload)
      if (!(this.#leadsToFirstResponse && life.isReplaced)) life.within(done.bind(undefined, error, payload))
      else if (error) life.report(error)
    } finally {
      this.#stopExpectingDone?.()
      life.endWork(true)
    }
  }

  #passOn(): void {
    const life = this.life
    if (life.response.sent) life.answered()
    else if (life.holder === this) life.holder = undefined
  }

  /**
   * Tells Fastify that the handler has settled only once the reply is sent. Any earlier, Fastify would send a response
   * of its own. If it were never told, it would not end the handler's tracing span.
   */
  #fulfilOnceSent(): void {
    const reply = this.life.response
    whenSent(reply, () => reply.sent && this.#onFulfilled(), noop)
  }

  #expectDone(): void {
    const life = this.life
    const step = this.step
    const giveUp = () => {
      step.callsDone ??= false
      this.#stopExpectingDone?.()
      life.recheck()
    }
    const timer = step.callsDone || step.isInjected ? undefined : setTimeout(giveUp, FIRST_DONE_MS).unref()
    life.callbacksDue++
    this.#stopExpectingDone = () => {
      this.#stopExpectingDone = undefined
      clearTimeout(timer)
      life.callbacksDue--
    }
  }

  #end(isLast: boolean): void {
    if (!this.isPending) return
    this.isPending = false
    this.life.endWork(isLast)
  }
}
