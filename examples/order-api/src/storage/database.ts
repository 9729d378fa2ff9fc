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

/** `LOCAL` leaves no setting behind on a connection that PgBouncer hands on. '0' is no limit. */
const timeLimits = (limit: string) =>
  `SET LOCAL statement_timeout = '${limit}'; SET LOCAL idle_in_transaction_session_timeout = '${limit}'`

type Tx = Queryable<Statement>
type WithTx = (work: (tx: Tx) => Promise<void>) => Promise<void>

/** Brings the tables and the queue up to date, all or nothing. */
export async function prepareSchema({ config, withTx }: { config: Config; withTx: WithTx }): Promise<void> {
  await withTx(async (tx) => {
    const db = patiently(tx)
    await db.query(timeLimits('0'))
    await migrate(db)
    if (config.DEMO) await seedDemo(db)
    await installQueue(db)
  }).catch(unusable(config))
}

/** Has PostgreSQL free a transaction's locks even if this machine vanishes. */
export async function withTimeLimits({ config }: { config: Config }, tx: Tx): Promise<Tx> {
  // Not on PGlite, which hangs when a limit ends its only session.
  if (config.DATABASE_URL) await tx.query(timeLimits('5s'))
  return tx
}
