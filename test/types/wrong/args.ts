import { asValue } from 'awilix'
import { compose, factory, perConsumer, scoped, singleton } from 'scopewire'
import { type Log, log, type Order, Transaction } from '../shop.js'

declare class Ledger {
  constructor(tx: Transaction, log: Log)
}

const root = compose({
  tx: scoped(Transaction),
  log: asValue(log),
  ledger: scoped(Ledger, { args: ['tx', 'log'] }),
})
// error: the override of 'log' has the wrong type for 'ledger'
root.override({ log: asValue(1) })

compose({
  tx: scoped(Transaction),
  log: asValue(log),
  // error: 'missing' needs 'logger', which is not registered
  missing: scoped(Ledger, { args: ['tx', 'logger'] }),
  // error: 'swapped' needs 'log', which is registered with the wrong type
  swapped: scoped(Ledger, { args: ['log', 'tx'] }),
  // error: 'twice' needs 'tx', which is registered with the wrong type
  twice: scoped(Ledger, { args: ['tx', 'tx'] }),
  // error: singleton 'captive' needs 'tx', which is scoped
  captive: singleton(Ledger, { args: ['tx', 'log'] }),
  // error: 'untyped' needs 'clock', which is not registered
  untyped: scoped((clock): number => clock.now(), { args: ['clock'] }),
  // error: 'make' needs 'tx', which is registered with the wrong type
  make: factory((_log: Log, order: Order) => order, { args: ['tx'] }),
  // error: 'named' needs 'tx', which is registered with the wrong type
  named: perConsumer((_log: Log, consumer: string) => consumer, { args: ['tx'] }),
})

// error: 'args' must name a service for each parameter" & { unfilled: [log: Log]
scoped(Ledger, { args: ['tx'] })
// error: 'args' must name a service for each parameter
perConsumer(Ledger, { args: ['tx'] })
// error: 'args' has more names than the target has parameters
scoped(Ledger, { args: ['tx', 'log', 'clock'] })
// error: 'args' has more names than the target has parameters
factory(Ledger, { args: ['tx', 'log', 'clock'] })
// error: 'args' names every dependency: leave out 'needs'
scoped(Ledger, { args: ['tx', 'log'], needs: ['clock'] })
// error: 'with' gives 'log' a type that its consumer does not accept
scoped(Ledger, { args: ['tx', 'log'], with: { log: asValue(1) } })
