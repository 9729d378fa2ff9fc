import { asValue, createContainer } from 'awilix'
import { compose, input, lazy, perConsumer, scoped, singleton } from 'scopewire'
import { type Clock, type Log, log, Transaction, type User } from '../shop.js'

declare class Ledger {
  constructor(tx: Transaction, log: Log)
  total(): number
}
declare class Single {
  constructor(tx: Transaction)
}
declare class Cache {
  constructor(url: string)
}
// As libraries declare them.
declare class LibraryPool {
  constructor(settings?: { host?: string; user?: string })
}
declare class LibraryClient {
  constructor(settings: { region: string; key: string })
}

compose({
  tx: scoped(Transaction),
  log: asValue(log),
  user: input<User>(),
  // error: 'ledger' takes separate parameters: add { args: ['tx', 'log'] }
  ledger: scoped(Ledger),
  consumerOfIt: scoped(({ ledger }: { ledger: Ledger }) => ledger.total()),
  // error: 'timer' takes separate parameters: add { args: ['…', 'log'] }
  timer: scoped((clock: Clock, _log: Log) => clock.now()),
  // error: 'named' takes separate parameters: add { args: ['tx', 'log'] }
  named: perConsumer((_tx: Transaction, _log: Log, consumer: string) => consumer),
  // error: if 'single' takes one service or its own settings, add { args: ['tx'] }
  single: scoped(Single),
  // error: 'cache' takes separate parameters: add { args: ['…'] }
  cache: singleton(Cache),
  // error: if 'pool' takes one service or its own settings, add { args: ['…'] }
  pool: singleton(LibraryPool),
  // error: if 'client' takes one service or its own settings, add { args: ['…'] }
  client: singleton(LibraryClient),
})

compose({
  aws: asValue({ region: 'north', key: 'k' }),
  // error: add { args: ['aws'] }
  client: singleton(LibraryClient),
})

// error: separate parameters need the option { args: ['name', …] }
lazy(scoped(Ledger))
// error: separate parameters need the option { args: ['name', …] }
createContainer().register({ ledger: scoped(Ledger) })
