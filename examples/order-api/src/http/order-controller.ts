import type { Customer, OrderRequest } from '../domain/model.js'
import type { OrderCanceller } from '../domain/order-canceller.js'
import type { Processor } from '../domain/ports.js'
import { invalid, noSuchOrder } from '../domain/refusal.js'
import type { OrderStore } from '../storage/orders.js'

interface Dependencies {
  processor: Processor
  canceller: OrderCanceller
  orders: OrderStore
  customer: Customer
}

/** What Fastify's reply and Express's response have in common. */
interface Reply {
  status(code: number): Reply
  header(name: string, value: string): Reply
  send(body: object): void
}

/** The order routes, for `action`. A request has passed its route's schema by the time that it gets here. */
export class OrderController {
  readonly #deps: Dependencies

  constructor({ processor, canceller, orders, customer }: Dependencies) {
    this.#deps = { processor, canceller, orders, customer }
  }

  async place(
    { body, headers }: { body: OrderRequest; headers: { 'idempotency-key'?: string } },
    reply: Reply,
  ) {
    const order = await this.#deps.processor.process({ ...body, idempotencyKey: headers['idempotency-key'] })
    return reply.status(201).header('location', `/orders/${order.id}`).send(order)
  }

  async list({ query: { limit, cursor } }: { query: { limit: number; cursor?: string } }, reply: Reply) {
    const { orders, customer } = this.#deps
    if (cursor && !(await orders.find(customer.id, cursor))) {
      throw invalid({ field: 'cursor', message: 'is not one of your orders' })
    }
    const found = await orders.list(customer.id, limit + 1, cursor)
    const items = found.slice(0, limit)
    return reply.send({ items, next: found.length > limit ? items.at(-1)?.id : null })
  }

  async show({ params }: { params: { id: string } }, reply: Reply) {
    const { orders, customer } = this.#deps
    const order = await orders.find(customer.id, params.id)
    if (!order) throw noSuchOrder()
    return reply.send(order)
  }

  async cancel({ params }: { params: { id: string } }, reply: Reply) {
    return reply.send(await this.#deps.canceller.cancel(params.id))
  }
}
