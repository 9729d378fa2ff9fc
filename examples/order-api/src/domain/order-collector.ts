import { randomUUID } from 'node:crypto'
import type { AccountsReceivable } from './accounts-receivable.js'
import type { Customer, Draft, Order } from './model.js'
import type { RateExchange } from './rate-exchange.js'

interface Dependencies {
  accountsReceivable: AccountsReceivable
  rateExchange: RateExchange
  customer: Customer
}

/** A facade over who pays, how much, and how. */
export class OrderCollector {
  readonly #deps: Dependencies

  constructor({ accountsReceivable, rateExchange, customer }: Dependencies) {
    this.#deps = { accountsReceivable, rateExchange, customer }
  }

  async collect({ lines, currency, payment, idempotencyKey }: Draft): Promise<Order> {
    const { accountsReceivable, rateExchange, customer } = this.#deps
    const baseTotal = lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0)
    const order: Order = {
      id: randomUUID(),
      status: 'placed',
      total: await rateExchange.convert(baseTotal, currency),
      currency,
      baseTotal,
      payment,
      lines,
      createdAt: new Date().toISOString(),
    }
    await accountsReceivable.book(customer, order, idempotencyKey)
    return order
  }
}
