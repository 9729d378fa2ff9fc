import { MAX_DELAY_MS } from '../root/deadline.js'

interface Waiter {
  stopWaiting(): void
}

/** A place in the queue. A Map would hash every request that commits, and keep it from being collected young. */
export interface Wait {
  readonly waiter: Waiter
  readonly due: number
  earlier: Wait | undefined
  later: Wait | undefined
}

/** A queue of waits that get a warning if they last too long. Most end at once, so they share one timer. */
export class Overdue {
  readonly afterMs: number
  /** Each waits equally long, so the first in is the first due. */
  #first: Wait | undefined
  #last: Wait | undefined
  #isArmed = false

  constructor(afterMs: number) {
    this.afterMs = afterMs
  }

  add(waiter: Waiter): Wait {
    const wait = { waiter, due: performance.now() + this.afterMs, earlier: this.#last, later: undefined }
    if (this.#last) this.#last.later = wait
    else this.#first = wait
    this.#last = wait
    if (!this.#isArmed) this.#arm(this.afterMs)
    return wait
  }

  delete(wait: Wait): void {
    const { earlier, later } = wait
    if (earlier === undefined && this.#first !== wait) return
    if (earlier) earlier.later = later
    else this.#first = later
    if (later) later.earlier = earlier
    else this.#last = earlier
    wait.earlier = wait.later = undefined
  }

  #arm(delay: number): void {
    this.#isArmed = true
    setTimeout(() => this.#fire(), Math.min(delay, MAX_DELAY_MS)).unref()
  }

  #fire(): void {
    this.#isArmed = false
    for (let wait = this.#first; wait; wait = this.#first) {
      const left = wait.due - performance.now()
      if (left > 0) {
        if (!this.#isArmed) this.#arm(left)
        return
      }
      this.delete(wait)
      wait.waiter.stopWaiting()
    }
  }
}
