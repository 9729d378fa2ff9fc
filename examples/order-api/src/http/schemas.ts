// These schemas both validate requests and make up the OpenAPI document.
import { z } from 'zod'
import { ORDER_STATUSES, PAYMENT_METHODS } from '../domain/model.js'
import { invalid } from '../domain/refusal.js'

export const LIMITS = { bodyBytes: 16_384, lines: 100, quantity: 10_000, pageSize: 100 }

const Sku = z.string().regex(/^[A-Za-z0-9._-]{1,64}$/, 'expected 1 to 64 letters, digits, ".", "_" or "-"')
const Currency = z.string().regex(/^[A-Z]{3}$/, 'expected a code of three capitals, such as EUR')
const Cents = z.int().min(0).describe('Euro cents')
const Line = z.strictObject({ sku: Sku, quantity: z.int().min(1).max(LIMITS.quantity) })

export const OrderId = z.uuid()

export const OrderRequest = z
  .strictObject({
    lines: z.array(Line).min(1).max(LIMITS.lines),
    currency: Currency,
    payment: z.enum(PAYMENT_METHODS),
  })
  .meta({ examples: [{ lines: [{ sku: 'COFFEE', quantity: 2 }], currency: 'EUR', payment: 'invoice' }] })

export const IdempotencyKey = z
  .string()
  .regex(/^[ -~]{1,255}$/, 'expected 1 to 255 printable ASCII characters')
  .optional()
  .describe('A repeat with the same key and body gives the first order')

export const PageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(20),
  cursor: OrderId.optional().describe('`next` of the page before'),
})

export const Order = z.object({
  id: OrderId,
  status: z.enum(ORDER_STATUSES),
  total: z.int().min(0).describe('Minor units of `currency`'),
  currency: Currency,
  baseTotal: Cents,
  payment: z.enum(PAYMENT_METHODS),
  lines: z.array(Line.extend({ price: Cents })),
  createdAt: z.iso.datetime(),
})

export const OrderPage = z.object({ items: z.array(Order), next: OrderId.nullable() })
export const Products = z.array(z.object({ sku: Sku, name: z.string(), price: Cents, stock: z.int().min(0) }))
export const Account = z.object({ id: z.uuid(), name: z.string(), storeCredit: Cents })
export const Health = z.object({ status: z.literal('ok') })

export const Problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  code: z.string().describe('A stable name for the cause'),
  requestId: z.uuid(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
})

/** Returns the valid value, or throws a refusal that names the first ten faulty fields. */
export function parse<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const { data, error } = schema.safeParse(value)
  if (!error) return data
  const issues = error.issues.slice(0, 10)
  throw invalid(...issues.map(({ path, message }) => ({ field: z.core.toDotPath(path) || name, message })))
}
