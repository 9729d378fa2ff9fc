import * as services from './services.js'
import { begin, commit, end, RequestLogger, users } from './transaction.js'
import { quote, releaseByHand } from './work.js'

const { Audit, Checkout, Inventory, Orders, Pricing, Processor, Shipper, Transaction } = services
const config = new services.Config()
const plainLogger = new services.Logger()
const requestLogger = new RequestLogger({ currentUser: () => users.getStore() })
const pool = new services.Pool()
const catalog = new services.Catalog()

export function wireByHand(user, tx = new Transaction({ pool }), logger = plainLogger) {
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

async function quoteInTransaction(user, logger) {
  const tx = await begin({ pool })
  try {
    const total = quote(wireByHand(user, tx, logger))
    await commit(tx)
    return total
  } finally {
    await end(tx)
  }
}

/** What Scopewire's variant of the same name does, with the same awaits. */
export const asyncByHand = {
  transaction: (user) => quoteInTransaction(user, plainLogger),
  provider: (user) => users.run(user, quoteInTransaction, user, requestLogger),
}
