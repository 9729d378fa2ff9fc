import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Host, type Logger, RequestLife } from 'scopewire/host'

/** What can be waiting on `reply`, in the order in which it runs. */
export type Stage = typeof HOOK | typeof HANDLER | typeof ERROR_HANDLER
export const HOOK = 0
export const HANDLER = 1
export const ERROR_HANDLER = 2

export const LIFE = Symbol('scopewire.life')

export type FastifyHost = Host<FastifyRequest, FastifyReply>
export type ScopedRequest = FastifyRequest & { [LIFE]?: FastifyLife | null }

export class FastifyLife extends RequestLife<FastifyRequest, FastifyReply> {
  /** A handler or hook has returned, and will go on from a callback. */
  answersLater = false
  /** The commit failed, and its error has taken the place of the handler's response. */
  isReplaced = false
  /** The client has left, and a payload is on its way through the hooks. */
  isSending = false
  /** Fastify woke whoever awaited the reply because the client left, as older 5.x releases do. */
  wokeUnsent = false
  readonly #pending: [number, number, number] = [0, 0, 0]
  #waiting: [number, number, number] | undefined
  #timeout: 'answered' | 'unanswered' | undefined
  #hooksToCome: Set<unknown> | undefined
  #bytesAtHijack: number | undefined

  /** Opens the request's scope. */
  static open(host: FastifyHost, request: ScopedRequest, reply: FastifyReply): FastifyLife {
    const life = new FastifyLife(host, request, reply, request.raw, reply.raw)
    request[LIFE] = life
    // biome-ignore lint/suspicious/noThenProperty: the reply is a thenable already
    reply.then = watchedThen
    reply.hijack = watchedHijack
    ;(request as { diScope?: unknown }).diScope = life.open()
    return life
  }

  begin(stage: Stage | undefined): void {
    if (stage !== undefined) this.#pending[stage]++
    this.beginWork()
  }

  end(stage: Stage | undefined): void {
    if (stage !== undefined) this.#pending[stage]--
    this.endWork(stage === HANDLER)
  }

  /** Takes whoever ran last for the one that awaits the reply. Gives the function that wakes it. */
  waitOnReply(): (callback: () => void) => void {
    const stage = this.#pending.findLastIndex((count) => count > 0) as Stage | -1
    // After a timeout, an error handler that is not watched runs beside a handler that is still working.
    if (stage === -1 || (this.#timeout !== undefined && stage !== ERROR_HANDLER))
      return (callback) => callback()
    this.#waiting ??= [0, 0, 0]
    const waiting = this.#waiting
    waiting[stage]++
    this.recheck()
    return (callback) => {
      waiting[stage]--
      this.wokeUnsent ||= !this.response.sent
      callback()
    }
  }

  hijacked(): void {
    this.#bytesAtHijack ??= this.request.raw.socket?.bytesWritten
  }

  /** Fastify is about to answer in place of the handler, which may still be working towards its own `send`. */
  timedOut(): void {
    const hasSentStream = this.response.raw.listenerCount('unpipe') > 0
    const isOwed = !hasSentStream && (this.answersLater || this.stranded() > 0)
    this.#timeout = isOwed ? 'unanswered' : 'answered'
    if (isOwed) this.#watchSend()
  }

  /** What the timeout overtook has come back from its callback. */
  calledBack(): void {
    if (this.#timeout === undefined) return
    this.#timeout = 'answered'
    this.recheck()
  }

  /** An injected `onResponse` hook will run, though perhaps after a slow one that is not watched. */
  expectHook(hook: unknown): void {
    this.response.raw.prependOnceListener('finish', () => {
      this.#hooksToCome = (this.#hooksToCome ?? new Set()).add(hook)
    })
  }

  hookBegins(hook: unknown): void {
    if (this.#hooksToCome?.delete(hook)) this.recheck()
  }

  /** Fastify runs no further hook of a kind once one has failed. */
  hookFailed(): void {
    this.#hooksToCome = undefined
  }

  /** A WebSocket's first byte is its handshake, which does not go through the response. */
  beforeUpgrade(done: (error?: Error) => void): void {
    const committing = this.commitNow()
    if (committing)
      committing.then(
        () => done(),
        (error) => done(error || new Error('The commit failed.')),
      )
    else done()
  }

  protected override route(): string {
    const { method, routeOptions, url } = this.request
    return `${method} ${routeOptions.url ?? url.split('?')[0]}`
  }

  protected override logger(): Logger | undefined {
    // Without a logger, Fastify's is a silent one that has no level.
    const { log } = this.request
    return log.level === undefined ? undefined : log
  }

  protected override errorSender(): (error: Error) => void {
    return (error) => {
      const reply = this.response
      this.isReplaced = true
      if (!reply.sent) return void reply.send(error)
      // Hijacked: Fastify sends nothing more.
      this.report(error)
      reply.raw.writeHead(500, { 'content-type': 'application/json; charset=utf-8' })
      reply.raw.end('{"statusCode":500,"error":"Internal Server Error","message":"Internal Server Error"}')
    }
  }

  protected override hasBypassed(): boolean {
    const request = this.request as FastifyRequest & { ws?: boolean }
    if (request.ws === true) return this.response.sent
    return this.#bytesAtHijack !== undefined && request.raw.socket?.bytesWritten > this.#bytesAtHijack
  }

  protected override lingers(): boolean {
    // Fastify times a reply only if there may be `onResponse` hooks.
    return this.response.elapsedTime > 0
  }

  protected override expectsMore(): boolean {
    return this.#timeout === 'unanswered' || (this.#hooksToCome?.size ?? 0) > 0
  }

  protected override stranded(): number {
    const pending = this.#pending
    return (
      this.#waiting?.reduce((sum, count, stage) => sum + Math.min(count, pending[stage as Stage]), 0) ?? 0
    )
  }

  protected override onLeft(): void {
    const { raw } = this.request
    const parserGaveUp = () => {
      if (this.#pending[HANDLER] === 0 && !this.answersLater) this.settled()
    }
    this.#watchSend()
    // Fastify takes a cancelled HTTP/2 stream for a sent reply, and stops after the body without a word.
    if (this.response.sent && raw.listenerCount?.('data') > 0) parserGaveUp()
    // A body parser that starts after the client left waits for ever, and no handler will run.
    raw.on?.('newListener', (event) => {
      if (event === 'data' && raw.destroyed) parserGaveUp()
    })
  }

  /** Some sends never reach Node's response. */
  #watchSend(): void {
    const reply = this.response
    const { send } = reply
    reply.send = (...args: [payload?: unknown]) => {
      if (reply.sent) this.calledBack()
      if (reply.sent || args[0] instanceof ReadableStream || args[0] instanceof Response) this.settled()
      else this.isSending = true
      return send.apply(reply, args)
    }
  }
}

/** Fastify's own `reply.then`. */
export function whenSent(reply: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  ;(Object.getPrototypeOf(reply) as FastifyReply).then.call(reply, fulfilled, rejected)
}

const lifeOf = (reply: FastifyReply) => (reply.request as ScopedRequest)[LIFE] as FastifyLife

/** Once the client has left, Fastify's `then` calls nothing, so waiting on it cannot count as work. */
function watchedThen(this: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  const resume = lifeOf(this).waitOnReply()
  whenSent(this, () => resume(fulfilled), rejected && ((error) => resume(() => rejected(error))))
}

function watchedHijack(this: FastifyReply): FastifyReply {
  lifeOf(this).hijacked()
  return (Object.getPrototypeOf(this) as FastifyReply).hijack.call(this)
}
