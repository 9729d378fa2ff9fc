import { joinMysqlPool, mysqlPoolOn, takeFromMysqlPool } from '../drivers/mysql-pool.js'
import { joinPgPool, takeFromPgPool } from '../drivers/pg-pool.js'
import { runQuery } from '../drivers/pg-query.js'
import { isPglite, joinPglite, pgliteOn, takeFromPglite } from '../drivers/pglite.js'
import { joinPostgresJs, postgresJsOn, takeFromPostgresJs } from '../drivers/postgres-js.js'
import { sendQuery } from '../drivers/stand-in.js'
import { route } from '../shared/ambient.js'
import type { Connection, Database, OnLost } from '../shared/connection.js'
import { isObject } from '../shared/core.js'
import { objections } from '../shared/errors.js'
import type { Library } from '../shared/library.js'
import { inSavepointWith } from '../shared/mode.js'
import type { Nested } from '../shared/nested.js'
import type { Isolation } from '../shared/options.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { type Drizzle, type Work, withClient } from './drizzle-handle.js'

/** What differs between Drizzle's drivers. Each takes its own kind of client, and has its own kind of connection. */
interface Driver {
  readonly database: Database
  take(client: never, onLost: OnLost): Promise<Connection<unknown>>
  /** Stands for the client, and sends everything by `way`. */
  clientOn(client: never, transaction: never, way: never): object
  join(client: never, ambient: never): void
}

const onPg: Driver = {
  database: 'postgres',
  take: takeFromPgPool,
  clientOn: (_, __, way) => ({ query: (...args: unknown[]) => runQuery(way, args, sendQuery) }),
  join: joinPgPool,
}
const onMysql: Driver = {
  database: 'mysql',
  take: takeFromMysqlPool,
  clientOn: (_, transaction, way) => mysqlPoolOn(transaction, way),
  join: joinMysqlPool,
}
const onPostgresJs: Driver = {
  database: 'postgres',
  take: takeFromPostgresJs,
  clientOn: (sql, { name }: ScopedTransaction, way) => postgresJsOn(sql, name, way),
  join: joinPostgresJs,
}
const onPglite: Driver = {
  database: 'postgres',
  take: takeFromPglite,
  clientOn: (_, __, way) => pgliteOn(way),
  join: joinPglite,
}

function findDriver(client: unknown): Driver | undefined {
  if (!isObject(client)) return undefined
  if ('totalCount' in client) return onPg
  if ('getConnection' in client) return onMysql
  if ('begin' in client && 'unsafe' in client) return onPostgresJs
  return isPglite(client) ? onPglite : undefined
}

/** For a database that `objection` has passed. */
const driverOf = (db: Drizzle) => findDriver(db.session.client) as Driver

export const drizzle: Library<Drizzle, unknown> = {
  subpath: 'drizzle',
  needs: 'a Drizzle database',
  accepts: (db) => '$with' in db && isObject(db.session),
  objection(db) {
    if ('nestedIndex' in db) return objections.isTransaction
    const { client, constructor: Session } = db.session
    if (findDriver(client)) return undefined
    const name = Reflect.get(Session, Symbol.for('drizzle:entityKind'))
    if (name === 'NodePgSession' || name === 'MySql2Session') return objections.oneConnection
    return objections.driver(name, 'node-postgres, postgres.js, PGlite and mysql2')
  },
  database: (db) => driverOf(db).database,
  take: (db, onLost) => driverOf(db).take(db.session.client as never, onLost),
  handOver: (db, transaction) => ({ value: handleOn(db, transaction) }),
  join(db, ambient) {
    const { session } = db
    // At the driver's client, because a prepared query keeps that and not the session.
    driverOf(db).join(session.client as never, ambient as never)
    ambient.replace(session, 'transaction', (original, destination) => (work: Work, config?: Config) => {
      const mode = { isolation: config?.isolationLevel, readOnly: config?.accessMode === 'read only' }
      return route(
        destination,
        (joined) => inSavepointWith(joined, mode, (nested) => work(handleOn(db, joined, nested))),
        () => original.call(session, work, config),
      )
    })
  },
}

interface Config {
  isolationLevel?: Isolation
  accessMode?: string
}

function handleOn(db: Drizzle, transaction: ScopedTransaction, nested?: Nested): object {
  const way = nested ? transaction.routeIn(nested) : transaction
  const tx = withClient(
    db,
    driverOf(db).clientOn(db.session.client as never, transaction as never, way as never),
  )
  tx.transaction = (work) =>
    transaction.inSavepoint((inner) => work(handleOn(db, transaction, inner)), nested)
  return tx
}
