import { fileURLToPath } from 'node:url'
import { PGlite } from '@electric-sql/pglite'
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres'
import { migrate as migratePostgres } from 'drizzle-orm/node-postgres/migrator'
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'
import { drizzle as onPglite } from 'drizzle-orm/pglite'
import { migrate as migratePglite } from 'drizzle-orm/pglite/migrator'
import pg from 'pg'
import type { Logger } from 'pino'
import type { TransactionOf } from 'scopewire/drizzle'
import type { Config } from './config.ts'
import { openPglite } from './pglite.ts'

export type Database = PgDatabase<PgQueryResultHKT> & { $client: pg.Pool | PGlite }
export type Tx = TransactionOf<Database>

const migrations = { migrationsFolder: fileURLToPath(new URL('../migrations', import.meta.url)) }

/** Connects to PostgreSQL, or else to PGlite in this process, and brings the tables up to date. */
export async function openDatabase({
  config,
  logger,
}: {
  config: Config
  logger: Logger
}): Promise<Database> {
  if (!config.DATABASE_URL) {
    const db = onPglite(await openPglite(config.DATA_DIR))
    await migratePglite(db, migrations)
    return db
  }
  const pool = new pg.Pool({ connectionString: config.DATABASE_URL, connectionTimeoutMillis: 10_000 })
  // Without a listener, losing an idle connection would end the process.
  pool.on('error', (error) => logger.warn(`Lost a database connection: ${error.message}`))
  const db = onPostgres(pool)
  await db.transaction(async (lock) => {
    // Instances that start together take turns, so each migration runs once.
    await lock.execute("SELECT pg_advisory_xact_lock(hashtext('migrations'))")
    await migratePostgres(db, migrations)
  })
  return db
}

export function closeDatabase({ $client }: Database) {
  return $client instanceof PGlite ? $client.close() : $client.end()
}
