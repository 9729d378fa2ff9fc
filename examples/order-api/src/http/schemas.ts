// These schemas validate requests and make up the OpenAPI document, where an `id` is a schema's name.
import { z } from 'zod'
import { ORDER_STATUSES, PAYMENT_METHODS } from '../domain/model.js'
import { LIMITS } from './limits.js'

const like = <S extends z.ZodType>(example: z.output<S>, schema: S) => schema.meta({ examples: [example] })
const cents = (example: number) => like(example, z.int().min(0).describe('Euro cents'))

const sku = like(
  'COFFEE',
  z.string().regex(/^[\w.-]{1,64}$/, 'expected 1 to 64 letters, digits, ".", "_" or "-"'),
)
const currency = like('EUR', z.string().regex(/^[A-Z]{3}$/, 'expected a code of three capitals, such as EUR'))
const payment = z.enum(PAYMENT_METHODS)
const id = like('6f1c2a9e-4b7d-4c35-9a80-2d5e8f3b7c41', z.guid())
const Line = z
  .strictObject({ sku, quantity: like(2, z.int().min(1).max(LIMITS.quantity)) })
  .meta({ id: 'Line' })

export const OrderParams = z.object({ id })

export const OrderRequest = z
  .strictObject({ lines: z.array(Line).min(1).max(LIMITS.lines), currency, payment })
  .meta({
    id: 'OrderRequest',
    examples: [{ lines: [{ sku: 'COFFEE', quantity: 2 }], currency: 'EUR', payment: 'invoice' }],
  })

const key = z.string().regex(/^[ -~]{1,255}$/, 'expected 1 to 255 printable ASCII characters')
export const OrderHeaders = z.looseObject({
  'idempotency-key': key.optional().describe('A repeat with the same key and body gives the first order'),
})

export const PageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(20),
  cursor: z.uuid().optional().describe('`next` of the page before'),
})

export const Order = z
  .object({
    id,
    status: z.enum(ORDER_STATUSES),
    total: cents(3798).describe('Minor units of `currency`'),
    currency,
    baseTotal: cents(3798),
    payment,
    lines: z.array(Line.extend({ price: cents(1899) }).meta({ id: 'PricedLine' })),
    createdAt: like('2026-03-14T09:30:00.000Z', z.iso.datetime()),
  })
  .meta({ id: 'Order' })

export const OrderPage = z.object({ items: z.array(Order), next: id.nullable() }).meta({ id: 'OrderPage' })
export const Health = z.object({ status: z.literal('ok') }).meta({ id: 'Health' })

export const Product = z
  .object({
    sku,
    name: like('Coffee beans, 1 kg', z.string()),
    price: cents(1899),
    stock: like(1000, z.int().min(0)),
  })
  .meta({ id: 'Product' })

export const Account = z
  .object({ id, name: like('Demo customer 1', z.string()), storeCredit: cents(50_000) })
  .meta({ id: 'Account' })

export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int().min(400).max(599),
    code: z.string().describe('A stable name for the cause'),
    detail: z.string(),
    errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
    requestId: z.uuid(),
  })
  .meta({ id: 'Problem' })
