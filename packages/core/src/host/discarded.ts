import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { ownStatusMessage } from './disguise.js'

export type Method = (this: unknown, ...args: unknown[]) => unknown
export type Name = 'writeHead' | 'write' | 'end' | 'flushHeaders'

// How long an `end` that may be the discarded writer's waits for an error response to claim its place.
const END_DELAY_MS = 1000

/** A response whose commit failed. The error gets through, while the success's writer, unaware, does not. */
export class Discarded {
  readonly #res: ServerResponse
  readonly #error: unknown
  /** Something that wrote by hand has yet to call `end`. */
  #expectsEnd: boolean
  readonly #isOpen: () => boolean
  #closed = false

  constructor(
    res: ServerResponse,
    error: unknown,
    ended: boolean,
    sources: Readable[],
    isOpen: () => boolean,
  ) {
    this.#isOpen = isOpen
    this.#res = res
    this.#error = error
    this.#expectsEnd = !ended && sources.length === 0
    res.statusCode = 500
    if (ownStatusMessage(res)) res.statusMessage = ''
    for (const source of sources) source.unpipe?.(res)
    // Not before: whoever is writing would take it for a broken stream, and destroy the error response.
    const stopWriters = () => {
      if (this.#closed) return
      this.#closed = true
      if (!ended) this.#wakeWriter()
      for (const source of sources) source.destroy?.()
    }
    if (res.destroyed) stopWriters()
    // First, since `pipeline` is deaf to errors once it has heard 'finish'.
    else res.prependOnceListener('finish', stopWriters).once('close', stopWriters)
  }

  call(name: Name, method: Method, args: unknown[]): unknown {
    const res = this.#res
    if (res.finished) return this.#drop(name, args)
    if (name === 'writeHead') return method.call(res, notSuccess(args[0] as number), ...args.slice(1))
    if (this.#expectsEnd && !this.#errorHasBegun()) {
      if (name !== 'end') return this.#drop(name, args)
      this.#expectsEnd = false
      this.#endLater(method, args)
      return res
    }
    if (!res.headersSent) res.statusCode = notSuccess(res.statusCode)
    return method.apply(res, args)
  }

  #errorHasBegun(): boolean {
    const res = this.#res
    return res.headersSent || res.statusCode !== 500 || res.hasHeader('content-type')
  }

  /** A bare `end` looks the same from the old writer as from an error handler. */
  #endLater(end: Method, args: unknown[]): void {
    const res = this.#res
    const timer = setTimeout(() => {
      if (res.headersSent) return
      end.call(res)
      // Express's last handler would throw where nothing catches it.
      res.setHeader = res.removeHeader = () => res
    }, END_DELAY_MS)
    res.once('close', () => clearTimeout(timer))
    answerCallback(args, this.#error)
  }

  /** Asks the writer to wait, since one with an endless source would otherwise never yield. */
  #drop(name: Name, args: unknown[]): unknown {
    answerCallback(args, this.#error)
    if (name !== 'write') return this.#res
    if (this.#closed) setImmediate(() => this.#isOpen() && this.#wakeWriter())
    return false
  }

  #wakeWriter(): void {
    const res = this.#res
    // One that also listens to 'finish' (Fastify's) would take the error for the end of the response.
    const finishers = res.listeners('finish')
    for (const listener of res.rawListeners('error')) {
      if (!finishers.includes(listener)) listener.call(res, this.#error)
    }
    res.emit('drain')
  }
}

/** The caller of a dropped call may be waiting for its callback. */
export function answerCallback(args: unknown[], error?: unknown): void {
  const callback = args.at(-1)
  if (typeof callback === 'function') process.nextTick(callback, error)
}

function notSuccess(status: number): number {
  return status < 300 ? 500 : status
}
