// A stream that a request has sent may run the request's code after the response is over, so the scope waits for it:
//
// - For a HEAD request or a 204, Fastify answers at once and then reads a Node stream to its end ("draining").
// - When the client leaves, Fastify destroys a Node stream or cancels a web stream. A generator behind that stream
//   still finishes its current step and runs its `finally` ("closing").
import { finished, type Readable } from 'node:stream'

// A generator that is stopped between two events of an event stream never ends, so closing is given only this long.
const CLOSING_MS = 1000

/** readable-stream 2 and 3 lack the getters `readableEnded` and `closed`, and version 2 also `readableFlowing`. */
type NodeStream = Readable & { _readableState?: { endEmitted?: boolean; flowing?: boolean | null } }
type Stream = NodeStream | ReadableStream

/** The stream that Fastify will read for this payload, if any. The tests are the ones that Fastify makes. */
export function streamIn(payload: unknown): Stream | undefined {
  if (typeof payload !== 'object' || payload === null) return undefined
  const { resume, once, getReader } = payload as Partial<Readable & ReadableStream>
  if (typeof resume === 'function' && typeof once === 'function') return payload as NodeStream
  if (typeof getReader === 'function') return payload as ReadableStream
  const isResponse = (payload as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === 'Response'
  return isResponse ? streamIn((payload as Response).body) : undefined
}

/** The streams that one request has sent. */
export class Payloads {
  readonly #known = new Set<Stream>()
  /** The Node streams that have emitted neither 'end' nor 'close'. */
  readonly #open = new Set<NodeStream>()
  /** How many calls of a web stream's `cancel` have not settled. */
  #cancelling = 0
  readonly #onChange: () => void
  #isResponseOver = false
  #isClosingTimeOver = false
  #timer: NodeJS.Timeout | undefined

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  add(stream: Stream): void {
    if (this.#known.has(stream)) return
    this.#known.add(stream)
    if ('resume' in stream) this.#watchNodeStream(stream)
    else this.#watchWebStream(stream)
  }

  get areRunning(): boolean {
    const unfinished = this.#unfinished()
    const areClosing = this.#cancelling > 0 || unfinished.some(({ destroyed }) => destroyed)
    return unfinished.some(isDraining) || (areClosing && !this.#isClosingTimeOver)
  }

  responseOver(): void {
    this.#isResponseOver = true
    this.#updateTimer()
  }

  /** Nobody needs a stream that is being drained, and it may be endless. Gives a promise of the end of each. */
  stopDraining(): Promise<unknown>[] {
    const draining = this.#unfinished().filter(isDraining)
    return draining.map((stream) => {
      stream.destroy()
      // A stream that lacks `closed` may never say that it has closed, as those of readable-stream 2 do not.
      return stream.closed === undefined
        ? Promise.resolve()
        : new Promise((resolve) => finished(stream, resolve))
    })
  }

  #watchNodeStream(stream: NodeStream): void {
    const finish = () => {
      this.#open.delete(stream)
      this.#changed()
    }
    this.#open.add(stream)
    stream.once('end', finish).once('close', finish)
  }

  /** A web stream has no event for the end of its clean-up. Only the promise that `cancel` gives tells of that. */
  #watchWebStream(stream: ReadableStream): void {
    const { getReader } = stream
    this.#watchCancel(stream)
    replaceMethod(stream, 'getReader', (...args) => {
      const reader = Reflect.apply(getReader, stream, args)
      this.#watchCancel(reader)
      return reader
    })
  }

  #watchCancel(target: { cancel(reason?: unknown): Promise<void> }): void {
    const { cancel } = target
    replaceMethod(target, 'cancel', (reason) => {
      this.#cancelling++
      this.#updateTimer()
      return cancel.call(target, reason).finally(() => {
        this.#cancelling--
        this.#changed()
      })
    })
  }

  #changed(): void {
    this.#updateTimer()
    this.#onChange()
  }

  /** The timer runs only while it is needed, because it keeps the whole request in memory. */
  #updateTimer(): void {
    if (this.#cancelling === 0 && this.#unfinished().length === 0) {
      clearTimeout(this.#timer)
      this.#timer = undefined
    } else if (this.#isResponseOver) {
      this.#timer ??= setTimeout(() => {
        this.#isClosingTimeOver = true
        this.#onChange()
      }, CLOSING_MS).unref()
    }
  }

  #unfinished(): NodeStream[] {
    return [...this.#open].filter((stream) => !stream._readableState?.endEmitted && !stream.closed)
  }
}

function isDraining(stream: NodeStream): boolean {
  return (stream.readableFlowing ?? stream._readableState?.flowing) === true && !stream.destroyed
}

function replaceMethod(target: object, name: string, value: (...args: unknown[]) => unknown): void {
  Reflect.defineProperty(target, name, { value, configurable: true, writable: true })
}
