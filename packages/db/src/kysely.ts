import type { CompiledQuery, ConnectionProvider, DatabaseConnection, Kysely, QueryExecutor } from 'kysely'
import { runIterator } from './drivers/iterator.js'
import { watchMysqlStream, watchPg } from './drivers/kysely-loss.js'
import { type Derivation, type Derived, noop } from './shared/core.js'
import { lateAfterSavepoint, objections } from './shared/errors.js'
import { holdOpen } from './shared/hold-open.js'
import type { Library } from './shared/library.js'
import type { TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'
import type { Statements } from './shared/statements.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromKysely extends Derivation {
  accepts: { selectFrom: unknown; startTransaction(): { execute(): Promise<unknown> } }
  value: this['source'] extends { startTransaction(): { execute(): Promise<infer Tx> } } ? Tx : never
}

/** A scoped `ControlledTransaction` on the Kysely instance registered under `name`. */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromKysely, `'${Name}' is not a Kysely instance`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(kysely, name, options)
}

const kysely: Library<Kysely<unknown>, unknown> = {
  subpath: 'kysely',
  needs: 'a Kysely instance, of version 0.28 or later',
  accepts: (db) => 'startTransaction' in db && 'getExecutor' in db,
  objection: (db) => (db.isTransaction ? objections.isTransaction : undefined),
  async begin(db, statements, { isolation, readOnly }) {
    const held = await holdOpen<DatabaseConnection>((use) => db.getExecutor().provideConnection(use))
    const connection = held.value
    const unwatch = watchPg(connection, statements.lost)
    // Kysely has no way to discard a connection. A lost one leaves its pool by itself.
    const release = async (broken: boolean) => {
      if (broken) await connection.executeQuery(ROLLBACK).catch(noop)
      unwatch()
      await held.commit()
    }
    try {
      const { copy, executor } = on(db, guarded(connection, statements))
      let builder = copy.startTransaction()
      if (isolation) builder = builder.setIsolationLevel(isolation)
      if (readOnly) builder = builder.setAccessMode('read only')
      const tx = await builder.execute()
      return {
        value: tx,
        commit() {
          if (statements.hasMadeSavepoint) reportLateQuery(executor, statements)
          return tx.commit().execute()
        },
        rollback: () => tx.rollback().execute(),
        release,
      }
    } catch (error) {
      await release(true)
      throw error
    }
  },
}

const ROLLBACK = {
  sql: 'rollback',
  parameters: [],
  query: { kind: 'RawNode', sqlFragments: ['rollback'], parameters: [] },
  queryId: { queryId: 'rollback' },
} as CompiledQuery

/** A copy of `db` that uses only `connection`, and leaves it to `Statements` to keep them in line. */
function on(db: Kysely<unknown>, connection: DatabaseConnection) {
  const provider: ConnectionProvider = { provideConnection: (work) => work(connection) }
  const executor = db.getExecutor().withConnectionProvider(provider)
  const copy = db.withoutPlugins()
  Object.assign(copy.getExecutor(), provider, { withConnectionProvider: () => executor })
  return { copy, executor }
}

/**
 * Kysely's savepoints take no callback and need no release, so only a query that comes too late shows that one
 * was unfinished. Kysely refuses that query before it reaches the connection.
 */
function reportLateQuery(executor: QueryExecutor, statements: Statements): void {
  const { compileQuery } = executor
  executor.compileQuery = (...args) => {
    executor.compileQuery = compileQuery
    statements.report(lateAfterSavepoint(statements.name))
    return executor.compileQuery(...args)
  }
}

function guarded(connection: DatabaseConnection, statements: Statements): DatabaseConnection {
  const own: DatabaseConnection = {
    executeQuery: (...args) => statements.run(args[0].sql, () => connection.executeQuery(...args)),
    streamQuery: (...args) =>
      runIterator(statements, watchMysqlStream(connection, connection.streamQuery(...args), statements.lost)),
  }
  return new Proxy(connection, {
    get(_, key) {
      const member = Reflect.get(Object.hasOwn(own, key) ? own : connection, key)
      // A driver's own methods use private fields, which a proxy lacks.
      return typeof member === 'function' ? member.bind(connection) : member
    },
  })
}
