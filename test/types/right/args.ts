import { asValue } from 'awilix'
import { alias, compose, factory, input, lazy, perConsumer, scoped, singleton, transient } from 'scopewire'
import { typeOf } from '../exact.js'
import { type Config, config, type Log, log, type Order, Pool, Transaction, type User } from '../shop.js'

declare class Ledger {
  constructor(tx: Transaction, log: Log)
  total(): number
}
declare class Retrying {
  constructor(log: Log, config?: Config)
}
declare class Fanout {
  constructor(...logs: Log[])
}
declare class Client {
  constructor(settings?: { url?: string; user?: string })
}
declare class Overloaded {
  constructor(config: Config, log: Log)
  constructor()
}
declare class Invoice {
  constructor(tx: Transaction, log: Log, order: Order, copies?: number)
}
declare class Prefixed {
  constructor(log: Log, config: Config, consumer: string)
}
class Stored {
  constructor(private deps: { tx: Transaction; log: Log }) {}
  commit() {
    return this.deps.tx.commit()
  }
}
const shared = { args: ['tx', 'log'] }

export const root = compose({
  config: asValue(config),
  log: asValue(log),
  user: input<User>(),
  pool: singleton(Pool),
  tx: scoped(Transaction),
  ledger: scoped(Ledger, { args: ['tx', 'log'], dispose: (ledger) => typeOf(ledger).is<Ledger>() }),
  lazyLedger: lazy(transient(Ledger, { args: ['tx', 'log'] })),
  substituted: scoped(Ledger, { args: ['db', 'audit'], with: { db: alias('tx'), audit: asValue(log) } }),
  asInterface: scoped<{ total(): number }>(Ledger, { args: ['tx', 'log'] }),
  namesUnknown: scoped(Ledger, shared),
  optionalLeftOut: singleton(Retrying, { args: ['log'] }),
  optionalGiven: singleton(Retrying, { args: ['log', 'config'] }),
  fanout: singleton(Fanout, { args: ['log', 'log'] }),
  client: singleton(Client, { args: ['config'] }),
  bareClient: singleton(Client, { args: [] }),
  overloaded: singleton(Overloaded, { args: ['config', 'log'] }),
  begun: scoped(async (pool: Pool, _user: User) => pool.begin(), { args: ['pool', 'user'] }),
  untyped: scoped((user, config): string => user.id + config.url, { args: ['user', 'config'] }),
  invoice: factory(Invoice, { args: ['tx', 'log'] }),
  greet: factory((user: User, greeting: string) => greeting + user.id, { args: ['user'] }),
  prefixed: perConsumer(Prefixed, { args: ['log', 'config'] }),
  named: perConsumer((_log: Log, _config: Config, consumer: string) => consumer, { args: ['log', 'config'] }),
  stored: scoped(Stored),
})

declare const user: User
const { cradle } = root.createScope({ user })
typeOf(cradle.ledger).is<Ledger>()
typeOf(cradle.lazyLedger).is<Ledger>()
typeOf(cradle.asInterface).is<{ total(): number }>()
typeOf(cradle.begun).is<Transaction>()
typeOf(cradle.invoice).is<(order: Order, copies?: number) => Invoice>()
typeOf(cradle.greet).is<(greeting: string) => string>()
typeOf(cradle.prefixed).is<Prefixed>()
typeOf(cradle.named).is<string>()
typeOf(cradle.stored).is<Stored>()

root.override({ log: asValue({ info() {} }) })
