import type { Order, OrderRequest } from './model.js'
import type { OrderCollector } from './order-collector.js'
import type { OrderShipper } from './order-shipper.js'
import type { OrderValidator } from './order-validator.js'
import type { Processor } from './ports.js'

interface Dependencies {
  validator: OrderValidator
  collector: OrderCollector
  shipper: OrderShipper
}

export class OrderProcessor implements Processor {
  readonly #deps: Dependencies

  constructor({ validator, collector, shipper }: Dependencies) {
    this.#deps = { validator, collector, shipper }
  }

  async process(request: OrderRequest): Promise<Order> {
    const { validator, collector, shipper } = this.#deps
    const draft = await validator.validate(request)
    const order = await collector.collect(draft)
    await shipper.ship(order)
    return order
  }
}
