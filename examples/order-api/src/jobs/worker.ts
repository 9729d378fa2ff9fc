import { setTimeout } from 'node:timers/promises'
import type PgBoss from 'pg-boss'
import type { Logger } from 'pino'
import type { Pool } from '../storage/sql.js'
import { fetchJobs, SHIPPING, type Shipping, through } from './boss.js'

const AT_ONCE = 4
const IDLE_MS = 500

interface Dependencies {
  boss: PgBoss
  pool: Pool
  logger: Logger
  closing: AbortSignal
}

type Ship = (job: PgBoss.Job<Shipping>, log: Logger) => Promise<void>

/** Polls for itself: `boss.work` settles jobs with promises that nobody awaits, which end the process in an outage. */
export class Worker {
  readonly #deps: Dependencies
  /** Resolves once shutdown has begun and the jobs in hand are done. */
  finished = Promise.resolve()

  constructor({ boss, pool, logger, closing }: Dependencies) {
    this.#deps = { boss, pool, logger, closing }
  }

  start(ship: Ship): void {
    this.finished = this.#poll(ship)
  }

  async #poll(ship: Ship): Promise<void> {
    const { boss, pool, logger, closing } = this.#deps
    while (!closing.aborted) {
      const jobs = await fetchJobs(boss, pool, AT_ONCE, (err) =>
        logger.error({ component: 'worker', err }, 'polling failed'),
      )
      await Promise.all(jobs.map((job) => this.#attempt(ship, job)))
      if (jobs.length < AT_ONCE) await setTimeout(IDLE_MS, undefined, { signal: closing }).catch(() => {})
    }
  }

  async #attempt(ship: Ship, job: PgBoss.JobWithMetadata<Shipping>): Promise<void> {
    const { boss, pool, logger } = this.#deps
    const log = logger.child({ jobId: job.id, customer: job.data?.customerId })
    try {
      await ship(job, log)
    } catch (err) {
      log.error({ component: 'worker', err, retriesLeft: job.retryLimit - job.retryCount }, 'shipping failed')
      // If even this fails, the job expires and is retried then.
      await boss.fail(SHIPPING, job.id, { message: String(err) }, { db: through(pool) }).catch(() => {})
    }
  }
}
