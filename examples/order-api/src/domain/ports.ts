// What the domain needs of the world. The composition root chooses who provides it.
import type { Draft, Line, Order, OrderRequest, OrderStatus, PaymentMethod, Product } from './model.js'

export interface Processor {
  process(request: OrderRequest): Promise<Order>
}

export interface Validator {
  /** Throws a `Refusal` if the order cannot be accepted. */
  check(draft: Draft): Promise<void>
}

export interface Payment {
  charge(order: Order): Promise<void>
  refund(order: Order): Promise<void>
}

export interface Payments {
  get(method: PaymentMethod): Payment
}

export interface Inventory {
  find(lines: Line[]): Promise<Product[]>
  /** As `find`, and nobody else changes these products until this unit of work ends. */
  lock(lines: Line[]): Promise<Product[]>
  take(lines: Line[]): Promise<void>
  putBack(lines: Line[]): Promise<void>
}

export interface Rates {
  /** The currency's minor units that a million euro cents buy. */
  find(currency: string): Promise<number | undefined>
}

export interface Orders {
  add(customerId: string, order: Order, idempotencyKey?: string): Promise<void>
  /** Waits for whoever is changing the order, and keeps others waiting until this unit of work ends. */
  lock(customerId: string, id: string): Promise<Order | undefined>
  /** As `lock`, and holds the key even if no order has it yet. */
  lockByKey(customerId: string, idempotencyKey: string): Promise<Order | undefined>
  setStatus(id: string, status: OrderStatus): Promise<void>
  addShipment(id: string): Promise<void>
}

export interface ShippingQueue {
  add(customerId: string, orderId: string): Promise<void>
}

export interface Log {
  info(fields: object, message: string): void
}

/** Runs the callback if this unit of work commits, and never otherwise. */
export type AfterCommit = (callback: () => unknown) => void
