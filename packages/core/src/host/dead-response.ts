// After the client has left, Node's response never emits 'drain' or 'finish', and stops reading a stream that was
// piped into it. A handler that awaits any of those would never settle, and its scope would never be released.
//
// So if a handler is still working a moment after its client left, the response begins to act as if a client were
// reading and discarding it. Rejecting the handler's wait is not safe: a `once(res, 'finish')` that it has yet to
// await would become an unhandled rejection, which ends the process. See test/conformance/dead-response.test.ts.
import type { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { noop } from '../registration/values.js'
import { onUnpipe } from './connection.js'

/** A handler that notices by itself that the client has left gets this long to finish undisturbed. */
const BEGIN_AFTER_MS = 250
// The source may be endless, so the discarding stops at whichever of these comes first.
const MAX_DISCARDED_BYTES = 64 * 1024 * 1024
const MAX_DISCARDING_MS = 5000

type Chunk = { length?: number } | undefined

export class DeadResponse {
  readonly #res: ServerResponse
  readonly #isHandlerWorking: () => boolean
  readonly #listenersOfOthers: () => readonly unknown[]
  /** The streams that were piped into the response when it closed. */
  readonly #sources = new Set<Readable>()
  /** Where the response's older 'drain' listeners are, if not on the response itself. */
  readonly #compressor: EventEmitter | undefined
  #timer: NodeJS.Timeout | undefined
  #isWakeScheduled = false
  #hasEnded = false
  #discardedBytes = 0
  #firstDiscardedAt: number | undefined

  /**
   * Make it as the response closes, before the listeners of `pipe` have heard of that.
   * @param listenersOfOthers gives the 'finish' listeners that are older than the handler. Those of Node, the
   * framework and logging middleware are among them, and must not take the response for sent.
   */
  constructor(
    res: ServerResponse,
    isHandlerWorking: () => boolean,
    listenersOfOthers: () => readonly unknown[],
  ) {
    this.#res = res
    this.#isHandlerWorking = isHandlerWorking
    this.#listenersOfOthers = listenersOfOthers
    this.#compressor = takeBackDrainListeners(res)
    listenForEndCallbacks(res)
    onUnpipe(res, (source) => this.#sources.add(source))
  }

  /** The scope could not be released at once. */
  beginSoon(): void {
    this.#timer ??= setTimeout(() => this.#begin(), BEGIN_AFTER_MS).unref()
  }

  /** The scope has been released. */
  stop(): void {
    clearTimeout(this.#timer)
  }

  #begin(): void {
    const res = this.#res
    const { write, end } = res
    this.#hasEnded = res.writableEnded
    res.write = (...args: unknown[]) => {
      this.#discard(args[0] as Chunk)
      this.#wakeSoon()
      return Reflect.apply(write, res, args)
    }
    res.end = (...args: unknown[]) => {
      this.#hasEnded = true
      this.#wakeSoon()
      return Reflect.apply(end, res, args)
    }
    for (const source of this.#sources) this.#readToEnd(source)
    this.#wake()
  }

  #readToEnd(source: Readable): void {
    // A stream that has other readers, such as a broadcast to several clients, is theirs to read.
    if (!this.#mayGoOn() || source.destroyed || source.readableEnded || source.listenerCount('data') > 0)
      return
    const onData = (chunk: Chunk) => {
      this.#discard(chunk)
      if (this.#mayGoOn()) return
      source.off('data', onData)
      if (source.listenerCount('data') === 0) source.pause()
    }
    source.on('data', onData).once('end', () => {
      // This is where `pipe` would have ended the response.
      this.#hasEnded = true
      this.#wakeSoon()
    })
    source.resume?.()
  }

  #discard(chunk: Chunk): void {
    this.#firstDiscardedAt ??= performance.now()
    this.#discardedBytes += chunk?.length ?? 0
  }

  #mayGoOn(): boolean {
    const elapsedMs = this.#firstDiscardedAt === undefined ? 0 : performance.now() - this.#firstDiscardedAt
    return (
      this.#isHandlerWorking() && this.#discardedBytes < MAX_DISCARDED_BYTES && elapsedMs < MAX_DISCARDING_MS
    )
  }

  #wakeSoon(): void {
    if (this.#isWakeScheduled) return
    this.#isWakeScheduled = true
    setImmediate(() => {
      this.#isWakeScheduled = false
      this.#wake()
    })
  }

  #wake(): void {
    const res = this.#res
    if (this.#mayGoOn()) for (const emitter of [res, this.#compressor]) emitter?.emit('drain')
    if (!this.#hasEnded || !this.#isHandlerWorking()) return
    const others = this.#listenersOfOthers()
    for (const listener of res.listeners('finish') as (() => void)[]) {
      if (others.includes(listener)) continue
      res.off('finish', listener)
      listener.call(res)
    }
  }
}

/**
 * Makes the callback of each later `end` a 'finish' listener. Node 20 does that by itself, but Node 24.21 keeps such
 * callbacks in a private list. See "the callback of end".
 */
function listenForEndCallbacks(res: ServerResponse): void {
  const { end } = res
  res.end = (...args: unknown[]) => {
    let callback = args.at(-1)
    if (typeof callback !== 'function') return Reflect.apply(end, res, args)
    const callOnce = (...results: unknown[]) => {
      const waiting = callback as (...results: unknown[]) => void
      callback = noop
      waiting.apply(res, results)
    }
    res.on('finish', callOnce)
    return Reflect.apply(end, res, args.with(-1, callOnce))
  }
}

/**
 * The compression middleware replaces `res.on`, to put 'drain' listeners on its zlib stream, which it destroys when
 * the client leaves. This keeps later ones on the response, and gives that stream. See "behind compression".
 */
function takeBackDrainListeners(res: EventEmitter): EventEmitter | undefined {
  const { on, addListener } = res
  if (on === addListener) return undefined
  const holder = res.on('drain', noop)
  res.on = (event, listener) => (event === 'drain' ? addListener : on).call(res, event, listener)
  return holder === res ? undefined : holder
}
