import type { Logger } from 'pino'
import type { Config } from '../config.js'
import { installQueue } from '../jobs/install.js'
import { seedDemo } from './demo.js'
import { migrate } from './migrations.js'
import { openPostgres } from './postgres.js'
import { type Pool, patiently, type Queryable, type Statement } from './sql.js'

const unusable = (config: Config) => (cause: unknown) => {
  throw new Error(`${config.DATABASE_URL ? 'DATABASE_URL' : 'DATA_DIR'} cannot be used`, { cause })
}

export async function openPool({ config, logger }: { config: Config; logger: Logger }): Promise<Pool> {
  if (config.DATABASE_URL) return openPostgres(config.DATABASE_URL, config.POOL_SIZE, logger)
  const { openPglite } = await import('./pglite.js')
  return openPglite(config.DATA_DIR).catch(unusable(config))
}

type Tx = Queryable<Statement>
type WithTx = (work: (tx: Tx) => Promise<void>) => Promise<void>

/** Brings the tables and the queue up to date, all or nothing. */
export async function prepareSchema({ config, withTx }: { config: Config; withTx: WithTx }): Promise<void> {
  await withTx(async (tx) => {
    const db = patiently(tx)
    // A migration may take as long as it needs. `LOCAL` leaves no setting on a connection that PgBouncer hands on.
    await db.query('SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0')
    await migrate(db)
    if (config.DEMO) await seedDemo(db)
    await installQueue(db)
  }).catch(unusable(config))
}

/** Has PostgreSQL free a transaction's locks even if this machine vanishes. */
export function timeLimits({ config }: { config: Config }): Record<string, string> {
  // Not on PGlite, which hangs when a limit ends its only session.
  return config.DATABASE_URL ? { statement_timeout: '5s', idle_in_transaction_session_timeout: '5s' } : {}
}
