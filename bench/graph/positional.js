// The graph of `services.js` for containers that pass dependencies by position.
// Subclasses of those services would charge these containers for an extra object and call.
import { ledger } from './work.js'

export { singletons } from './services.js'

/** Dependencies come before their consumers; `inject` names each constructor's parameters. */
export const scopedServices = {
  tx: class Transaction {
    static inject = ['pool']
    constructor(pool) {
      this.pool = pool
      this.open = true
      ledger.opened++
    }
    dispose() {
      this.open = false
      ledger.disposed++
    }
  },
  orders: class Orders {
    static inject = ['tx', 'user']
    constructor(tx, user) {
      this.tx = tx
      this.user = user
    }
  },
  inventory: class Inventory {
    static inject = ['tx']
    constructor(tx) {
      this.tx = tx
    }
  },
  audit: class Audit {
    static inject = ['logger', 'user']
    constructor(logger, user) {
      this.logger = logger
      this.user = user
    }
  },
  pricing: class Pricing {
    static inject = ['config', 'catalog']
    constructor(config, catalog) {
      this.config = config
      this.catalog = catalog
    }
  },
  shipper: class Shipper {
    static inject = ['inventory', 'audit']
    constructor(inventory, audit) {
      this.inventory = inventory
      this.audit = audit
    }
  },
  processor: class Processor {
    static inject = ['orders', 'pricing', 'shipper']
    constructor(orders, pricing, shipper) {
      this.orders = orders
      this.pricing = pricing
      this.shipper = shipper
    }
  },
  checkout: class Checkout {
    static inject = ['processor', 'audit']
    constructor(processor, audit) {
      this.processor = processor
      this.audit = audit
    }
  },
}

/** Does what the compiler does with `@inject(name)` on each constructor parameter. */
export function decorateParameters(Service, inject) {
  for (const [index, name] of Service.inject.entries()) inject(name)(Service, undefined, index)
}
