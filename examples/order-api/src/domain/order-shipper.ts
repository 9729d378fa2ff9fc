import type { Customer, Order } from './model.js'
import type { Inventory, Log, ShippingQueue } from './ports.js'
import { requireStock } from './stock.js'

interface Dependencies {
  inventory: Inventory
  shippingQueue: ShippingQueue
  customer: Customer
  log: Log
}

export class OrderShipper {
  readonly #deps: Dependencies

  constructor({ inventory, shippingQueue, customer, log }: Dependencies) {
    this.#deps = { inventory, shippingQueue, customer, log }
  }

  /** Sets the goods aside and tells the warehouse. */
  async ship({ id, lines }: Order): Promise<void> {
    const { inventory, shippingQueue, customer, log } = this.#deps
    await shippingQueue.add(customer.id, id)
    // Last, because every other order for these products waits from here until the commit.
    requireStock(lines, await inventory.lock(lines))
    await inventory.take(lines)
    log.info({ order: id }, 'reserving stock')
  }
}
