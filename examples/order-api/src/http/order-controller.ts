import type { OrderCanceller } from '../domain/fulfilment.js'
import type { Customer, OrderRequest } from '../domain/model.js'
import type { Processor } from '../domain/placing.js'
import { invalid, Refusal } from '../domain/refusal.js'
import type { OrderStore } from '../storage/orders.js'

/** What Fastify's reply and Express's response have in common. */
interface Reply {
  status(code: number): Reply
  header(name: string, value: string): Reply
  send(body: object): void
}

/** The order routes, for `action`. A request has passed its route's schema by the time that it gets here. */
export class OrderController {
  constructor(
    private readonly processor: Processor,
    private readonly canceller: OrderCanceller,
    private readonly orders: OrderStore,
    private readonly customer: Customer,
  ) {}

  async place(
    { body, headers }: { body: OrderRequest; headers: { 'idempotency-key'?: string } },
    reply: Reply,
  ) {
    const order = await this.processor.process({ ...body, idempotencyKey: headers['idempotency-key'] })
    return reply.status(201).header('location', `/orders/${order.id}`).send(order)
  }

  async list({ query: { limit, cursor } }: { query: { limit: number; cursor?: string } }, reply: Reply) {
    if (cursor && !(await this.orders.find(this.customer.id, cursor))) {
      throw invalid({ field: 'cursor', message: 'is not one of your orders' })
    }
    const found = await this.orders.list(this.customer.id, limit + 1, cursor)
    const items = found.slice(0, limit)
    return reply.send({ items, next: found.length > limit ? items.at(-1)?.id : null })
  }

  async show({ params }: { params: { id: string } }, reply: Reply) {
    const order = await this.orders.find(this.customer.id, params.id)
    if (!order) throw new Refusal('not-found')
    return reply.send(order)
  }

  async cancel({ params }: { params: { id: string } }, reply: Reply) {
    return reply.send(await this.canceller.cancel(params.id))
  }
}
