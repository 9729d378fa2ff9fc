// The `tx` of scopewire/sequelize: one of Sequelize's transactions, whose `connection` is a promise that is made
// when it is first read. Sequelize awaits that member before each statement.

import type { Sequelize, Transaction } from 'sequelize'
import type { DriverConnection } from '../drivers/connection.js'
import { standIn } from '../drivers/stand-in.js'
import type { Handle, Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { unfinished } from '../shared/errors.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'

/** Members of Sequelize 6's `Transaction` that its types leave out. */
export interface Internals extends Transaction {
  connection: DriverConnection | Promise<DriverConnection>
  savepoints: Internals[]
  finished?: string
  options: object
  _afterCommitHooks: ((transaction: Transaction) => unknown)[]
  cleanup(): unknown
  forceCleanup(): unknown
  setDeferrable(): unknown
}

const DUPLICATE_KEY = 1062

export function sequelizeHandle(db: Sequelize, transaction: ScopedTransaction<DriverConnection>): Handle {
  const { isolation, readOnly = false } = transaction.plan
  const options = { readOnly, ...(isolation && { isolationLevel: isolation.toUpperCase() }) }
  const tx: Internals = new (Reflect.get(db.constructor, 'Transaction'))(db, options)
  let lending: Promise<DriverConnection> | undefined
  const lend = () => {
    lending ??= transaction.connect().then((raw) => standIn(raw, transaction))
    return lending
  }
  // Not enumerable, so that copying or logging `tx` takes no connection.
  Object.defineProperty(tx, 'connection', { get: lend })
  tx.cleanup = noop
  // Called when a `commit()` by hand is refused. Sequelize would then run the hooks all the same.
  tx.forceCleanup = () => tx._afterCommitHooks.splice(0)
  if (transaction.plan.database === 'mysql') watchForFindOrCreate(tx, transaction)
  return {
    value: tx,
    beforeCommit() {
      if (tx.savepoints.some(isUnfinished)) throw unfinished(transaction.name)
      return undefined
    },
    afterEnd(isCommitted) {
      tx.finished = isCommitted ? 'commit' : 'rollback'
      return isCommitted && tx._afterCommitHooks.length > 0 ? runHooks(tx) : undefined
    },
  }
}

async function runHooks(tx: Internals): Promise<void> {
  for (const hook of tx._afterCommitHooks) await hook.call(tx, tx)
}

/** `findOrCreate` makes a transaction from its own options, which have a `where`. */
export const isFindOrCreate = ({ options }: Internals) => 'where' in options

/** `findOrCreate` never ends the one that it nests. */
function isUnfinished(child: Internals): boolean {
  return !(child.finished || isFindOrCreate(child)) || child.savepoints.some(isUnfinished)
}

/** A nested transaction adds itself to its parent's `savepoints`. It calls `setDeferrable` once it has begun. */
function watchForFindOrCreate(parent: Internals, way: Route<DriverConnection>): void {
  const push = (child: Internals) => {
    const { setDeferrable } = child
    child.setDeferrable = () => {
      if (isFindOrCreate(child))
        child.connection = forgiveDuplicates(child.connection as DriverConnection, way)
      return setDeferrable.call(child)
    }
    watchForFindOrCreate(child, way)
    return Array.prototype.push.call(parent.savepoints, child)
  }
  Object.defineProperty(parent.savepoints, 'push', { value: push })
}

/**
 * On MySQL, a `findOrCreate` that loses a race catches the duplicate key and reads the winner's row. That error
 * undoes only its own statement, so here it does not rule out the commit.
 */
export function forgiveDuplicates(like: DriverConnection, way: Route<DriverConnection>): DriverConnection {
  return standIn(like, {
    cursor: (read, stop) => way.cursor(read, stop),
    async run(statement, send) {
      let duplicate: unknown
      const forgive = (error: { errno?: number }) => {
        if (error.errno !== DUPLICATE_KEY) throw error
        duplicate = error
        return undefined
      }
      const result = await way.run(statement, (raw) => Promise.resolve(send(raw)).catch(forgive))
      if (duplicate) throw duplicate
      return result
    },
  })
}
