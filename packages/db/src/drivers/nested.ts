import type { Statements } from '../shared/statements.js'

const STATEMENTS = Symbol('scopewire.statements')

interface Watched {
  [STATEMENTS]: Statements
}

/** Tells `statements` of each call of `tx.transaction(work)`, at any depth. For Drizzle and TypeORM. */
export function watchNested<Tx>(tx: Tx, statements: Statements): Tx {
  // Not enumerable, since TypeORM's and Drizzle's objects get logged and copied.
  return Object.defineProperties(tx, {
    [STATEMENTS]: { value: statements },
    transaction: { value: transaction, writable: true, configurable: true },
  })
}

function transaction(this: Watched, ...args: unknown[]): Promise<unknown> {
  const statements = this[STATEMENTS]
  const watched = args.map((arg) =>
    typeof arg === 'function' ? (inner: unknown) => arg(watchNested(inner, statements)) : arg,
  )
  return statements.nested(Object.getPrototypeOf(this).transaction.apply(this, watched))
}
