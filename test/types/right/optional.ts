import { asValue } from 'awilix'
import { compose, factory, scoped, singleton } from 'scopewire'
import { type Clock, type Log, log } from '../shop.js'

declare class Meter {
  constructor(dependencies: { log: Log; clock?: Clock })
}
declare class Timer {
  constructor(log: Log, clock: Clock | undefined)
}

export const root = compose({
  log: asValue(log),
  meter: singleton(Meter, { optional: ['clock'] }),
  timer: scoped(Timer, { args: ['log', 'clock'], optional: ['clock'] }),
  makeTimer: factory(Timer, { args: ['log', 'clock'], optional: ['clock'] }),
  untyped: scoped(({ clock }): boolean => clock === undefined, { optional: ['clock'] }),
})
