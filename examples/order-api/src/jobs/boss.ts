import pg from 'pg'
import PgBoss from 'pg-boss'
import type { Logger } from 'pino'
import { type Pool, patiently, type Queryable } from '../storage/sql.js'

export const SHIPPING = 'shipping'
export type Shipping = { customerId: string; orderId: string }

/** An unfinished job stands for a charged order, so it must stay. pg-boss has no "never"; this is 60 years. */
export const KEEP_MINUTES = 60 * 365 * 24 * 60

/** Lets pg-boss run its SQL through our pool or a transaction. */
export const through = (db: Queryable): PgBoss.Db => ({
  executeSql: (text, values) => db.query(text, values),
})

export async function startBoss({ pool, logger }: { pool: Pool; logger: Logger }): Promise<PgBoss> {
  // Archiving may take minutes. Other maintenance keeps the pool's time limit, so that a dead connection cannot stall it.
  const dbFor = (text: string): Queryable => (text.includes('pgboss.archive') ? patiently(pool) : pool)
  const boss = new PgBoss({
    db: { executeSql: (text, values) => dbFor(text).query(text, values) },
    migrate: false,
    schedule: false,
    maintenanceIntervalSeconds: 5,
    archiveFailedAfterSeconds: KEEP_MINUTES * 60,
  })
  boss.on('error', (err) => logger.warn({ component: 'boss', err }, 'queue maintenance failed'))
  return boss.start()
}

/** `boss.fetch`, but as quick with any backlog, and with the errors that it would swallow given to `onError`. */
export function fetchJobs(boss: PgBoss, pool: Pool, batchSize: number, onError: (error: unknown) => void) {
  async function executeSql(text: string, values: unknown[]) {
    // After a burst the planner's statistics lag, and it would sort the backlog instead of using our index.
    // SET LOCAL and the fetch must go as one script, and a script takes no parameters, so they are escaped into it.
    const fetch = text.replace(/\$(\d+)/g, (_, n) => pg.escapeLiteral(String(values[n - 1])))
    const script = `SET LOCAL enable_sort = off; SET LOCAL jit = off; SET LOCAL statement_timeout = '5s'; ${fetch}`
    const results = await pool.query(script).catch(onError)
    return [results].flat().at(-1) ?? { rows: [] }
  }
  return boss.fetch<Shipping>(SHIPPING, { batchSize, includeMetadata: true, db: { executeSql } })
}
