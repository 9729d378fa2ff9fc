import { asValue } from 'awilix'
import { compose, factory, provider, scoped, singleton } from 'scopewire'
import { typeOf } from '../exact.js'
import { type Clock, type Log, log } from '../shop.js'

declare class Meter {
  constructor(dependencies: { log: Log; clock?: Clock })
}
declare class Timer {
  constructor(log: Log, clock: Clock | undefined)
}

export const root = compose({
  log: asValue(log),
  surely: provider('log', { optional: false }),
  perhaps: provider('log', { optional: true }),
  meter: singleton(Meter, { optional: ['clock'] }),
  timer: scoped(Timer, { args: ['log', 'clock'], optional: ['clock'] }),
  makeTimer: factory(Timer, { args: ['log', 'clock'], optional: ['clock'] }),
  untyped: scoped(({ clock }): boolean => clock === undefined, { optional: ['clock'] }),
})

const { cradle } = root.createScope()
typeOf(cradle.surely).is<() => Log>()
typeOf(cradle.perhaps).is<() => Log | undefined>()
