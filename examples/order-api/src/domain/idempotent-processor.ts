import type { Customer, Order, OrderRequest } from './model.js'
import type { Orders, Processor } from './ports.js'
import { Refusal } from './refusal.js'

interface Dependencies {
  orders: Orders
  customer: Customer
}

const contentOf = ({ lines, currency, payment }: OrderRequest) =>
  JSON.stringify([currency, payment, lines.map(({ sku, quantity }) => [sku, quantity])])

/** Answers a repeated request with the order that the first one placed. */
export class IdempotentProcessor implements Processor {
  readonly #deps: Dependencies
  readonly #inner: Processor

  constructor({ orders, customer }: Dependencies, inner: Processor) {
    this.#deps = { orders, customer }
    this.#inner = inner
  }

  async process(request: OrderRequest): Promise<Order> {
    const { orders, customer } = this.#deps
    const key = request.idempotencyKey
    const first = key === undefined ? undefined : await orders.lockByKey(customer.id, key)
    if (!first) return this.#inner.process(request)
    if (contentOf(first) !== contentOf(request)) {
      throw new Refusal('idempotency-key-reused', 'This Idempotency-Key was used for a different order')
    }
    return first
  }
}
