import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Host, type Logger, RequestLife } from 'scopewire/host'
import { markUnavailable } from '../../core/dist/internal.js'
import { hasHeaders, pauseHandlerTimeout, removeTrailers } from './internals.js'
import { Payloads, streamIn } from './payloads.js'

export const LIFE = Symbol('scopewire.life')

export type FastifyHost = Host<FastifyRequest, FastifyReply>
export type ScopedRequest = FastifyRequest & { [LIFE]?: FastifyLife | null }

/** A call of a hook or handler, as the life sees it. */
export interface Work {
  readonly name: string
  /** Whether it is one that may answer: a hook before the handler, the handler or an error handler. */
  readonly mayAnswer: boolean
  /** Whether another function called it, and not Fastify. */
  readonly isNested: boolean
  isPending: boolean
  awaitsReply: boolean
  earlier: Work | undefined
}

export class FastifyLife extends RequestLife<FastifyRequest, FastifyReply> {
  /** The commit failed, and its error has taken the place of the handler's response. */
  isReplaced = false
  /**
   * We ended an `await reply` because the client left, although nothing was sent. If that was in a hook which was
   * refusing the request, Fastify must not take the hook's return as a reason to go on to the handler.
   */
  wasWokenByDisconnect = false
  /** How many hooks have yet to call `done`, after which Fastify runs more. */
  callbacksDue = 0
  /** The hook or handler that has the request, until it answers or passes it on. */
  holder: Work | undefined
  /** The newest call, which leads to the earlier ones. */
  latest: Work | undefined
  readonly #send = this.response.send
  #waiters: (() => void)[] | undefined
  #payloads: Payloads | undefined
  #bytesAtHijack: number | undefined

  /** Opens the request's scope. */
  static open(host: FastifyHost, request: ScopedRequest, reply: FastifyReply): FastifyLife {
    const life = new FastifyLife(host, request, reply, request.raw, reply.raw)
    request[LIFE] = life
    reply.send = watchedSend
    // biome-ignore lint/suspicious/noThenProperty: the reply is a thenable already
    reply.then = watchedThen
    reply.hijack = watchedHijack
    ;(request as { diScope?: unknown }).diScope = life.open()
    return life
  }

  /** `reply.send`. It counts as the answer, even if an `onSend` hook then keeps it from reaching Node's response. */
  send(payload: unknown): FastifyReply {
    if (!isTimeout(payload)) this.answered()
    this.notePayload(payload)
    return this.#send.call(this.response, payload)
  }

  /**
   * `reply.then`. Once the client has left, Fastify wakes nobody who awaits the reply. Then a handler would
   * never settle, and nothing would tell when the rest of its work is done.
   */
  awaitReply(fulfilled: () => void, rejected: (error: Error) => void): void {
    const reply = this.response
    const work = this.#pending((work) => work.mayAnswer)
    const call = work?.isNested ? this.#pending((work) => work.mayAnswer && !work.isNested) : work
    if (call) call.awaitsReply = true
    if (!work || reply.sent) {
      whenSent(reply, fulfilled, rejected)
      return
    }
    let isAwake = false
    const wake = () => {
      if (isAwake) return
      isAwake = true
      this.wasWokenByDisconnect ||= !reply.sent
      fulfilled()
    }
    whenSent(reply, wake, rejected)
    // Fastify waits for 'close', by when the caller of `app.inject()` has moved on.
    reply.raw.once('finish', wake)
    if (this.isResponseOver) wake()
    else this.#waiters = [...(this.#waiters ?? []), () => work.isPending && wake()]
  }

  hijacked(): void {
    this.#bytesAtHijack ??= this.request.raw.socket?.bytesWritten
    // @fastify/websocket hijacks the reply to upgrade it. If the client has left, no handshake is going to follow.
    if (this.isResponseOver && (this.request as { ws?: boolean }).ws) this.answered()
  }

  /** A hook or handler that may answer has been given the request. */
  takenBy(work: Work): void {
    this.holder = work
    this.passedOn()
    this.beforeHandler()
  }

  /** Whoever had the request has answered, or is not going to. */
  answered(): void {
    this.holder = undefined
    this.settled()
  }

  /** Runs an `onError` hook or an error handler. Fastify has no way back from an error. */
  handleError<T>(error: unknown, handle: () => T): T {
    markUnavailable(error)
    if (isTimeout(error) && (this.lifeState === 'serving' || this.lifeState === 'unattended')) {
      this.interruptedBy('timeout')
      if (this.holder === undefined) this.settled()
    }
    this.failed()
    this.passedOn()
    return this.asErrorHandler(handle)
  }

  notePayload(payload: unknown): void {
    const stream = streamIn(payload)
    if (!stream) return
    this.#payloads ??= new Payloads(() => this.recheck())
    this.#payloads.add(stream)
    if (this.isResponseOver) this.#payloads.responseOver()
  }

  /** A WebSocket's first byte is its handshake, which does not go through the response. */
  commitBeforeUpgrade(): Promise<void> | undefined {
    return this.commitNow()
  }

  protected override route(): string {
    const { method, routeOptions } = this.request
    return `${method} ${routeOptions.url ?? '(no route)'}`
  }

  protected override particulars() {
    return { requestId: String(this.request.id), handler: this.#pending(() => true)?.name }
  }

  protected override logger(): Logger | undefined {
    // Without a logger, Fastify's is a silent one that has no level.
    const { log } = this.request
    return log.level === undefined ? undefined : log
  }

  protected override errorSender(): (error: Error) => void {
    return this.#sendError.bind(this)
  }

  #sendError(error: Error): void {
    const reply = this.response
    this.isReplaced = true
    if (!reply.sent) {
      removeTrailers(reply)
      reply.send(error)
      return
    }
    // The reply was hijacked, so Fastify sends nothing more and runs no error handler.
    this.report(error)
    reply.raw.writeHead(500, { 'content-type': 'application/json; charset=utf-8' })
    reply.raw.end('{"statusCode":500,"error":"Internal Server Error","message":"Internal Server Error"}')
  }

  protected override hasHeaders(): boolean {
    return hasHeaders(this.response)
  }

  protected override hasBypassed(): boolean {
    const request = this.request as FastifyRequest & { ws?: boolean }
    if (request.ws === true) return this.response.sent
    return this.#bytesAtHijack !== undefined && request.raw.socket?.bytesWritten > this.#bytesAtHijack
  }

  protected override expectsMore(): boolean {
    return this.callbacksDue > 0 || (this.#payloads?.areRunning ?? false)
  }

  protected override onCommitBegun(): void {
    const restart = pauseHandlerTimeout(this.request)
    if (restart) this.afterCommit(() => this.isResponseOver || this.response.sent || restart())
  }

  protected override onResponseOver(): void {
    this.#payloads?.responseOver()
    if (this.#waiters) for (const wake of this.#waiters.splice(0)) wake()
  }

  protected override onWaitOver(): void {
    for (const stopping of this.#payloads?.stopDraining() ?? []) {
      this.beginWork()
      void stopping.then(() => this.endWork())
    }
  }

  protected override onLeft(): void {
    const { raw } = this.request
    const parserGaveUp = () => {
      if (this.holder === undefined) this.settled()
    }
    // Fastify takes a cancelled HTTP/2 stream for a sent reply, so after reading the body it runs no further hook.
    if (this.response.sent && raw.listenerCount?.('data') > 0) parserGaveUp()
    // A body parser that starts after the client left waits for ever, and no handler will run.
    raw.on?.('newListener', (event) => {
      if (event === 'data' && raw.destroyed) parserGaveUp()
    })
  }

  #pending(test: (work: Work) => boolean): Work | undefined {
    let work = this.latest
    while (work && !(work.isPending && test(work))) work = work.earlier
    return work
  }
}

/** Fastify's own `reply.then`. */
export function whenSent(reply: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  ;(Object.getPrototypeOf(reply) as FastifyReply).then.call(reply, fulfilled, rejected)
}

const lifeOf = (reply: FastifyReply) => (reply.request as ScopedRequest)[LIFE] as FastifyLife

function watchedSend(this: FastifyReply, payload?: unknown): FastifyReply {
  return lifeOf(this).send(payload)
}

function watchedThen(this: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  lifeOf(this).awaitReply(fulfilled, rejected)
}

function watchedHijack(this: FastifyReply): FastifyReply {
  lifeOf(this).hijacked()
  return (Object.getPrototypeOf(this) as FastifyReply).hijack.call(this)
}

function isTimeout(error: unknown): boolean {
  return error instanceof Error && (error as { code?: unknown }).code === 'FST_ERR_HANDLER_TIMEOUT'
}
