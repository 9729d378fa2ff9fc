import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { answerCallback, type Method, type Name } from './calls.js'
import { ownStatusMessage } from './disguise.js'
import { ErrorCookies, type Headers } from './error-headers.js'
import { ErrorPath } from './error-path.js'

/** What the gate had held back. */
interface Success {
  readonly isEnded: boolean
  /** The arguments of `writeHead`. */
  readonly head: unknown[] | undefined
  readonly sources: Readable[]
}

// How long an `end` that was taken for the old writer's waits for an error response to claim its place.
const END_DELAY_MS = 5000
const BEGINS_A_RESPONSE = /^(content-type|content-length|location)$/i

/** A response whose commit failed. The error gets through, while the success's writer, unaware, does not. */
export class Discarded {
  readonly #res: ServerResponse
  readonly #error: unknown
  readonly #isOpen: () => boolean
  readonly #cookies: ErrorCookies
  /** Exists while the success's writer has yet to call `end`. */
  #errorPath: ErrorPath | undefined
  /** The code that runs now is sending the error, though a callback has taken it off the error's path. */
  #isClaimed = false
  /** The 'error' listeners of whatever sends the error. */
  readonly #errorsOwn: unknown[] = []
  #closed = false

  constructor(
    res: ServerResponse,
    error: unknown,
    { isEnded, head, sources }: Success,
    isOpen: () => boolean,
  ) {
    this.#isOpen = isOpen
    this.#res = res
    this.#error = error
    this.#cookies = new ErrorCookies(res, head)
    res.statusCode = 500
    if (ownStatusMessage(res)) res.statusMessage = ''
    res.addTrailers?.({})
    for (const source of sources) source.unpipe?.(res)
    if (!isEnded) this.#tellWritersApart()
    // Not before: whoever is writing would take it for a broken stream, and destroy the error response.
    const stopWriters = () => {
      if (this.#closed) return
      this.#closed = true
      this.#endErrorPath()
      if (!isEnded) this.#wakeWriter()
      for (const source of sources) source.destroy?.()
    }
    if (res.destroyed) stopWriters()
    // First, since `pipeline` is deaf to errors once it has heard 'finish'.
    else res.prependOnceListener('finish', stopWriters).once('close', stopWriters)
  }

  /** Runs what sends the error, in place of a success that had these headers. */
  replace(headers: Headers, sendError: () => void): void {
    this.#cookies.forbid(headers['set-cookie'])
    if (this.#errorPath) this.#errorPath.run(sendError)
    else sendError()
  }

  call(name: Name, method: Method, args: unknown[]): unknown {
    const res = this.#res
    if (res.finished || this.#closed) return this.#drop(name, args)
    if (name === 'writeHead' && (args[0] as number) >= 300) this.#claim()
    if (this.#errorPath && !this.#errorPath.isCurrent && !this.#isClaimed) {
      if (name === 'end') this.#endLater(method)
      return this.#drop(name, args)
    }
    if (name === 'writeHead') args[0] = notSuccess(args[0] as number)
    else if (!res.headersSent) res.statusCode = notSuccess(res.statusCode)
    this.#cookies.settle(name === 'writeHead' ? args : undefined)
    return method.apply(res, args)
  }

  #tellWritersApart(): void {
    const res = this.#res
    const { setHeader } = res
    const claim = () => this.#claim()
    this.#errorPath = new ErrorPath()
    // The old writer sets no headers and pipes nothing more: it takes its response for begun.
    res.setHeader = (name, value) => {
      if (BEGINS_A_RESPONSE.test(name)) claim()
      return setHeader.call(res, name, value)
    }
    res.on('pipe', (source) => {
      source.prependListener('data', claim).prependListener('end', claim)
      this.#errorsOwn.push(res.listeners('error')[0])
    })
    res.on('newListener', (event, listener) => {
      if (event === 'error' && this.#errorPath?.isCurrent) this.#errorsOwn.push(listener)
    })
  }

  #claim(): void {
    if (!this.#errorPath || this.#errorPath.isCurrent) return
    this.#isClaimed = true
    queueMicrotask(() => {
      this.#isClaimed = false
    })
  }

  #endErrorPath(): void {
    this.#errorPath?.end()
    this.#errorPath = undefined
  }

  /** A bare `end` from a callback looks the same from the old writer as from an error handler. */
  #endLater(end: Method): void {
    const res = this.#res
    this.#endErrorPath()
    const timer = setTimeout(() => {
      if (res.headersSent) return
      this.call('end', end, [])
      // Express's last handler would throw where nothing catches it.
      res.setHeader = res.removeHeader = () => res
    }, END_DELAY_MS).unref()
    res.once('close', () => clearTimeout(timer))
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
    const spared = [...res.listeners('finish'), ...this.#errorsOwn]
    for (const listener of res.rawListeners('error')) {
      if (!spared.includes(listener)) listener.call(res, this.#error)
    }
    res.emit('drain')
  }
}

function notSuccess(status: number): number {
  return status < 300 ? 500 : status
}
