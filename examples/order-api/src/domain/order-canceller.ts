import type { AccountsReceivable } from './accounts-receivable.js'
import type { Customer, Order } from './model.js'
import type { Inventory, Orders } from './ports.js'
import { alreadyShipped, noSuchOrder } from './refusal.js'

interface Dependencies {
  orders: Orders
  accountsReceivable: AccountsReceivable
  inventory: Inventory
  customer: Customer
}

export class OrderCanceller {
  readonly #deps: Dependencies

  constructor({ orders, accountsReceivable, inventory, customer }: Dependencies) {
    this.#deps = { orders, accountsReceivable, inventory, customer }
  }

  /** Gives money and stock back, once however often it is called. */
  async cancel(id: string): Promise<Order> {
    const { orders, accountsReceivable, inventory, customer } = this.#deps
    const order = await orders.lock(customer.id, id)
    if (!order) throw noSuchOrder()
    if (order.status === 'shipped') throw alreadyShipped()
    if (order.status === 'placed') {
      // Money, then stock: the sequence in which a new order locks them, so the two cannot deadlock.
      await accountsReceivable.reverse(order)
      await inventory.lock(order.lines)
      await inventory.putBack(order.lines)
    }
    return { ...order, status: 'cancelled' }
  }
}
