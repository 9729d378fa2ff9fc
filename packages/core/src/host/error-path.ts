import { AsyncLocalStorage } from 'node:async_hooks'

const storage = new AsyncLocalStorage<ErrorPath>()
let inUse = 0

/**
 * Tells an error handler's calls on a response from those of a handler that is still writing to it.
 * AsyncLocalStorage slows every promise on Node 20, so it is on only while some response has two such writers.
 */
export class ErrorPath {
  #hasEnded = false

  constructor() {
    inUse++
  }

  /** Whether the running code was started by `run`. */
  get isCurrent(): boolean {
    return storage.getStore() === this
  }

  run<T>(work: () => T): T {
    return this.#hasEnded ? work() : storage.run(this, work)
  }

  end(): void {
    if (this.#hasEnded) return
    this.#hasEnded = true
    if (--inUse === 0) storage.disable()
  }
}
