import { setTimeout } from 'node:timers/promises'
import type PgBoss from 'pg-boss'
import type { AppRoot } from '../composition-root.js'
import { SHIPPING } from './boss.js'
import type { Shipping } from './shipping-jobs.js'

const AT_ONCE = 4
const IDLE_MS = 500

/**
 * Ships orders until the signal fires, then finishes the jobs in hand. It polls for itself because
 * `boss.work` settles jobs with promises that nobody awaits, which end the process during an outage.
 */
export async function runWorker(root: AppRoot, signal: AbortSignal): Promise<void> {
  const { boss, logger } = await root.run({}, ({ boss, logger }) => ({ boss, logger }))

  async function handle({ id, data }: PgBoss.Job<Shipping>) {
    const scopeLog = logger.child({ jobId: id, customer: data?.customerId })
    try {
      await root.run({ caller: { id: data.customerId }, scopeLog }, async ({ warehouse, shippingQueue }) => {
        await warehouse.dispatch(data.orderId)
        await shippingQueue.complete(id)
      })
    } catch (err) {
      scopeLog.error({ component: 'worker', err }, 'shipping failed')
      // If even this fails, the job expires and is retried then.
      await boss.fail(SHIPPING, id, { message: String(err) }).catch(() => {})
    }
  }

  while (!signal.aborted) {
    // Gives no jobs while the database is down.
    const jobs = await boss.fetch<Shipping>(SHIPPING, { batchSize: AT_ONCE })
    await Promise.all(jobs.map(handle))
    if (jobs.length < AT_ONCE) await setTimeout(IDLE_MS, undefined, { signal }).catch(() => {})
  }
}
