import type { Customer, Line, Order, Product } from './model.js'
import type { AfterCommit, Inventory, Log, Orders, Payments, ShippingQueue } from './ports.js'
import { Refusal } from './refusal.js'

/** Refuses lines that the products' stock cannot cover. A product may appear on several lines. */
export function requireStock(lines: Line[], products: Product[]): void {
  for (const { sku, stock } of products) {
    const wanted = lines.reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0)
    if (wanted > stock) throw new Refusal('out-of-stock', `${sku}: ${wanted} ordered, ${stock} in stock`)
  }
}

export class OrderShipper {
  constructor(
    private readonly orders: Orders,
    private readonly inventory: Inventory,
    private readonly queue: ShippingQueue,
    private readonly customer: Customer,
    private readonly log: Log,
    private readonly afterCommit: AfterCommit,
  ) {}

  /** Sets the goods aside, and enqueues the job that will call `dispatch`. */
  async reserve({ id, lines }: Order): Promise<void> {
    await this.queue.add(this.customer.id, id)
    // Last, because every other order for these products waits from here until the commit.
    requireStock(lines, await this.inventory.lock(lines))
    await this.inventory.adjust(lines, -1)
    this.afterCommit(() => this.log.info({ order: id }, 'order placed'))
  }

  /** Does nothing for an order that was cancelled or has shipped, since a job may be delivered twice. */
  async dispatch(id: string): Promise<void> {
    const order = await this.orders.lock(this.customer.id, id)
    if (order?.status !== 'placed') return
    await this.orders.setStatus(id, 'shipped')
    await this.orders.addShipment(id)
    this.afterCommit(() => this.log.info({ order: id }, 'order shipped'))
  }
}

export class OrderCanceller {
  constructor(
    private readonly orders: Orders,
    private readonly payments: Payments,
    private readonly inventory: Inventory,
    private readonly customer: Customer,
  ) {}

  /** Gives money and stock back, once however often it is called. */
  async cancel(id: string): Promise<Order> {
    const order = await this.orders.lock(this.customer.id, id)
    if (!order) throw new Refusal('not-found')
    if (order.status === 'shipped') throw new Refusal('already-shipped')
    if (order.status === 'placed') {
      await this.orders.setStatus(id, 'cancelled')
      // Money, then stock: the sequence in which a new order locks them, so the two cannot deadlock.
      await this.payments.get(order.payment).refund(order)
      await this.inventory.lock(order.lines)
      await this.inventory.adjust(order.lines, 1)
    }
    return { ...order, status: 'cancelled' }
  }
}
