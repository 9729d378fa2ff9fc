import type { Logger } from 'pino'
import type { Config } from '../config.js'
import { seedDemo } from './demo.js'
import type { Driver } from './driver.js'
import { migrate } from './migrate.js'
import { Pool } from './pool.js'
import { openPostgres } from './postgres.js'

/** Opens the configured database and brings its schema up to date. */
export async function openDatabase({ config, logger }: { config: Config; logger: Logger }): Promise<Pool> {
  let pool: Pool | undefined
  try {
    pool = new Pool(await openDriver(config, logger.child({ component: 'pool' })))
    await migrate(pool)
    if (config.DEMO) await seedDemo(pool)
    return pool
  } catch (cause) {
    await pool?.close()
    throw new Error(`${config.DATABASE_URL ? 'DATABASE_URL' : 'DATA_DIR'} cannot be used`, { cause })
  }
}

async function openDriver({ DATABASE_URL, POOL_SIZE, DATA_DIR }: Config, log: Logger): Promise<Driver> {
  if (DATABASE_URL) return openPostgres(DATABASE_URL, POOL_SIZE, log)
  const { openPglite } = await import('./pglite.js')
  return openPglite(DATA_DIR)
}
