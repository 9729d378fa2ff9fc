// Money is a whole number of minor units. Prices and store credit are in euro cents.

export const PAYMENT_METHODS = ['invoice', 'store-credit'] as const
export const ORDER_STATUSES = ['placed', 'shipped', 'cancelled'] as const

export type PaymentMethod = (typeof PAYMENT_METHODS)[number]
export type OrderStatus = (typeof ORDER_STATUSES)[number]
export type Customer = { id: string }
export type Product = { sku: string; name: string; price: number; stock: number }
export type Line = { sku: string; quantity: number }
export type OrderRequest = {
  lines: Line[]
  currency: string
  payment: PaymentMethod
  idempotencyKey?: string
}

/** A request whose lines carry today's prices. */
export interface Draft extends OrderRequest {
  lines: (Line & { price: number })[]
}

export interface Order extends Omit<Draft, 'idempotencyKey'> {
  id: string
  status: OrderStatus
  /** In the order's currency. */
  total: number
  /** In euro cents, so that a refund does not depend on a later rate. */
  baseTotal: number
  createdAt: string
}
