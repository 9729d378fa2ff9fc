import { type Logger, pino } from 'pino'
import { abortSignal, all, compose, decorate, input, keyed, perConsumer, scoped, singleton } from 'scopewire'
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
import { CustomerStore } from './storage/customers.js'
import { openDatabase } from './storage/database.js'
import { OrderStore } from './storage/orders.js'
import { payByInvoice, payByStoreCredit } from './storage/payments.js'
import type { Pool } from './storage/pool.js'
import { ProductStore } from './storage/products.js'
import { rateTable } from './storage/rates.js'
import { Transaction } from './storage/transaction.js'

type ParentLog = { child(fields: object): Log }

/** The whole application, for both frameworks, the worker and the command. Importing it builds nothing. */
export const root = compose({
  // One for the process.
  config: singleton(() => readConfig(process.env)),
  logger: singleton(({ config }: { config: Config }): Logger => pino({ level: config.LOG_LEVEL })),
  pool: singleton(openDatabase, { dispose: (pool) => pool.close() }),
  boss: singleton(startBoss, { dispose: (boss) => boss.stop() }),

  // What a request or a job brings with it. Start-up and the command bring neither input.
  caller: input<Customer>({ optional: true }),
  scopeLog: input<ParentLog>({ optional: true }),
  signal: abortSignal(),
  customer: scoped(requireCustomer),
  log: perConsumer(({ scopeLog, logger }: { scopeLog?: ParentLog; logger: ParentLog }, component) =>
    (scopeLog ?? logger).child({ component }),
  ),

  // One transaction for each request or job, shared by all that touches the database.
  tx: scoped(({ pool, signal }: { pool: Pool; signal: AbortSignal }) => new Transaction(pool, { signal }), {
    commit: (tx) => tx.commit(),
    dispose: (tx) => tx.close(),
  }),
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
  authenticate: scoped(authenticator),
  orderController: scoped(OrderController),
})

export type AppRoot = typeof root
