import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Host, type Logger, RequestLife } from 'scopewire/host'

/** What can be waiting on `reply`, in the order in which it runs. */
export type Stage = 'hook' | 'handler' | 'errorHandler'

export const LIFE = Symbol('scopewire.life')

export type FastifyHost = Host<FastifyRequest, FastifyReply>
export type ScopedRequest = FastifyRequest & { [LIFE]?: FastifyLife | null }

export class FastifyLife extends RequestLife<FastifyRequest, FastifyReply> {
  /** The route's handler has returned, and will answer from a callback. */
  answersLater = false
  readonly #pending: Record<Stage, number> = { hook: 0, handler: 0, errorHandler: 0 }
  #waiting: Stage | undefined

  /** Opens the request's scope. */
  static open(host: FastifyHost, request: ScopedRequest, reply: FastifyReply): FastifyLife {
    const life = new FastifyLife(host, request, reply, request.raw, reply.raw)
    request[LIFE] = life
    // biome-ignore lint/suspicious/noThenProperty: the reply is a thenable already
    reply.then = watchedThen
    ;(request as { diScope?: unknown }).diScope = life.open()
    return life
  }

  begin(stage: Stage | undefined): void {
    if (stage !== undefined) this.#pending[stage]++
    this.beginWork()
  }

  end(stage: Stage | undefined): void {
    if (stage !== undefined) this.#pending[stage]--
    this.endWork()
  }

  /** Whoever runs last has started to await the reply, or has stopped. */
  waitsOnReply(waits: boolean): void {
    const { errorHandler, handler } = this.#pending
    this.#waiting = waits ? (errorHandler > 0 ? 'errorHandler' : handler > 0 ? 'handler' : 'hook') : undefined
    this.recheck()
  }

  /** Fastify is about to answer in place of the handler. */
  timedOut(): void {
    if (!this.answersLater && this.#waiting !== 'handler') return
    this.overtaken()
    this.#watchSend()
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
      if (!reply.sent) return void reply.send(error)
      // Hijacked: Fastify sends nothing more.
      this.report(error)
      reply.raw.writeHead(500, { 'content-type': 'application/json; charset=utf-8' })
      reply.raw.end('{"statusCode":500,"error":"Internal Server Error","message":"Internal Server Error"}')
    }
  }

  protected override isUpgraded(): boolean {
    const request = this.request as { ws?: boolean; raw: { upgrade?: boolean } }
    return (
      (request.ws === true || request.raw.upgrade === true) &&
      this.response.sent &&
      !this.response.raw.headersSent
    )
  }

  protected override lingers(): boolean {
    // Fastify times a reply only if there may be `onResponse` hooks.
    return this.response.elapsedTime > 0
  }

  protected override stranded(): number {
    return this.#waiting === undefined ? 0 : this.#pending[this.#waiting]
  }

  protected override onLeft(): void {
    this.#watchSend()
    // A body parser that starts after the client left waits for ever, and no handler will run.
    const { raw } = this.request
    raw.on?.('newListener', (event) => {
      if (event === 'data' && raw.destroyed && this.#pending.handler === 0 && !this.answersLater)
        this.answered()
    })
  }

  /** These sends never reach Node's response. */
  #watchSend(): void {
    const reply = this.response
    const { send } = reply
    reply.send = (...args: [payload?: unknown]) => {
      if (reply.sent || args[0] instanceof ReadableStream || args[0] instanceof Response) this.answered()
      return send.apply(reply, args)
    }
  }
}

/** Once the client has left, Fastify's `then` calls nothing, so waiting on it cannot count as work. */
function watchedThen(this: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  const life = (this.request as ScopedRequest)[LIFE]
  const resumed =
    <Args extends unknown[]>(callback: (...args: Args) => void) =>
    (...args: Args) => {
      life?.waitsOnReply(false)
      callback(...args)
    }
  life?.waitsOnReply(true)
  const { then } = Object.getPrototypeOf(this) as FastifyReply
  then.call(this, resumed(fulfilled), rejected && resumed(rejected))
}
