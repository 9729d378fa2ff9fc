import type { IncomingMessage } from 'node:http'
import type { Customer, Order } from '../domain/model.js'
import type { OrderCanceller } from '../domain/order-canceller.js'
import type { Processor } from '../domain/ports.js'
import { invalid, noSuchOrder } from '../domain/refusal.js'
import type { OrderStore } from '../storage/orders.js'
import { readJson } from './body.js'
import { IdempotencyKey, OrderId, OrderRequest, PageQuery, parse } from './schemas.js'

interface Dependencies {
  processor: Processor
  canceller: OrderCanceller
  orders: OrderStore
  customer: Customer
}

/** The order routes, without their framework. */
export class OrderController {
  readonly #deps: Dependencies

  constructor({ processor, canceller, orders, customer }: Dependencies) {
    this.#deps = { processor, canceller, orders, customer }
  }

  async place(request: IncomingMessage): Promise<Order> {
    const body = parse(OrderRequest, await readJson(request), 'body')
    const idempotencyKey = parse(IdempotencyKey, request.headers['idempotency-key'], 'Idempotency-Key')
    return this.#deps.processor.process({ ...body, idempotencyKey })
  }

  async show(id: unknown): Promise<Order> {
    const { orders, customer } = this.#deps
    const order = await orders.find(customer.id, orderId(id))
    if (!order) throw noSuchOrder()
    return order
  }

  async list(query: unknown): Promise<{ items: Order[]; next: string | null }> {
    const { orders, customer } = this.#deps
    const { limit, cursor } = parse(PageQuery, query, 'query')
    if (cursor && !(await orders.find(customer.id, cursor))) {
      throw invalid({ field: 'cursor', message: 'is not one of your orders' })
    }
    const found = await orders.list(customer.id, limit + 1, cursor)
    const items = found.slice(0, limit)
    return { items, next: found.length > limit ? (items.at(-1)?.id ?? null) : null }
  }

  async cancel(id: unknown): Promise<Order> {
    return this.#deps.canceller.cancel(orderId(id))
  }
}

function orderId(value: unknown): string {
  const { data } = OrderId.safeParse(value)
  if (!data) throw noSuchOrder()
  return data
}
