import type { DatabaseConnection, Driver, Kysely, TransactionSettings } from 'kysely'
// As a whole, so that a version without these names still loads, and is refused by name.
import * as installed from 'kysely'
import { pgConnection } from '../drivers/connection.js'
import { runIterator } from '../drivers/iterator.js'
import { settingsOf } from '../drivers/pg-begin.js'
import { route } from '../shared/ambient.js'
import type { Connection, OnLost, Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { lateAfterSavepoint, noReadOnly, objections, Unsupported } from '../shared/errors.js'
import { leaseOf, lend } from '../shared/lease.js'
import type { Library } from '../shared/library.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { pgClientOf, propsOf, watchMysqlStream } from './kysely-private.js'

type Scoped = ScopedTransaction<DatabaseConnection>

/** The driver's methods for savepoints, with the statement that each stands for. */
const SAVEPOINT_METHODS = [
  ['savepoint', 'SAVEPOINT'],
  ['rollbackToSavepoint', 'ROLLBACK TO'],
  ['releaseSavepoint', 'RELEASE'],
] as const

export const kysely: Library<Kysely<unknown>, DatabaseConnection> = {
  subpath: 'kysely',
  needs: 'a Kysely instance, of version 0.28 or later',
  accepts: (db) => 'startTransaction' in db && 'getExecutor' in db,
  objection: (db) => (db.isTransaction ? objections.isTransaction : undefined),
  database(db) {
    if (hasAdapter(db, 'PostgresAdapter')) return 'postgres'
    return hasAdapter(db, 'MysqlAdapter') ? 'mysql' : 'other'
  },
  async take(db, onLost) {
    const { driver } = propsOf(db)
    const raw = await driver.acquireConnection()
    const client = await pgClientOf(raw)
    if (!client) return otherConnection(driver, raw)
    const giveBack = (broken: boolean) => (broken ? client.release(true) : driver.releaseConnection(raw))
    return { ...pgConnection(client, onLost, giveBack), raw }
  },
  handOver: (db, transaction) => ({ value: handleOn(db, transaction) }),
  join(db, ambient) {
    if (hasAdapter(db, 'MssqlAdapter'))
      throw new Unsupported(objections.notAmbient('tedious', 'those for PostgreSQL, MySQL and SQLite'))
    const driver = propsOf(db).driver as Required<Driver>
    const lendTo = (joined: Scoped) => lend(joined, (_, way) => connectionOn(way, joined.statements.lost))
    ambient.replace(
      driver,
      'acquireConnection',
      (original, destination) =>
        (...args: []) =>
          route(destination, lendTo, () => original.apply(driver, args)),
    )
    ambient.replace(
      driver,
      'releaseConnection',
      (original) =>
        async (connection: DatabaseConnection, ...rest: []) => {
          const lease = leaseOf(connection)
          return lease ? lease.release() : original.call(driver, connection, ...rest)
        },
    )
    /** On a stand-in, a method of the driver counts as the statement that `sqlFor` gives. */
    const translate = (method: keyof Driver, sqlFor: (argument: never) => string) =>
      ambient.replace(driver, method, (original) => async (connection: object, ...args: unknown[]) => {
        const send = (real: object) => Reflect.apply(original, driver, [real, ...args])
        const lease = leaseOf(connection)
        return lease ? lease.run(sqlFor(args[0] as never), send) : send(connection)
      })
    translate(
      'beginTransaction',
      (mode: TransactionSettings) =>
        `START TRANSACTION ${mode.isolationLevel ?? ''} ${mode.accessMode ?? ''}`,
    )
    translate('commitTransaction', () => 'COMMIT')
    translate('rollbackTransaction', () => 'ROLLBACK')
    for (const [method, sql] of SAVEPOINT_METHODS) translate(method, (name: string) => `${sql} ${name}`)
  },
}

/** By name, because the application may have loaded another copy of Kysely. */
function hasAdapter(db: Kysely<unknown>, name: string): boolean {
  for (let step: object | null = db.getExecutor().adapter; step; step = Object.getPrototypeOf(step)) {
    if (step.constructor.name.includes(name)) return true
  }
  return false
}

/** On any driver but pg, Kysely's own driver begins and ends the transaction. */
function otherConnection(driver: Driver, raw: DatabaseConnection): Connection<DatabaseConnection> {
  return {
    raw,
    async begin(opening, _, send) {
      let isModeRead = false
      const mode = {
        isolationLevel: opening.isolation,
        get accessMode() {
          isModeRead = true
          return opening.readOnly ? 'read only' : undefined
        },
      }
      await driver.beginTransaction(raw, mode as TransactionSettings)
      // SQLite's driver, for one, ignores it.
      if (opening.readOnly && !isModeRead) throw noReadOnly()
      for (const { text, values = [] } of settingsOf(opening))
        await raw.executeQuery(installed.CompiledQuery.raw(text, [...values]))
      return send()
    },
    execute: (sql) => raw.executeQuery(installed.CompiledQuery.raw(sql)),
    commit: () => driver.commitTransaction(raw),
    rollback: () => driver.rollbackTransaction(raw),
    // Kysely has no way to discard a connection. A lost one leaves its pool by itself.
    async release(broken) {
      if (broken) await driver.rollbackTransaction(raw).catch(noop)
      await driver.releaseConnection(raw)
    },
  }
}

function connectionOn(way: Route<DatabaseConnection>, onLost: OnLost): DatabaseConnection {
  return {
    executeQuery: async (...args) =>
      (await way.run(args[0].sql, (raw) => raw.executeQuery<never>(...args))) ?? { rows: [] },
    streamQuery: (...args) =>
      runIterator(way, (raw) => watchMysqlStream(raw, raw.streamQuery<never>(...args), onLost)),
  }
}

function handleOn(db: Kysely<unknown>, transaction: Scoped): object {
  const props = propsOf(db)
  const connection = connectionOn(transaction, transaction.statements.lost)
  let mayBeInSavepoint = false
  const executor = db.getExecutor().withConnectionProvider({
    provideConnection(work) {
      // Kysely's savepoints take no callback and need no release, so only a late query shows that one was unfinished.
      if (mayBeInSavepoint && transaction.state === 'committed') {
        mayBeInSavepoint = false
        transaction.context.report(lateAfterSavepoint(transaction.name))
      }
      return work(connection)
    },
  })
  const driver: Partial<Driver> = {
    commitTransaction: async () => void (await transaction.execute('COMMIT')),
    rollbackTransaction: async () => void (await transaction.execute('ROLLBACK')),
  }
  for (const [method, sql] of SAVEPOINT_METHODS) {
    driver[method] = (_, name, compile) => {
      mayBeInSavepoint = true
      return transaction.run(`${sql} ${name}`, async (raw) => props.driver[method]?.(raw, name, compile))
    }
  }
  const own = { ...props, executor, driver, connection: { connection, release: noop } }
  return Object.defineProperties(new installed.ControlledTransaction(own as never), {
    isCommitted: { get: () => transaction.state === 'committed' },
    isRolledBack: { get: () => transaction.state === 'rolled back' || transaction.statements.isRolledBack },
  })
}
