import { type Ambient, route } from '../shared/ambient.js'
import type { Connection, OnLost, Route } from '../shared/connection.js'
import { lend } from '../shared/lease.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { type DriverConnection, mysqlConnection } from './connection.js'
import { standIn } from './stand-in.js'

type Query = (...args: unknown[]) => Promise<unknown>

/** The promise API of mysql2. Each of its objects wraps one of the callback API. */
interface PromiseConnection {
  readonly connection: DriverConnection
  query: Query
  execute: Query
  release(): void
}

export interface MysqlPool {
  query: Query
  execute: Query
  getConnection(): Promise<PromiseConnection>
}

const METHODS = ['query', 'execute'] as const

const withPromises = (raw: DriverConnection) => (raw as unknown as { promise(): PromiseConnection }).promise()

export async function takeFromMysqlPool(
  pool: MysqlPool,
  onLost: OnLost,
): Promise<Connection<DriverConnection>> {
  const lent = await pool.getConnection()
  return mysqlConnection(lent.connection, onLost, () => lent.release())
}

/** Stands for a pool, and sends everything by `way`. */
export function mysqlPoolOn(
  transaction: ScopedTransaction<DriverConnection>,
  way: Route<DriverConnection>,
): MysqlPool {
  return {
    query: (...args) => way.run(args[0], (raw) => withPromises(raw).query(...args)),
    execute: (...args) => way.run(args[0], (raw) => withPromises(raw).execute(...args)),
    getConnection: async () => withPromises(standIn(await transaction.connect(), way)),
  }
}

export function joinMysqlPool(pool: MysqlPool, ambient: Ambient<DriverConnection>): void {
  for (const method of METHODS) {
    ambient.replace(
      pool,
      method,
      (original, destination) =>
        (...args: unknown[]) =>
          route(
            destination,
            (transaction) => transaction.run(args[0], (raw) => withPromises(raw)[method](...args)),
            () => original.apply(pool, args),
          ),
    )
  }
  ambient.replace(
    pool,
    'getConnection',
    (original, destination) => () =>
      route(
        destination,
        async (transaction) => withPromises(await lend(transaction, standIn)),
        () => original.call(pool),
      ),
  )
}
