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
import { AccountsReceivable } from './domain/accounts-receivable.js'
import { IdempotentProcessor } from './domain/idempotent-processor.js'
import type { Customer } from './domain/model.js'
import { OrderCanceller } from './domain/order-canceller.js'
import { OrderCollector } from './domain/order-collector.js'
import { OrderProcessor } from './domain/order-processor.js'
import { OrderShipper } from './domain/order-shipper.js'
import { OrderValidator } from './domain/order-validator.js'
import type { Log } from './domain/ports.js'
import { RateExchange } from './domain/rate-exchange.js'
import { currencyIsAccepted, goodsAreInStock } from './domain/validators.js'
import { Warehouse } from './domain/warehouse.js'
import { authenticator, requireCustomer } from './http/authenticate.js'
import { OrderController } from './http/order-controller.js'
import { startBoss } from './jobs/boss.js'
import { ShippingJobs } from './jobs/shipping-jobs.js'
import { Worker } from './jobs/worker.js'
import { CustomerStore } from './storage/customers.js'
import { openPool, prepareSchema, withTimeLimits } from './storage/database.js'
import { OrderStore } from './storage/orders.js'
import { payByInvoice, payByStoreCredit } from './storage/payments.js'
import { ProductStore } from './storage/products.js'
import { rateTable } from './storage/rates.js'

type ParentLog = { child(fields: object): Log }

// The row locks rely on each statement seeing what was committed while it waited.
const options = { isolation: 'read committed', acquireTimeoutMs: 10_000 } as const

/** The whole application, for both frameworks, the worker and the command. Importing it builds nothing. */
export const root = compose({
  // One for the process.
  config: singleton(() => readConfig(process.env)),
  logger: singleton(({ config }: { config: Config }): Logger => pino({ level: config.LOG_LEVEL })),
  pool: singleton(openPool, { dispose: (pool) => pool.end() }),
  schema: singleton(prepareSchema, { with: { withTx: owned('untimedTx') } }),
  boss: singleton(startBoss, { needs: ['schema'], dispose: (boss) => boss.stop() }),
  worker: singleton(Worker, { stop: (worker) => worker.finished }),
  closing: closingSignal(),

  // What a request or a job brings with it. Start-up and the command bring neither input.
  caller: input<Customer>({ optional: true }),
  scopeLog: input<ParentLog>({ optional: true }),
  customer: scoped(requireCustomer),
  log: perConsumer(({ scopeLog, logger }: { scopeLog?: ParentLog; logger: ParentLog }, component) =>
    (scopeLog ?? logger).child({ component }),
  ),

  // One transaction for each request or job, shared by all that touches the database.
  tx: decorate(transaction('pool', options), withTimeLimits),
  untimedTx: transaction('pool', options),
  afterCommit: afterCommit(),
  customers: scoped(CustomerStore),
  inventory: scoped(ProductStore),
  orders: scoped(OrderStore),
  rates: scoped(rateTable),
  payments: keyed({ invoice: scoped(payByInvoice), 'store-credit': scoped(payByStoreCredit) }),
  shippingQueue: scoped(ShippingJobs),

  // The domain.
  processor: decorate(scoped(OrderProcessor), IdempotentProcessor),
  validator: scoped(OrderValidator),
  validators: all([scoped(currencyIsAccepted), scoped(goodsAreInStock)]),
  collector: scoped(OrderCollector),
  accountsReceivable: scoped(AccountsReceivable),
  rateExchange: scoped(RateExchange),
  shipper: scoped(OrderShipper),
  canceller: scoped(OrderCanceller),
  warehouse: scoped(Warehouse),

  // What the routes ask for.
  authenticate: scoped(authenticator, { with: { withCustomers: owned('customers') } }),
  orderController: scoped(OrderController),
}).withChecks({ strict: true })

export type AppRoot = typeof root
