import type { Writable } from 'node:stream'
import type { Knex } from 'knex'
import { type Connection, watch } from './drivers/connection.js'
import type { Derivation, Derived } from './shared/core.js'
import { objections, over } from './shared/errors.js'
import type { Library } from './shared/library.js'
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
      trx.client.acquireConnection = async () => {
        statements.checkOpen()
        return connection
      }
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

/** Knex makes the client of each transaction, nested ones too, from its parent's `constructor.prototype`. */
function guardedClient(client: Knex.Client, own: Connection, statements: Statements) {
  const dialect = client.constructor.prototype
  const prototype = Object.create(dialect)
  prototype.constructor = { prototype }
  prototype._query = function (connection: Connection, query: { sql: string }) {
    const send = () => dialect._query.call(this, connection, query)
    // Knex cancels a query from another connection.
    return connection === own ? statements.run(query.sql, send) : send()
  }
  prototype._stream = function (connection: Connection, query: unknown, rows: Writable, options: unknown) {
    let hasFailed = false
    rows.on('error', () => {
      hasFailed = true
    })
    const read = () =>
      new Promise((resolve, reject) => {
        if (rows.destroyed) return resolve(undefined)
        rows.once('close', resolve)
        dialect._stream.call(this, connection, query, rows, options).then(resolve, reject)
      })
    return statements.cursor(read, (error) => rows.destroy(hasFailed ? undefined : (error as Error)))
  }
  return Object.create(client, { constructor: { value: prototype.constructor } })
}
