/** A longer delay would make Node's timers fire at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1

/** One time limit that several waits share. Call `clear` afterwards, or its timer keeps the process alive. */
export class Deadline {
  #timer: NodeJS.Timeout | undefined
  readonly #passed: Promise<false>

  constructor(ms: number) {
    this.#passed = new Promise((resolve) => {
      this.#timer = setTimeout(resolve, Math.min(ms, MAX_DELAY_MS), false)
    })
  }

  /**
   * Whether `work`, which must not reject, finishes in time. Work that waits for no timer or I/O always does, even
   * after the deadline.
   */
  async meets(work: Promise<unknown>): Promise<boolean> {
    const finished = work.then(() => true)
    const late = this.#passed.then(() => new Promise<false>((resolve) => setImmediate(resolve, false)))
    return Promise.race([finished, late])
  }

  clear(): void {
    clearTimeout(this.#timer)
  }
}
