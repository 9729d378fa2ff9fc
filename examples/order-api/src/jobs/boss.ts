import PgBoss from 'pg-boss'
import type { Logger } from 'pino'
import type { Queryable } from '../storage/driver.js'
import type { Pool } from '../storage/pool.js'

export const SHIPPING = 'shipping'

/** Lets pg-boss run its SQL through our pool or a transaction. */
export const through = (db: Queryable): PgBoss.Db => ({
  executeSql: (text, values) => db.query(text, values),
})

export async function startBoss({ pool, logger }: { pool: Pool; logger: Logger }): Promise<PgBoss> {
  await install(pool)
  const boss = new PgBoss({
    db: through(pool),
    migrate: false,
    schedule: false,
    maintenanceIntervalSeconds: 5,
  })
  boss.on('error', (err) => logger.warn({ component: 'boss', err }, 'queue maintenance failed'))
  return boss.start()
}

/** One instance at a time: pg-boss's own lock does not stop two from colliding on a new database. */
async function install(pool: Pool): Promise<void> {
  const connection = await pool.connect({ holdMs: 600_000 })
  try {
    await connection.query('SET statement_timeout = 0')
    await connection.query("SELECT pg_advisory_lock(hashtext('order-api queue'))")
    const installer = await new PgBoss({ db: through(connection), schedule: false, supervise: false }).start()
    await installer.createQueue(SHIPPING, {
      name: SHIPPING,
      // The job of a worker that died is offered again after this long.
      expireInSeconds: 15,
      retryLimit: 16,
      retryDelay: 1,
      retryBackoff: true,
    })
    await installer.stop()
  } finally {
    // On a server this ends the session, and with it the lock and the setting.
    await connection.release(true)
  }
}
