import { type Connection, guarded, watch } from './drivers/connection.js'
import { connect, hold, type PgPool } from './drivers/pg-pool.js'
import { isPglite } from './drivers/pglite.js'
import { beginOnPostgresJs, type PostgresJs } from './drivers/postgres-js.js'
import { type Derivation, type Derived, isObject } from './shared/core.js'
import { objections } from './shared/errors.js'
import { committedUnseen, holdOpen } from './shared/hold-open.js'
import type { Begun, Library } from './shared/library.js'
import { watchNested } from './shared/nested.js'
import type { TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'
import type { Statements } from './shared/statements.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromDrizzle extends Derivation {
  accepts: { $with: unknown; transaction(work: never): unknown }
  value: this['source'] extends { transaction(work: (tx: infer Tx) => never): unknown } ? Tx : unknown
}

/** A scoped Drizzle transaction on the database registered under `name`. */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromDrizzle, `'${Name}' is not a Drizzle database`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(drizzle, name, options)
}

interface Database {
  readonly session: { readonly client?: unknown }
}

/** Begins with Drizzle's own `transaction`, on a session that has `client` in place of the database's. */
type BeginOn = (client: object) => Promise<Begun<unknown>>
type Driver = (client: never, statements: Statements, beginOn: BeginOn) => Promise<Begun<unknown>>

const drizzle: Library<Database, unknown> = {
  subpath: 'drizzle',
  needs: 'a Drizzle database',
  accepts: (db) => '$with' in db && isObject(db.session),
  objection(db) {
    if ('nestedIndex' in db) return objections.isTransaction
    const { client, constructor: Session } = db.session
    if (driverOf(client)) return undefined
    const name = Reflect.get(Session, Symbol.for('drizzle:entityKind'))
    if (name === 'NodePgSession' || name === 'MySql2Session') return objections.oneConnection
    return objections.driver(name, 'node-postgres, postgres.js, PGlite and mysql2')
  },
  begin({ session }, statements, { isolation, readOnly }) {
    const accessMode = readOnly ? 'read only' : undefined
    const config = isolation || readOnly ? { isolationLevel: isolation, accessMode } : undefined
    const beginOn: BeginOn = (client) =>
      holdOpen((use) =>
        Object.create(session, { client: { value: client } }).transaction(
          (tx: unknown) => use(watchNested(tx, statements)),
          config,
        ),
      )
    return (driverOf(session.client) as Driver)(session.client as never, statements, beginOn)
  },
}

function driverOf(client: unknown): Driver | undefined {
  if (!isObject(client)) return undefined
  if ('totalCount' in client) return onPg
  if ('getConnection' in client) return onMysql
  if ('begin' in client && 'unsafe' in client) return onPostgresJs
  return isPglite(client) ? onPglite : undefined
}

async function onPg(pool: PgPool, statements: Statements, beginOn: BeginOn) {
  const client = await connect(pool)
  const release = hold(client, statements)
  return onConnection(beginOn(guarded(client, statements)), release)
}

interface MysqlPool {
  getConnection(): Promise<{ connection: Connection & { promise(): object }; release(): void }>
}

async function onMysql(pool: MysqlPool, statements: Statements, beginOn: BeginOn) {
  const lent = await pool.getConnection()
  const unwatch = watch(lent.connection, statements)
  return onConnection(beginOn(guarded(lent.connection, statements).promise()), (broken) => {
    unwatch(broken)
    lent.release()
  })
}

/** Drizzle keeps a connection for ever if BEGIN fails, so it is given one that we take and give back. */
async function onConnection(beginning: Promise<Begun<unknown>>, release: (broken: boolean) => void) {
  try {
    return { ...(await beginning), release }
  } catch (error) {
    release(true)
    throw error
  }
}

function onPostgresJs(sql: PostgresJs, statements: Statements, beginOn: BeginOn) {
  const begin: PostgresJs['begin'] = (work) => beginOnPostgresJs(sql, statements, work)
  return committedUnseen(beginOn({ begin }), statements)
}

function onPglite(
  db: { transaction(work: (tx: Connection) => unknown): unknown },
  statements: Statements,
  beginOn: BeginOn,
) {
  const transaction: typeof db.transaction = (work) => db.transaction((tx) => work(guarded(tx, statements)))
  return committedUnseen(beginOn({ transaction }), statements)
}
