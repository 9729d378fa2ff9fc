import { asValue } from 'awilix'
import { compose, provider, scoped } from 'scopewire'
import type { Clock, Log } from '../shop.js'

declare class Timer {
  constructor(log: Log, clock?: Clock)
}

// error: 'optional' lists 'log', whose type does not accept undefined
scoped(Timer, { args: ['log', 'clock'], optional: ['log'] })
// error: 'optional' lists 'clok', which its consumer does not ask for
scoped(Timer, { args: ['log', 'clock'], optional: ['clok'] })

compose({
  log: asValue({ info() {} }),
  clock: asValue('noon'),
  currentLog: provider('log', { optional: true }),
  // error: 'audit' needs 'currentLog', which is registered with the wrong type
  audit: scoped(({ currentLog }: { currentLog: () => Log }) => currentLog),
  // error: 'timer' needs 'clock', which is registered with the wrong type
  timer: scoped(Timer, { args: ['log', 'clock'], optional: ['clock'] }),
})
