import { randomUUID } from 'node:crypto'
import type { Customer, Draft, Order } from './model.js'
import type { Orders, Payments, Rates } from './ports.js'
import { invalid } from './refusal.js'

export class RateExchange {
  constructor(private readonly rates: Rates) {}

  /** Euro cents to the currency's minor units, rounding half up, with no floating point. */
  async convert(cents: number, currency: string): Promise<number> {
    const rate = await this.rates.find(currency)
    if (rate === undefined) throw invalid({ field: 'currency', message: `${currency} is not accepted` })
    const amount = Number((BigInt(cents) * BigInt(rate) + 500_000n) / 1_000_000n)
    if (!Number.isSafeInteger(amount)) throw invalid({ field: 'lines', message: 'the total is too large' })
    return amount
  }
}

/** A facade over who pays, how much, and how. */
export class OrderCollector {
  constructor(
    private readonly orders: Orders,
    private readonly payments: Payments,
    private readonly rateExchange: RateExchange,
    private readonly customer: Customer,
  ) {}

  async collect({ idempotencyKey, ...draft }: Draft): Promise<Order> {
    const baseTotal = draft.lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0)
    const total = await this.rateExchange.convert(baseTotal, draft.currency)
    const createdAt = new Date().toISOString()
    const order: Order = { id: randomUUID(), status: 'placed', total, baseTotal, ...draft, createdAt }
    await this.orders.add(this.customer.id, order, idempotencyKey)
    await this.payments.get(order.payment).charge(order)
    return order
  }
}
