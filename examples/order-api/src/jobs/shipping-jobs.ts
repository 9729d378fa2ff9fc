import type PgBoss from 'pg-boss'
import type { Config } from '../config.js'
import type { Queryable } from '../storage/sql.js'
import { SHIPPING, type Shipping, through } from './boss.js'

/** The queue as one transaction sees it: a job appears with its order, and ends with its shipment. */
export const shippingJobs = ({ boss, tx, config }: { boss: PgBoss; tx: Queryable; config: Config }) => ({
  async add(customerId: string, orderId: string): Promise<void> {
    const data: Shipping = { customerId, orderId }
    const id = await boss.send(SHIPPING, data, { db: through(tx), startAfter: config.SHIP_AFTER_SECONDS })
    if (id === null) throw new Error(`The ${SHIPPING} queue took no job`)
  },
  complete: (jobId: string) => boss.complete(SHIPPING, jobId, {}, { db: through(tx) }),
})
