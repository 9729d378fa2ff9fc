import { connect, hold, type PgClient, type PgPool } from './drivers/pg-pool.js'
import { runQuery } from './drivers/pg-query.js'
import { Savepoints } from './drivers/pg-savepoints.js'
import { beginOnPglite, isPglite, type Pglite } from './drivers/pglite.js'
import type { Path } from './shared/callers.js'
import { checkFunction, type Derivation, type Derived } from './shared/core.js'
import { committedUnseen } from './shared/hold-open.js'
import type { Begun, Library } from './shared/library.js'
import type { TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'
import type { ScopedTransaction } from './shared/scoped-transaction.js'
import type { Statements } from './shared/statements.js'

export type { TransactionOptions }

/** What consumers get. On a `pg.Pool`, `query` also has all the signatures of the pool's own. */
export interface Transaction {
  query<Row = Record<string, unknown>>(
    query: string | { text: string; values?: unknown[] },
    values?: unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null }>
  /** If `work` rejects, its statements are undone, the transaction can go on, and the error is passed on. */
  savepoint<Result>(work: (tx: this) => Result): Promise<Awaited<Result>>
}

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromPg extends Derivation {
  accepts:
    | { connect(): Promise<{ query: unknown; release: unknown }> }
    | { runExclusive: unknown; transaction: unknown }
  value: this['source'] extends { totalCount: number; query: infer Query }
    ? { query: Query } & Transaction
    : Transaction
}

/**
 * A scoped transaction on the `pg.Pool` or PGlite registered under `name`. It takes its connection at the
 * first query.
 */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromPg, `'${Name}' is not a pg Pool or a PGlite`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(pg, name, options, lazily)
}

type Connection = Pick<PgClient, 'query'>

const pg: Library<PgPool | Pglite, Connection> = {
  subpath: 'pg',
  needs: 'a pg Pool or a PGlite',
  // A pg Client and TypeORM's DataSource have a `connect` too, which lends nothing.
  accepts: (client) =>
    isPglite(client) || ('connect' in client && !('connection' in client || 'driver' in client)),
  isFree: (pool) => !isPglite(pool) && (pool.idleCount ?? 0) > (pool.waitingCount ?? 0),
  begin(pool, statements, { isolation, readOnly }) {
    const modes = `${isolation ? ` ISOLATION LEVEL ${isolation}` : ''}${readOnly ? ' READ ONLY' : ''}`
    return isPglite(pool)
      ? committedUnseen(beginOnPglite(pool, modes), statements)
      : beginOnPool(pool, statements, modes)
  },
}

async function beginOnPool(pool: PgPool, statements: Statements, modes: string): Promise<Begun<Connection>> {
  const client = await connect(pool)
  const release = hold(client, statements)
  try {
    await client.query(`BEGIN${modes}`)
  } catch (error) {
    release(true)
    throw error
  }
  return {
    value: client,
    commit: () => statements.run('COMMIT', () => client.query('COMMIT')),
    rollback: () => client.query('ROLLBACK'),
    release,
  }
}

function lazily(scoped: ScopedTransaction<PgPool | Pglite, Connection>) {
  const { statements } = scoped
  let connection: Connection | undefined
  let beginning: Promise<Connection> | undefined
  let own: Savepoints | undefined

  const send = (args: unknown[]): unknown => {
    if (connection) return connection.query(...(args as [unknown]))
    beginning ??= scoped.begin()
    return beginning.then((begun) => {
      connection = begun
      return send(args)
    })
  }
  const handleAt = (path: Path) => ({
    query(...args: unknown[]) {
      own?.noteStatement(path)
      return runQuery(statements, args, send)
    },
    savepoint(work: (tx: unknown) => unknown) {
      checkFunction('savepoint()', work)
      own ??= new Savepoints(statements, (sql) => statements.run(sql, () => send([sql])))
      return own.run(path, (inside) => work(handleAt(inside)))
    },
  })
  return handleAt([])
}
