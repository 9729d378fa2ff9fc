import type { Nested } from './nested.js'

interface Waiter {
  readonly nested: Nested
  start(): void
  fail(error: unknown): void
}

/** SQL can only nest savepoints, so nested transactions that are side by side take turns. */
export class Turns {
  /** Those that have their turn, each inside the one before it. */
  readonly active: Nested[] = []
  readonly #waiting = new Set<Waiter>()

  get hasWaiters(): boolean {
    return this.#waiting.size > 0
  }

  /** Gives a promise only if it must wait. Its `parent` must be set. */
  take(nested: Nested): Promise<void> | undefined {
    if (this.#isNext(nested)) return void this.#give(nested)
    nested.state = 'waiting'
    return new Promise((start, fail) => this.#waiting.add({ nested, start, fail }))
  }

  end(nested: Nested): void {
    const place = this.active.indexOf(nested)
    if (place >= 0) this.active.splice(place, 1)
    for (const waiter of this.#waiting) {
      if (!this.#isNext(waiter.nested)) continue
      this.#waiting.delete(waiter)
      this.#give(waiter.nested)
      waiter.start()
      return
    }
  }

  failWaiters(error: unknown): void {
    for (const { fail } of this.#waiting) fail(error)
    this.#waiting.clear()
  }

  #isNext({ parent }: Nested): boolean {
    const innermost = this.active.at(-1)
    return innermost === undefined || innermost.contains(parent)
  }

  #give(nested: Nested): void {
    nested.state = 'ready'
    this.active.push(nested)
  }
}
