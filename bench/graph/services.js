// The measured graph: four singletons, one request value (`user`) and eight scoped services.
// The classes only hold their dependencies; `work.js` does the work, so that it is the same for all.
import { ledger } from './work.js'

export class Config {
  taxPercent = 20
}

export class Logger {
  lastUser = 0
  record(user) {
    this.lastUser = user.id
  }
}

export class Pool {
  stock = 7
}

export class Catalog {
  price = 250
}

export class Transaction {
  constructor({ pool }) {
    this.pool = pool
    this.open = true
    ledger.opened++
  }
  commit() {
    ledger.committed++
  }
  dispose() {
    this.open = false
    ledger.disposed++
  }
}

export class Orders {
  constructor({ tx, user }) {
    this.tx = tx
    this.user = user
  }
}

export class Inventory {
  constructor({ tx }) {
    this.tx = tx
  }
}

export class Audit {
  constructor({ logger, user }) {
    this.logger = logger
    this.user = user
  }
}

export class Pricing {
  constructor({ config, catalog }) {
    this.config = config
    this.catalog = catalog
  }
}

export class Shipper {
  constructor({ inventory, audit }) {
    this.inventory = inventory
    this.audit = audit
  }
}

export class Processor {
  constructor({ orders, pricing, shipper }) {
    this.orders = orders
    this.pricing = pricing
    this.shipper = shipper
  }
}

export class Checkout {
  constructor({ processor, audit }) {
    this.processor = processor
    this.audit = audit
  }
}

export const singletons = { config: Config, logger: Logger, pool: Pool, catalog: Catalog }

export const scopedServices = {
  tx: Transaction,
  orders: Orders,
  inventory: Inventory,
  audit: Audit,
  pricing: Pricing,
  shipper: Shipper,
  processor: Processor,
  checkout: Checkout,
}
