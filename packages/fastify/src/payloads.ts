import { finished, type Readable } from 'node:stream'

// A generator that is stopped between two events of an event stream never ends, so its clean-up is not waited
// for as other work is.
const CLEAN_UP_MS = 1000

/**
 * The streams that a request has sent, which may run its code after the response. For HEAD and 204, Fastify
 * answers at once and then reads a stream to its end. When the client leaves, it destroys the stream, and a
 * generator behind that still finishes its step and runs its `finally`.
 */
export class Payloads {
  readonly #streams = new Set<Readable>()
  readonly #onChange: () => void
  #isCleanUpOver = false
  #timer: NodeJS.Timeout | undefined

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  add(stream: Readable): void {
    if (this.#streams.has(stream)) return
    const finish = () => {
      if (this.#unfinished().length === 0) this.#stopTimer()
      this.#onChange()
    }
    this.#streams.add(stream.once('end', finish).once('close', finish))
  }

  get areRunning(): boolean {
    return this.#unfinished().some(
      (stream) => isDraining(stream) || (!this.#isCleanUpOver && isClosing(stream)),
    )
  }

  responseOver(): void {
    if (this.#unfinished().length === 0) return
    this.#timer ??= setTimeout(() => {
      this.#isCleanUpOver = true
      this.#onChange()
    }, CLEAN_UP_MS).unref()
  }

  /** Nobody reads a stream that is being drained, and it may be endless. Gives a promise for each. */
  stopDraining(): Promise<unknown>[] {
    const draining = this.#unfinished().filter(isDraining)
    return draining.map((stream) => new Promise((resolve) => finished(stream.destroy(), resolve)))
  }

  /** It would keep the whole request in memory. */
  #stopTimer(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  #unfinished(): Readable[] {
    return [...this.#streams].filter((stream) => !stream.readableEnded && !stream.closed)
  }
}

export function isStream(payload: unknown): payload is Readable {
  const stream = payload as Partial<Readable> | null | undefined
  return typeof stream?.resume === 'function' && typeof stream.once === 'function'
}

const isDraining = (stream: Readable) => stream.readableFlowing === true && !stream.destroyed
const isClosing = (stream: Readable) => stream.destroyed && stream.closed === false
