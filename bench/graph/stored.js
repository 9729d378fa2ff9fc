// The scoped services of `services.js` as classes that keep their object of dependencies.
// Each getter reads `this.deps` again, as a method would, so `work.js` does the same work on them.
import { ledger } from './work.js'

class Transaction {
  constructor(deps) {
    this.deps = deps
    this.open = true
    ledger.opened++
  }
  get pool() {
    return this.deps.pool
  }
  dispose() {
    this.open = false
    ledger.disposed++
  }
}

class Orders {
  constructor(deps) {
    this.deps = deps
  }
  get tx() {
    return this.deps.tx
  }
  get user() {
    return this.deps.user
  }
}

class Inventory {
  constructor(deps) {
    this.deps = deps
  }
  get tx() {
    return this.deps.tx
  }
}

class Audit {
  constructor(deps) {
    this.deps = deps
  }
  get logger() {
    return this.deps.logger
  }
  get user() {
    return this.deps.user
  }
}

class Pricing {
  constructor(deps) {
    this.deps = deps
  }
  get config() {
    return this.deps.config
  }
  get catalog() {
    return this.deps.catalog
  }
}

class Shipper {
  constructor(deps) {
    this.deps = deps
  }
  get inventory() {
    return this.deps.inventory
  }
  get audit() {
    return this.deps.audit
  }
}

class Processor {
  constructor(deps) {
    this.deps = deps
  }
  get orders() {
    return this.deps.orders
  }
  get pricing() {
    return this.deps.pricing
  }
  get shipper() {
    return this.deps.shipper
  }
}

class Checkout {
  constructor(deps) {
    this.deps = deps
  }
  get processor() {
    return this.deps.processor
  }
  get audit() {
    return this.deps.audit
  }
}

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
