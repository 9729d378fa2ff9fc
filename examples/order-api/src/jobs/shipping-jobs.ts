import type PgBoss from 'pg-boss'
import type { Config } from '../config.js'
import type { ShippingQueue } from '../domain/ports.js'
import type { Queryable } from '../storage/sql.js'
import { SHIPPING, type Shipping, through } from './boss.js'

interface Dependencies {
  boss: PgBoss
  tx: Queryable
  config: Config
}

/** The queue as one transaction sees it: a job appears with its order, and ends with its shipment. */
export class ShippingJobs implements ShippingQueue {
  readonly #deps: Dependencies

  constructor({ boss, tx, config }: Dependencies) {
    this.#deps = { boss, tx, config }
  }

  async add(customerId: string, orderId: string): Promise<void> {
    const { boss, tx, config } = this.#deps
    const data: Shipping = { customerId, orderId }
    const id = await boss.send(SHIPPING, data, { db: through(tx), startAfter: config.SHIP_AFTER_SECONDS })
    if (id === null) throw new Error(`The ${SHIPPING} queue took no job`)
  }

  async complete(jobId: string): Promise<void> {
    const { boss, tx } = this.#deps
    await boss.complete(SHIPPING, jobId, {}, { db: through(tx) })
  }
}
