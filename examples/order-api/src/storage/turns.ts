/** A first-come semaphore whose waiters can leave the line. */
export class Turns {
  #free: number
  readonly #waiting = new Set<() => void>()

  constructor(size: number) {
    this.#free = size
  }

  /** Resolves to true with a turn, or to false if the signal fires or the time runs out first. */
  async take(timeoutMs: number, signal?: AbortSignal): Promise<boolean> {
    if (signal?.aborted) return false
    if (this.#free > 0) {
      this.#free--
      return true
    }
    return new Promise((resolve) => {
      const settle = (granted: boolean) => {
        this.#waiting.delete(grant)
        clearTimeout(timer)
        signal?.removeEventListener('abort', leave)
        resolve(granted)
      }
      const grant = () => settle(true)
      const leave = () => settle(false)
      const timer = setTimeout(leave, timeoutMs)
      signal?.addEventListener('abort', leave)
      this.#waiting.add(grant)
    })
  }

  giveBack(): void {
    const [next] = this.#waiting
    if (next) next()
    else this.#free++
  }
}
