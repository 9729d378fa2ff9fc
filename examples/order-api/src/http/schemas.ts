// These schemas validate requests and make up the OpenAPI document, where an `id` is a schema's name.
import { z } from 'zod'
import { ORDER_STATUSES, PAYMENT_METHODS } from '../domain/model.js'
import { LIMITS } from './limits.js'

const Sku = z
  .string()
  .regex(/^[A-Za-z0-9._-]{1,64}$/, 'expected 1 to 64 letters, digits, ".", "_" or "-"')
  .meta({ examples: ['COFFEE'] })
const Currency = z
  .string()
  .regex(/^[A-Z]{3}$/, 'expected a code of three capitals, such as EUR')
  .meta({ examples: ['EUR'] })
const Quantity = z
  .int()
  .min(1)
  .max(LIMITS.quantity)
  .meta({ examples: [2] })
const Payment = z.enum(PAYMENT_METHODS)
const text = (example: string) => z.string().meta({ examples: [example] })
const amount = (description: string, example: number) =>
  z
    .int()
    .min(0)
    .meta({ description, examples: [example] })

export const OrderId = z.uuid().meta({ examples: ['6f1c2a9e-4b7d-4c35-9a80-2d5e8f3b7c41'] })

const Line = z.strictObject({ sku: Sku, quantity: Quantity }).meta({ id: 'Line' })

export const OrderRequest = z
  .strictObject({ lines: z.array(Line).min(1).max(LIMITS.lines), currency: Currency, payment: Payment })
  .meta({
    id: 'OrderRequest',
    examples: [{ lines: [{ sku: 'COFFEE', quantity: 2 }], currency: 'EUR', payment: 'invoice' }],
  })

export const OrderHeaders = z.looseObject({
  'idempotency-key': z
    .string()
    .regex(/^[ -~]{1,255}$/, 'expected 1 to 255 printable ASCII characters')
    .optional()
    .describe('A repeat with the same key and body gives the first order'),
})

export const PageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(20),
  cursor: z.uuid().optional().describe('`next` of the page before'),
})

export const Order = z
  .object({
    id: OrderId,
    status: z.enum(ORDER_STATUSES),
    total: amount('Minor units of `currency`', 3798),
    currency: Currency,
    baseTotal: amount('Euro cents', 3798),
    payment: Payment,
    lines: z.array(Line.extend({ price: amount('Euro cents for one', 1899) }).meta({ id: 'PricedLine' })),
    createdAt: z.iso.datetime().meta({ examples: ['2026-03-14T09:30:00.000Z'] }),
  })
  .meta({ id: 'Order' })

export const OrderPage = z
  .object({ items: z.array(Order), next: OrderId.nullable() })
  .meta({ id: 'OrderPage' })

export const Product = z
  .object({
    sku: Sku,
    name: text('Coffee beans, 1 kg'),
    price: amount('Euro cents', 1899),
    stock: amount('Units that can be ordered', 1000),
  })
  .meta({ id: 'Product' })

export const Account = z
  .object({
    id: z.guid().meta({ examples: ['b83d0c57-91e2-4f6a-8c14-7a9e5d20f6b3'] }),
    name: text('Demo customer 1'),
    storeCredit: amount('Euro cents', 50_000),
  })
  .meta({ id: 'Account' })

export const Health = z.object({ status: z.literal('ok') }).meta({ id: 'Health' })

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
