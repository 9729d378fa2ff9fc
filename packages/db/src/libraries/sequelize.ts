import type { Sequelize } from 'sequelize'
import { type DriverConnection, mysqlConnection, pgConnection } from '../drivers/connection.js'
import { standIn } from '../drivers/stand-in.js'
import { route } from '../shared/ambient.js'
import { objections } from '../shared/errors.js'
import { leaseOf, lend } from '../shared/lease.js'
import type { Library } from '../shared/library.js'
import { isolationNamed } from '../shared/options.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { forgiveDuplicates, type Internals, isFindOrCreate, sequelizeHandle } from './sequelize-handle.js'

type Scoped = ScopedTransaction<DriverConnection>
type Work = (transaction: Internals) => unknown

export const sequelize: Library<Sequelize, DriverConnection> = {
  subpath: 'sequelize',
  needs: 'a Sequelize instance, of version 6',
  accepts: (db) => 'getQueryInterface' in db && 'Transaction' in (db.constructor ?? {}),
  objection(db) {
    const version = String(Reflect.get(db.constructor, 'version'))
    if (!version.startsWith('6.')) return objections.version('Sequelize', version, '6')
    const dialect = db.getDialect()
    return ['postgres', 'mysql', 'mariadb'].includes(dialect)
      ? undefined
      : objections.driver(dialect, 'postgres, mysql and mariadb')
  },
  database: (db) => (db.getDialect() === 'postgres' ? 'postgres' : 'mysql'),
  defaultIsolation: (db) => isolationNamed(Reflect.get(db, 'options').isolationLevel),
  async take(db, onLost, { readOnly }) {
    const pool = db.connectionManager
    // As in Sequelize's own transactions, a read-only one goes to a replica if there is any.
    const raw = (await pool.getConnection({
      type: (readOnly ? 'SELECT' : 'write') as never,
    })) as DriverConnection
    const giveBack = (broken: boolean) => (broken ? pool.destroyConnection(raw) : pool.releaseConnection(raw))
    return (db.getDialect() === 'postgres' ? pgConnection : mysqlConnection)(raw, onLost, giveBack)
  },
  handOver: sequelizeHandle,
  join(db, ambient) {
    const pool = db.connectionManager
    ambient.replace(
      pool,
      'getConnection',
      (original, destination) => (options: never) =>
        route(
          destination,
          (joined) => lend(joined, standIn),
          () => original.call(pool, options),
        ),
    )
    for (const method of ['releaseConnection', 'destroyConnection'] as const) {
      ambient.replace(pool, method, (original) => (connection: object) => {
        const lease = leaseOf(connection)
        return (
          lease ? lease.release(method === 'destroyConnection') : original.call(pool, connection)
        ) as never
      })
    }
    ambient.replace(db, 'transaction', (original, destination) => (...args: unknown[]) => {
      const call = (...given: unknown[]) => Reflect.apply(original, db, given) as Promise<never>
      const [options, work] = (typeof args[0] === 'function' ? [undefined, args[0]] : args) as [
        Options,
        Work?,
      ]
      // With a parent it is a savepoint already.
      if (options?.transaction) return call(...args)
      const asSavepoint = async (joined: Scoped) => {
        if (!work) return adapted(await call(options), joined) as never
        return joined.watchNested(() => call(options, (begun: Internals) => work(adapted(begun, joined))))
      }
      return route(destination, asSavepoint, () => call(...args))
    })
  },
}

type Options = { transaction?: unknown } | undefined

/** For a transaction that the application began, and that has become a savepoint in `joined`. */
function adapted(begun: Internals, joined: Scoped): Internals {
  const { afterCommit, forceCleanup } = begun
  // Its COMMIT only ends the savepoint, so its hooks wait for the real one.
  begun.afterCommit = (hook) => {
    const run = () => hook.call(begun, begun)
    const delayed = () => (joined.state === 'open' ? joined.context.afterCommit(run) : run())
    return afterCommit.call(begun, typeof hook === 'function' ? delayed : hook)
  }
  begun.forceCleanup = () => {
    // Sequelize would run them even though COMMIT failed.
    begun._afterCommitHooks = []
    return forceCleanup.call(begun)
  }
  const lease = leaseOf(begun.connection)
  if (lease && isFindOrCreate(begun)) {
    begun.connection = forgiveDuplicates(begun.connection as DriverConnection, lease as never)
  }
  return begun
}
