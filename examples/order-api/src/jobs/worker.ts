import { setTimeout } from 'node:timers/promises'
import type PgBoss from 'pg-boss'
import type { Logger } from 'pino'
import type { Pool } from '../storage/sql.js'
import { fetchJobs, SHIPPING, type Shipping, through } from './boss.js'

const AT_ONCE = 4
const IDLE_MS = 500

type Ship = (job: PgBoss.Job<Shipping>, log: Logger) => Promise<void>

/** Ships orders until shutdown. Not `boss.work`, whose unhandled rejections end the process when the database is down. */
export function shippingWorker(boss: PgBoss, pool: Pool, logger: Logger, closing: AbortSignal) {
  async function attempt(ship: Ship, job: PgBoss.JobWithMetadata<Shipping>) {
    const log = logger.child({ jobId: job.id, customer: job.data?.customerId })
    try {
      await ship(job, log)
    } catch (err) {
      log.error({ component: 'worker', err, retriesLeft: job.retryLimit - job.retryCount }, 'shipping failed')
      // If even this fails, the job expires and is retried then.
      await boss.fail(SHIPPING, job.id, { message: String(err) }, { db: through(pool) }).catch(() => {})
    }
  }

  async function poll(ship: Ship) {
    const onError = (err: unknown) => logger.error({ component: 'worker', err }, 'polling failed')
    while (!closing.aborted) {
      const jobs = await fetchJobs(boss, pool, AT_ONCE, onError)
      await Promise.all(jobs.map((job) => attempt(ship, job)))
      if (jobs.length < AT_ONCE) await setTimeout(IDLE_MS, undefined, { signal: closing }).catch(() => {})
    }
  }

  return {
    /** Resolves once shutdown has begun and the jobs in hand are done. */
    finished: Promise.resolve(),
    start(ship: Ship) {
      this.finished = poll(ship)
    },
  }
}
