import { MAX_DELAY_MS } from './core.js'

interface Waiter {
  stopWaiting(): void
}

/** Waits that are worth a warning if they last. Most end in an instant, so they share one timer. */
export class Overdue {
  readonly afterMs: number
  /** Each waits equally long, so the first in is the first due. */
  readonly #due = new Map<Waiter, number>()
  #isArmed = false

  constructor(afterMs: number) {
    this.afterMs = afterMs
  }

  add(waiter: Waiter): void {
    this.#due.set(waiter, performance.now() + this.afterMs)
    if (!this.#isArmed) this.#arm(this.afterMs)
  }

  delete(waiter: Waiter): void {
    this.#due.delete(waiter)
  }

  #arm(delay: number): void {
    this.#isArmed = true
    setTimeout(() => this.#fire(), Math.min(delay, MAX_DELAY_MS)).unref()
  }

  #fire(): void {
    this.#isArmed = false
    for (const [waiter, due] of this.#due) {
      const left = due - performance.now()
      if (left > 0) {
        if (!this.#isArmed) this.#arm(left)
        return
      }
      this.#due.delete(waiter)
      waiter.stopWaiting()
    }
  }
}
