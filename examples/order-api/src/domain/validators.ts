import type { Inventory, Validator } from './ports.js'
import type { RateExchange } from './rate-exchange.js'
import { requireStock } from './stock.js'

export const currencyIsAccepted = ({ rateExchange }: { rateExchange: RateExchange }): Validator => ({
  async check({ currency }) {
    await rateExchange.rate(currency)
  },
})

/** Turns a sold-out order away before it writes or locks anything. The shipper has the last word. */
export const goodsAreInStock = ({ inventory }: { inventory: Inventory }): Validator => ({
  async check({ lines }) {
    requireStock(lines, await inventory.find(lines))
  },
})
