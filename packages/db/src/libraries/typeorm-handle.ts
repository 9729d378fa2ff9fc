// The `tx` of scopewire/typeorm: the manager of a query runner that takes itself to be in a transaction already.

import { AsyncLocalStorage } from 'node:async_hooks'
import type { DataSource, EntityManager, QueryRunner } from 'typeorm'
import type { DriverConnection } from '../drivers/connection.js'
import { standIn } from '../drivers/stand-in.js'
import type { Handle } from '../shared/connection.js'
import { RESOLVED } from '../shared/core.js'
import { unfinished } from '../shared/errors.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'

type Scoped = ScopedTransaction<DriverConnection>
type Runner = QueryRunner & { isTransactionActive: boolean; transactionDepth: number }
type Work = (manager: EntityManager) => unknown

/** The runner whose subscribers are being told that it starts. Their statements go first, and others wait. */
const starting = new AsyncLocalStorage<QueryRunner>()

export function typeormHandle(source: DataSource, transaction: Scoped): Handle {
  const runner = source.createQueryRunner() as Runner
  let lending: Promise<DriverConnection> | undefined
  let started: Promise<DriverConnection> | undefined
  const lend = () => {
    lending ??= transaction.connect().then((raw) => standIn(raw, transaction))
    return lending
  }
  const announce = async () => {
    await runner.broadcaster.broadcast('BeforeTransactionStart')
    await runner.broadcaster.broadcast('AfterTransactionStart')
    return lend()
  }
  const hasStartHooks = source.subscribers.some(
    (each) => each.beforeTransactionStart || each.afterTransactionStart,
  )
  runner.connect = () => {
    if (hasStartHooks && starting.getStore() === runner) return lend()
    started ??= hasStartHooks ? starting.run(runner, announce) : lend()
    return started
  }
  // `manager.release()` would otherwise mark the runner as released in the middle of its transaction.
  runner.release = () => RESOLVED
  runner.isTransactionActive = true
  runner.transactionDepth = 1
  takeTurns(runner.manager, transaction)

  /** Subscribers hear only of a transaction that `tx` has sent a statement in. */
  const isHeard = () => started !== undefined && source.subscribers.length > 0
  return {
    value: runner.manager,
    beforeCommit() {
      if (runner.transactionDepth > 1) throw unfinished(transaction.name)
      return isHeard() ? runner.broadcaster.broadcast('BeforeTransactionCommit') : undefined
    },
    afterEnd(isCommitted) {
      if (!isHeard()) return undefined
      runner.isTransactionActive = false
      return isCommitted ? runner.broadcaster.broadcast('AfterTransactionCommit') : tellOfRollback(runner)
    },
  }
}

async function tellOfRollback({ broadcaster }: QueryRunner): Promise<void> {
  await broadcaster.broadcast('BeforeTransactionRollback')
  await broadcaster.broadcast('AfterTransactionRollback')
}

/** TypeORM names a savepoint by counting those that are open, so each must have its turn before it is counted. */
function takeTurns(manager: EntityManager, transaction: Scoped): void {
  const original = manager.transaction
  manager.transaction = (...args: unknown[]) =>
    transaction.watchNested(async (nested) => {
      const { savepoints } = transaction
      const around = (work: Work) => (inner: EntityManager) =>
        savepoints.afterInner(nested, (async () => work(inner))())
      await savepoints.takeTurn(nested)
      return Reflect.apply(
        original,
        manager,
        args.map((each) => (typeof each === 'function' ? around(each as Work) : each)),
      )
    })
}
