import type { OrderCollector, RateExchange } from './billing.js'
import { type OrderShipper, requireStock } from './fulfilment.js'
import type { Customer, Draft, Order, OrderRequest } from './model.js'
import type { Inventory, Orders } from './ports.js'
import { invalid, Refusal } from './refusal.js'

export type Processor = { process(request: OrderRequest): Promise<Order> }
/** Throws a `Refusal` if the order cannot be accepted. */
type Validator = (draft: Draft) => Promise<unknown>

export function currencyIsAccepted({ rateExchange }: { rateExchange: RateExchange }): Validator {
  return ({ currency }) => rateExchange.convert(0, currency)
}

/** Turns a sold-out order away before it writes or locks anything. The shipper checks again under a lock. */
export function goodsAreInStock({ inventory }: { inventory: Inventory }): Validator {
  return async ({ lines }) => requireStock(lines, await inventory.find(lines))
}

export class OrderProcessor implements Processor {
  constructor(
    private readonly inventory: Inventory,
    private readonly validators: readonly Validator[],
    private readonly collector: OrderCollector,
    private readonly shipper: OrderShipper,
  ) {}

  async process(request: OrderRequest): Promise<Order> {
    const products = await this.inventory.find(request.lines)
    const lines = request.lines.map(({ sku, quantity }, index) => {
      const product = products.find((product) => product.sku === sku)
      if (!product) throw invalid({ field: `lines[${index}].sku`, message: `there is no product ${sku}` })
      return { sku, quantity, price: product.price }
    })
    const draft = { ...request, lines }
    for (const validate of this.validators) await validate(draft)
    const order = await this.collector.collect(draft)
    await this.shipper.reserve(order)
    return order
  }
}

const contentOf = ({ lines, currency, payment }: OrderRequest) =>
  JSON.stringify([currency, payment, lines.map(({ sku, quantity }) => [sku, quantity])])

/** A decorator that answers a repeated request with the order that the first one placed. */
export const idempotent = (
  { orders, customer }: { orders: Orders; customer: Customer },
  inner: Processor,
) => ({
  async process(request: OrderRequest): Promise<Order> {
    const key = request.idempotencyKey
    const first = key === undefined ? undefined : await orders.lockByKey(customer.id, key)
    if (first && contentOf(first) !== contentOf(request)) throw new Refusal('idempotency-key-reused')
    return first ?? inner.process(request)
  },
})
