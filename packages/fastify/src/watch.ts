import type { FastifyReply } from 'fastify'
import { ScopewireError } from 'scopewire'
import type { Injection } from 'scopewire/host'
import { type FastifyHost, FastifyLife, LIFE, type ScopedRequest, type Stage } from './life.js'

export type Handler = (this: unknown, ...args: unknown[]) => unknown
type Done = (error?: unknown, payload?: unknown) => void

export const HOST = Symbol('scopewire.host')

const watched = new WeakSet<object>()

/** A hook or handler that gets its dependencies from the request's scope, and keeps that scope while it works. */
export function injected(injection: Injection): Handler {
  return named(injection.name, function (this: unknown, ...args) {
    const life = lifeIn(args) ?? openLate(args)
    return life.within(() => new Call(life, args).inject(injection, this))
  })
}

/** A plain route handler that keeps the request's scope while it works. */
export function watchedRoute(handler: Handler): Handler {
  if (watched.has(handler)) return handler
  return named(handler.name, function (this: unknown, ...args) {
    const life = lifeIn(args)
    if (life === undefined) return handler.apply(this, args)
    return life.within(() => new Call(life, args).run(() => handler.apply(this, args), 0))
  })
}

function named(name: string, handler: Handler): Handler {
  watched.add(handler)
  return Object.defineProperty(handler, 'name', { value: name })
}

/** Error handlers and WebSocket handlers get the request second. */
function lifeIn(args: unknown[]): FastifyLife | undefined {
  return (
    (args[0] as ScopedRequest | undefined)?.[LIFE] ??
    (args[1] as ScopedRequest | undefined)?.[LIFE] ??
    undefined
  )
}

/** For a hook that runs before the plugin's own, or a reply that was sent before it. */
function openLate(args: unknown[]): FastifyLife {
  const reply = args.find((arg) => args.includes((arg as FastifyReply | undefined)?.request)) as
    | FastifyReply
    | undefined
  const host = (reply?.request?.server as { [HOST]?: FastifyHost } | undefined)?.[HOST]
  if (reply && host) return FastifyLife.open(host, reply.request, reply)
  throw new ScopewireError(
    'SW_NO_SCOPE',
    'This request has no scope for inject() or action(). Register the plugin on this Fastify instance or a ' +
      'parent of it: await app.register(scopewire, { root }).',
  )
}

/** One call of a hook or handler. Which of those it is shows in Fastify's arguments. */
class Call {
  readonly #life: FastifyLife
  readonly #args: unknown[]
  readonly #done: Done | undefined
  /** Undefined for what never awaits the reply: payload hooks, hooks after the response, WebSocket handlers. */
  readonly #stage: Stage | undefined
  readonly #isAfterResponse: boolean

  constructor(life: FastifyLife, args: unknown[]) {
    const last = args[args.length - 1]
    this.#life = life
    this.#args = args
    this.#done = typeof last === 'function' ? (last as Done) : undefined
    this.#isAfterResponse = this.#done !== undefined && (args.length === 2 || life.response.sent)
    if (this.#done !== undefined)
      this.#stage = args.length === 3 && !this.#isAfterResponse ? 'hook' : undefined
    else if (args[0] === life.request) this.#stage = 'handler'
    else this.#stage = args.length === 3 ? 'errorHandler' : undefined
  }

  inject(injection: Injection, self: unknown): unknown {
    const life = this.#life
    let dependencies: ReturnType<FastifyLife['resolve']>
    try {
      dependencies = life.resolve(injection)
    } catch (error) {
      this.#threw()
      throw error
    }
    if (!(dependencies instanceof Promise)) {
      const ready = dependencies
      return this.run(() => life.call(injection, self, ready, this.#args), injection.arity)
    }
    life.beginWork()
    const started = dependencies
      .then(
        ([ready]) => [this.run(() => life.call(injection, self, ready, this.#args), injection.arity)],
        (error) => {
          this.#threw()
          throw error
        },
      )
      .finally(() => life.endWork())
    return this.#inOwnStyle(started)
  }

  run(body: () => unknown, arity: number): unknown {
    const life = this.#life
    const stage = this.#stage
    if (stage === 'handler') life.beforeHandler()
    const finishDone =
      this.#done !== undefined && arity >= this.#args.length ? this.#watchDone(this.#done) : undefined
    life.begin(stage)
    let result: unknown
    try {
      result = body()
    } catch (error) {
      this.#threw()
      finishDone?.()
      life.end(stage)
      throw error
    }
    if (result === life.response || !isThenable(result)) {
      if (stage === 'handler') {
        life.answersLater = result === undefined || result === life.response
        // A WebSocket's commit point is its upgrade.
        if (life.answersLater) life.checkpoint()
      }
      life.end(stage)
      return result
    }
    // Converted once: a query builder runs each time that it is awaited.
    const promise = Promise.resolve(result)
    promise.then(
      (value) => {
        this.#settled(value === undefined)
        finishDone?.()
        life.end(stage)
      },
      () => {
        this.#threw()
        finishDone?.()
        life.end(stage)
      },
    )
    return promise
  }

  #threw(): void {
    this.#life.failed()
    this.#settled(false)
  }

  /** A value, an error and a finished hook each give Fastify more to do, unless it takes the reply for sent. */
  #settled(withNothing: boolean): void {
    const stage = this.#stage
    if (stage === undefined) return
    if ((withNothing && stage !== 'hook') || this.#life.response.sent) this.#life.answered()
  }

  /** Follows a hook that takes `done`. Gives what to call if it ends in another way. */
  #watchDone(done: Done): () => void {
    const life = this.#life
    // Before the response a hook may reply instead of calling `done`, so that call cannot be waited for.
    let holds = this.#isAfterResponse
    if (holds) life.beginWork()
    if (this.#stage === 'hook') life.answersLater = true
    const finish = () => {
      if (this.#stage === 'hook') life.answersLater = false
      if (holds) life.endWork()
      holds = false
    }
    this.#args[this.#args.length - 1] = (error: unknown, payload: unknown) => {
      this.#settled(false)
      finish()
      done(error, payload)
    }
    return finish
  }

  /** Waiting for dependencies must not turn a callback-style hook or handler into a promise-style one. */
  #inOwnStyle(started: Promise<unknown[]>): unknown {
    const done = this.#done
    if (done === undefined) {
      return started.then(([result]) => (result === undefined && this.#stage ? this.#life.response : result))
    }
    const reject = (error: unknown) => done(error || new Error('A hook failed without an error.'))
    started.then(([result]) => {
      if (isThenable(result)) result.then((payload) => done(null, payload), reject)
    }, reject)
    return undefined
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}
