import type { Writable } from 'node:stream'
import type { Knex } from 'knex'
import { type Connection, guarded, watch } from './drivers/connection.js'
import { type Derivation, type Derived, isThenable, noop } from './shared/core.js'
import { objections, over } from './shared/errors.js'
import type { Library } from './shared/library.js'
import { Nested } from './shared/nested.js'
import type { TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'
import type { Statements } from './shared/statements.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromKnex extends Derivation {
  accepts: { transactionProvider: unknown }
  value: Knex.Transaction
}

/** A scoped `Knex.Transaction` on the Knex instance registered under `name`. */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromKnex, `'${Name}' is not a Knex instance`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(knex, name, options)
}

const knex: Library<Knex, Knex.Transaction> = {
  subpath: 'knex',
  needs: 'a Knex instance',
  accepts: (db) => 'transactionProvider' in db,
  objection: (db) => (db.isTransaction ? objections.isTransaction : undefined),
  async begin({ client, userParams }, statements, { isolation, readOnly }) {
    const connection = await client.acquireConnection()
    const unwatch = watch(connection, statements)
    const release = (broken: boolean) => {
      if (broken) connection.__knex__disposed ??= 'closed in the middle of a transaction'
      unwatch(broken)
      return client.releaseConnection(connection)
    }
    try {
      // For both at once, Knex writes a statement that MySQL cannot parse.
      const isApart = isolation && readOnly && client.dialect === 'mysql'
      if (isApart) await client.query(connection, `SET TRANSACTION ISOLATION LEVEL ${isolation}`)
      const isolationLevel = isApart ? undefined : isolation
      const config = { connection, userParams, isolationLevel, readOnly, doNotRejectOnRollback: true }
      const trx = await new Promise<Knex.Transaction>((resolve, reject) => {
        guardedClient(client, connection, statements).transaction(resolve, config).catch(reject)
      })
      // Knex goes on after a BEGIN that failed.
      if (trx.isCompleted()) await trx.executionPromise
      // Otherwise a stream that is opened after the end would wait for ever.
      const acquireConnection = async () => {
        statements.checkOpen()
        return connection
      }
      Object.assign(trx.client, { acquireConnection })
      // `commit` and `rollback` resolve even if they fail. Only `executionPromise` tells.
      const commit = () => trx.commit().then(() => trx.executionPromise)
      const rollback = async () => {
        if (trx.isCompleted()) return client.query(connection, 'ROLLBACK')
        const reason = over(statements.name)
        await trx.rollback(reason)
        await trx.executionPromise.catch((error) => error === reason || Promise.reject(error))
      }
      return { value: trx, commit, rollback, release }
    } catch (error) {
      await release(true)
      throw error
    }
  },
}

type Work = (trx: unknown) => unknown

/** Knex ends a transaction only if its callback gives a promise. Otherwise the application does, by hand. */
function callIn(nested: Nested, work: Work, trx: unknown): unknown {
  let isByHand = false
  const running = nested.call(() => {
    const result = work(trx)
    isByHand = !isThenable(result)
    return result
  })
  if (!isByHand) return running
  nested.leave()
  return undefined
}

/** Knex makes the client of each transaction, nested ones too, from its parent's `constructor.prototype`. */
function guardedClient(client: Knex.Client, own: Connection, statements: Statements) {
  const dialect = client.constructor.prototype
  const prototype = Object.assign(Object.create(dialect), {
    _query(connection: Connection, query: { sql: string }) {
      const send = () => dialect._query.call(this, connection, query)
      // Knex cancels a query from another connection.
      return connection === own ? statements.run(query.sql, send) : send()
    },
    transaction(work: Work, config: unknown, outer: unknown) {
      if (!outer) return dialect.transaction.call(this, work, config)
      const nested = new Nested(statements)
      const trx = dialect.transaction.call(
        this,
        (inner: unknown) => callIn(nested, work, inner),
        config,
        outer,
      )
      trx._promise = nested.follow(trx._promise)
      return trx
    },
    _stream(connection: Connection, query: unknown, rows: Writable, options: unknown) {
      // The transaction fails too, so a stream that nobody listens to need not end the process.
      rows.on('error', noop)
      const lent = 'query' in connection ? guarded(connection, statements) : connection
      return dialect._stream.call(this, lent, query, rows, options)
    },
  })
  prototype.constructor = { prototype }
  return Object.create(client, { constructor: { value: prototype.constructor } })
}
