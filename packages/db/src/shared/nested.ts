import { type Level, runInside, withCallers } from './callers.js'
import { isObject } from './core.js'
import { undidOtherWork } from './errors.js'
import type { Statements } from './statements.js'

/** Marks the error with which a `unitOfWork` is rolled back. Its consumers run outside its callback. */
const LOAN_ENDED = Symbol.for('scopewire.loanEnded')

/** One nested transaction of a library that lends it to a callback. */
export class Nested implements Level {
  isShared = false
  readonly #statements: Statements
  readonly #path = withCallers([this])

  constructor(statements: Statements) {
    this.#statements = statements
  }

  /** Calls the application's callback. */
  call(work: () => unknown): Promise<unknown> {
    const statements = this.#statements
    statements.openLevels ??= new Set()
    statements.openLevels.add(this)
    return runInside(this.#path, work).finally(() => this.leave())
  }

  /** From now on, a statement from outside the callback is not taken for other work. */
  leave(): void {
    this.#statements.openLevels?.delete(this)
  }

  /** Rules out the commit until the library has ended it. Gives the promise for the application. */
  async follow<Result>(ending: PromiseLike<Result>): Promise<Result> {
    const statements = this.#statements
    statements.unfinishedSavepoints++
    try {
      return await ending
    } catch (error) {
      const wasLent = isObject(error) && LOAN_ENDED in error
      if (this.isShared && !wasLent) statements.fail(undidOtherWork(statements.name))
      statements.survive(error)
      throw error
    } finally {
      statements.unfinishedSavepoints--
    }
  }
}

const STATEMENTS = Symbol('scopewire.statements')

/** Watches each call of `tx.transaction(work)`, at any depth. For Drizzle and TypeORM. */
export function watchNested<Tx>(tx: Tx, statements: Statements): Tx {
  return Object.defineProperties(tx, {
    [STATEMENTS]: { value: statements },
    transaction: { value: transaction, writable: true, configurable: true },
  })
}

function transaction(this: { [STATEMENTS]: Statements }, ...args: unknown[]): Promise<unknown> {
  const statements = this[STATEMENTS]
  const nested = new Nested(statements)
  const watched = args.map((arg) =>
    typeof arg === 'function'
      ? (inner: unknown) => nested.call(() => arg(watchNested(inner, statements)))
      : arg,
  )
  return nested.follow(this.constructor.prototype.transaction.apply(this, watched))
}
