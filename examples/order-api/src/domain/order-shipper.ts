import type { Customer, Order } from './model.js'
import type { AfterCommit, Inventory, Log, ShippingQueue } from './ports.js'
import { requireStock } from './stock.js'

interface Dependencies {
  inventory: Inventory
  shippingQueue: ShippingQueue
  customer: Customer
  log: Log
  afterCommit: AfterCommit
}

export class OrderShipper {
  readonly #deps: Dependencies

  constructor({ inventory, shippingQueue, customer, log, afterCommit }: Dependencies) {
    this.#deps = { inventory, shippingQueue, customer, log, afterCommit }
  }

  /** Sets the goods aside and tells the warehouse. */
  async ship({ id, lines }: Order): Promise<void> {
    const { inventory, shippingQueue, customer, log, afterCommit } = this.#deps
    await shippingQueue.add(customer.id, id)
    // Last, because every other order for these products waits from here until the commit.
    requireStock(lines, await inventory.lock(lines))
    await inventory.take(lines)
    afterCommit(() => log.info({ order: id }, 'order placed'))
  }
}
