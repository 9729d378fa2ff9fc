import type { Customer } from './model.js'
import type { AfterCommit, Log, Orders } from './ports.js'

interface Dependencies {
  orders: Orders
  customer: Customer
  log: Log
  afterCommit: AfterCommit
}

export class Warehouse {
  readonly #deps: Dependencies

  constructor({ orders, customer, log, afterCommit }: Dependencies) {
    this.#deps = { orders, customer, log, afterCommit }
  }

  /** Does nothing for an order that was cancelled or has shipped, since a job may be delivered twice. */
  async dispatch(orderId: string): Promise<void> {
    const { orders, customer, log, afterCommit } = this.#deps
    const order = await orders.lock(customer.id, orderId)
    if (order?.status !== 'placed') return
    await orders.setStatus(orderId, 'shipped')
    await orders.addShipment(orderId)
    afterCommit(() => log.info({ order: orderId }, 'order shipped'))
  }
}
