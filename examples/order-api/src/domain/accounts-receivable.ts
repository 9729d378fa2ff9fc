import type { Customer, Order } from './model.js'
import type { Orders, Payments } from './ports.js'

interface Dependencies {
  orders: Orders
  payments: Payments
}

export class AccountsReceivable {
  readonly #deps: Dependencies

  constructor({ orders, payments }: Dependencies) {
    this.#deps = { orders, payments }
  }

  async book(customer: Customer, order: Order, idempotencyKey?: string): Promise<void> {
    const { orders, payments } = this.#deps
    await orders.add(customer.id, order, idempotencyKey)
    await payments.get(order.payment).charge(order)
  }

  async reverse(order: Order): Promise<void> {
    const { orders, payments } = this.#deps
    await orders.setStatus(order.id, 'cancelled')
    await payments.get(order.payment).refund(order)
  }
}
