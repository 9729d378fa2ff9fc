import type { Draft, OrderRequest } from './model.js'
import type { Inventory, Validator } from './ports.js'
import { invalid } from './refusal.js'

interface Dependencies {
  inventory: Inventory
  validators: readonly Validator[]
}

export class OrderValidator {
  readonly #deps: Dependencies

  constructor({ inventory, validators }: Dependencies) {
    this.#deps = { inventory, validators }
  }

  /** Prices the request, then puts it to each validator in turn. */
  async validate(request: OrderRequest): Promise<Draft> {
    const { inventory, validators } = this.#deps
    const products = await inventory.find(request.lines)
    const lines = request.lines.map(({ sku, quantity }, index) => {
      const product = products.find((product) => product.sku === sku)
      if (!product) throw invalid({ field: `lines[${index}].sku`, message: `there is no product ${sku}` })
      return { sku, quantity, price: product.price }
    })
    const draft = { ...request, lines }
    for (const validator of validators) await validator.check(draft)
    return draft
  }
}
