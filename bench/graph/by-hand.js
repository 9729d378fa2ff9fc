import * as services from './services.js'
import { quote, releaseByHand } from './work.js'

const { Audit, Checkout, Inventory, Orders, Pricing, Processor, Shipper, Transaction } = services
const config = new services.Config()
const logger = new services.Logger()
const pool = new services.Pool()
const catalog = new services.Catalog()

export function wireByHand(user) {
  const tx = new Transaction({ pool })
  const audit = new Audit({ logger, user })
  const processor = new Processor({
    orders: new Orders({ tx, user }),
    pricing: new Pricing({ config, catalog }),
    shipper: new Shipper({ inventory: new Inventory({ tx }), audit }),
  })
  return new Checkout({ processor, audit })
}

/** Wires, works and releases, as a route without a container does. */
export function quoteByHand(user) {
  const checkout = wireByHand(user)
  try {
    return quote(checkout)
  } finally {
    releaseByHand(checkout)
  }
}
