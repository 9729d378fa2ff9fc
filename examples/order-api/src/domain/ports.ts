// What the domain needs of the world. The composition root chooses who provides it.
import type { Line, Order, OrderStatus, PaymentMethod, Product } from './model.js'

export interface Inventory {
  find(lines: Line[]): Promise<Product[]>
  /** As `find`, and nobody else changes these products until this transaction ends. */
  lock(lines: Line[]): Promise<Product[]>
  /** Takes the lines out of stock (-1), or puts them back (1). */
  adjust(lines: Line[], sign: 1 | -1): Promise<void>
}

export interface Orders {
  add(customerId: string, order: Order, idempotencyKey?: string): Promise<void>
  /** Waits for whoever is changing the order, and keeps others waiting until this transaction ends. */
  lock(customerId: string, id: string): Promise<Order | undefined>
  /** As `lock`, and holds the key even if no order has it yet. */
  lockByKey(customerId: string, idempotencyKey: string): Promise<Order | undefined>
  setStatus(id: string, status: OrderStatus): Promise<void>
  addShipment(id: string): Promise<void>
}

export type Payment = { charge(order: Order): Promise<void>; refund(order: Order): Promise<void> }
export type Payments = { get(method: PaymentMethod): Payment }
/** The currency's minor units that a million euro cents buy. */
export type Rates = { find(currency: string): Promise<number | undefined> }
export type ShippingQueue = { add(customerId: string, orderId: string): Promise<void> }
export type Log = { info(fields: object, message: string): void }
/** Runs the callback if this transaction commits, and never otherwise. */
export type AfterCommit = (callback: () => unknown) => void
