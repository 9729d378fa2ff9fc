import type { Knex } from 'knex'
import { close, type DriverConnection, mysqlConnection, pgConnection } from '../drivers/connection.js'
import { standIn } from '../drivers/stand-in.js'
import { route } from '../shared/ambient.js'
import type { Connection, Database } from '../shared/connection.js'
import { noop, RESOLVED } from '../shared/core.js'
import { objections, Unsupported } from '../shared/errors.js'
import { type Held, holdOpen } from '../shared/hold-open.js'
import { leaseOf, lend } from '../shared/lease.js'
import type { Library } from '../shared/library.js'
import { knexHandle } from './knex-handle.js'

/** A pool of tarn, which Knex uses. */
interface Pool {
  acquire(): { promise: Promise<object>; abort(): void }
  release(connection: object): boolean
}

function databaseOf({ dialect }: Knex.Client): Database {
  if (dialect === 'postgresql') return 'postgres'
  return dialect === 'mysql' ? 'mysql' : 'other'
}

export const knex: Library<Knex, DriverConnection> = {
  subpath: 'knex',
  needs: 'a Knex instance',
  accepts: (db) => 'transactionProvider' in db,
  objection: (db) => (db.isTransaction ? objections.isTransaction : undefined),
  database: (db) => databaseOf(db.client),
  async take({ client }, onLost) {
    const raw = await client.acquireConnection()
    const giveBack = (broken: boolean) => {
      if (broken) raw.__knex__disposed ??= 'closed in the middle of a transaction'
      return client.releaseConnection(raw)
    }
    const database = databaseOf(client)
    if (database === 'other') return otherConnection(client, raw, giveBack)
    if (database === 'mysql') return mysqlConnection(raw, onLost, giveBack)
    return pgConnection(raw, onLost, (broken) => {
      if (broken) close(raw)
      return giveBack(broken)
    })
  },
  handOver: knexHandle,
  // At the pool, because `withUserParams` copies the client, and those copies share it.
  join({ client }, ambient) {
    if (databaseOf(client) === 'other')
      throw new Unsupported(objections.notAmbient(client.driverName, 'pg and mysql2'))
    const pool: Pool | undefined = client.pool
    if (!pool) throw new Unsupported("it has no pool. Give Knex the option 'connection'.")
    ambient.replace(pool, 'acquire', (original, destination) => () => {
      let real: ReturnType<Pool['acquire']> | undefined
      const plain = () => {
        real = original.call(pool)
        return real.promise
      }
      return {
        promise: route(destination, (joined) => lend(joined, standIn), plain),
        abort: () => real?.abort(),
      }
    })
    ambient.replace(pool, 'release', (original) => (connection: object) => {
      const lease = leaseOf(connection)
      lease?.release()
      return lease ? true : original.call(pool, connection)
    })
    // Knex 2 ends the process when a stream that got no connection closes, as one does whose request was cancelled.
    // See test/stopping.test.ts, which CI also runs on Knex 2.
    ambient.replace(
      client,
      'releaseConnection',
      (original) => (connection?: object) => (connection ? original.call(client, connection) : RESOLVED),
    )
  },
}

/** On SQLite, SQL Server and the rest, Knex's own transaction begins and ends ours. */
function otherConnection(
  client: Knex.Client,
  raw: DriverConnection,
  release: (broken: boolean) => unknown,
): Connection<DriverConnection> {
  let held: Held<Knex.Transaction> | undefined
  return {
    raw,
    async begin({ isolation, readOnly }, _, send) {
      const config = { connection: raw, isolationLevel: isolation, readOnly, doNotRejectOnRollback: true }
      held = await holdOpen<Knex.Transaction>(async (use) => await client.transaction(use, config, undefined))
      // Knex calls `use` even if BEGIN failed.
      if (held.value.isCompleted()) await held.finished
      return send()
    },
    execute: (sql) => client.query(raw, sql),
    commit: async () => held?.commit(),
    rollback: async () => held?.rollback(),
    async release(broken) {
      await held?.release().catch(noop)
      return release(broken)
    },
  }
}
