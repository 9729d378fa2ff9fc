import { joinPgPool, type PgPool, takeFromPgPool } from './drivers/pg-pool.js'
import { runQuery } from './drivers/pg-query.js'
import { isPglite, joinPglite, type Pglite, sendAsPg, takeFromPglite } from './drivers/pglite.js'
import { sendQuery } from './drivers/stand-in.js'
import { checkFunction, type Derivation, type Derive, type Derived, type Unannotated } from './shared/core.js'
import type { Library } from './shared/library.js'
import type { Nested } from './shared/nested.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'
import type { ScopedTransaction } from './shared/scoped-transaction.js'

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

/** The type of `tx` for a client, as in `TransactionOf<typeof pool>`. */
export type TransactionOf<Client extends FromPg['accepts']> = Derive<FromPg, Client, never>

/**
 * A scoped transaction on the `pg.Pool` or PGlite registered under `name`. It takes its connection at the
 * first statement.
 *
 * @example
 * ```ts
 * import { Pool } from 'pg'
 * import { compose, singleton } from 'scopewire'
 * import { transaction } from 'scopewire/pg'
 *
 * const root = compose({ pool: singleton(() => new Pool()), tx: transaction('pool') })
 * await root.run({}, ({ tx }) => tx.query('DELETE FROM session WHERE expires < now()'))
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromPg, `'${Name}' is not a pg Pool or a PGlite`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(pg, name, options)
}

const pg: Library<PgPool | Pglite, unknown> = {
  subpath: 'pg',
  needs: 'a pg Pool or a PGlite',
  // A pg Client and TypeORM's DataSource have a `connect` too, which lends nothing.
  accepts: (client) =>
    isPglite(client) || ('connect' in client && !('connection' in client || 'driver' in client)),
  database: () => 'postgres',
  take: (client, onLost) => (isPglite(client) ? takeFromPglite(client) : takeFromPgPool(client, onLost)),
  handOver: (client, transaction) => ({
    value: handleOn(transaction, (isPglite(client) ? sendAsPg : sendQuery) as Send),
  }),
  join: (client, ambient) =>
    isPglite(client) ? joinPglite(client, ambient as never) : joinPgPool(client, ambient as never),
}

type Send = (raw: unknown, args: unknown[]) => unknown

function handleOn(transaction: ScopedTransaction, send: Send, nested?: Nested) {
  const way = nested ? transaction.routeIn(nested) : transaction
  return {
    query: (...args: unknown[]) => runQuery(way, args, send),
    savepoint(work: (tx: unknown) => unknown): Promise<unknown> {
      checkFunction('savepoint()', work)
      return transaction.inSavepoint((inner) => work(handleOn(transaction, send, inner)), nested)
    },
  }
}
