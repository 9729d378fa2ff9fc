import { type Logger, pino } from 'pino'
import {
  afterCommit,
  all,
  closingSignal,
  compose,
  decorate,
  input,
  keyed,
  owned,
  perConsumer,
  scoped,
  singleton,
} from 'scopewire'
import { transaction } from 'scopewire/pg'
import { type Config, readConfig } from './config.js'
import { OrderCollector, RateExchange } from './domain/billing.js'
import { OrderCanceller, OrderShipper } from './domain/fulfilment.js'
import type { Customer } from './domain/model.js'
import { currencyIsAccepted, goodsAreInStock, idempotent, OrderProcessor } from './domain/placing.js'
import type { Log } from './domain/ports.js'
import { authenticator, requireCustomer } from './http/authenticate.js'
import { OrderController } from './http/order-controller.js'
import { startBoss } from './jobs/boss.js'
import { shippingJobs } from './jobs/shipping-jobs.js'
import { shippingWorker } from './jobs/worker.js'
import { CustomerStore } from './storage/customers.js'
import { openPool, prepareSchema, timeLimits } from './storage/database.js'
import { OrderStore } from './storage/orders.js'
import { payByInvoice, payByStoreCredit, rateTable } from './storage/payments.js'
import { ProductStore } from './storage/products.js'

type ParentLog = { child(fields: object): Log }

/** The whole application, for both frameworks, the worker and create-customer. Importing it builds nothing. */
export const root = compose({
  // One for the process.
  config: singleton(() => readConfig(process.env)),
  logger: singleton(({ config }: { config: Config }): Logger => pino({ level: config.LOG_LEVEL })),
  pool: singleton(openPool, { dispose: (pool) => pool.end() }),
  schema: singleton(prepareSchema, { with: { withTx: owned('tx') } }),
  boss: singleton(startBoss, { needs: ['schema'], dispose: (boss) => boss.stop() }),
  worker: singleton(shippingWorker, {
    args: ['boss', 'pool', 'logger', 'closing'],
    stop: (worker) => worker.finished,
  }),
  closing: closingSignal(),

  // What a request or a job brings with it. Optional, since start-up and create-customer have neither.
  caller: input<Customer>({ optional: true }),
  scopeLog: input<ParentLog>({ optional: true }),
  customer: scoped(requireCustomer),
  log: perConsumer(({ scopeLog, logger }: { scopeLog?: ParentLog; logger: ParentLog }, component) =>
    (scopeLog ?? logger).child({ component }),
  ),

  // One transaction for each request or job, shared by all that touches the database.
  // The stores' row locks need 'read committed', where a statement sees what was committed while it waited.
  tx: transaction('pool', { isolation: 'read committed', settings: timeLimits }),
  afterCommit: afterCommit(),
  customers: scoped(CustomerStore, { args: ['tx'] }),
  inventory: scoped(ProductStore, { args: ['tx'] }),
  orders: scoped(OrderStore, { args: ['tx'] }),
  rates: scoped(rateTable),
  payments: keyed({ invoice: scoped(payByInvoice), 'store-credit': scoped(payByStoreCredit) }),
  shippingQueue: scoped(shippingJobs),

  // The domain.
  processor: decorate(
    scoped(OrderProcessor, { args: ['inventory', 'validators', 'collector', 'shipper'] }),
    idempotent,
  ),
  validators: all([scoped(currencyIsAccepted), scoped(goodsAreInStock)]),
  collector: scoped(OrderCollector, { args: ['orders', 'payments', 'rateExchange', 'customer'] }),
  rateExchange: scoped(RateExchange, { args: ['rates'] }),
  shipper: scoped(OrderShipper, {
    args: ['orders', 'inventory', 'shippingQueue', 'customer', 'log', 'afterCommit'],
  }),
  canceller: scoped(OrderCanceller, { args: ['orders', 'payments', 'inventory', 'customer'] }),

  // What the routes ask for.
  authenticate: scoped(authenticator, { with: { withCustomers: owned('customers') } }),
  orderController: scoped(OrderController, { args: ['processor', 'canceller', 'orders', 'customer'] }),
}).withChecks({ strict: true })

export type AppRoot = typeof root
