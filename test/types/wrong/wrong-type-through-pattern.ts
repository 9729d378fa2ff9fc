import { asValue } from 'awilix'
import { alias, all, compose, keyed, scoped } from 'scopewire'
import { type Log, log } from '../shop.js'

compose(
  { port: asValue(80), logs: all([asValue(log)]), byName: keyed({ port: alias('port') }) },
  {
    logs: all([alias('port')]),
    // error: 'fanOut' needs 'logs', which is registered with the wrong type
    fanOut: scoped(({ logs }: { logs: Log[] }) => logs),
    // error: 'router' needs 'byName', which is registered with the wrong type
    router: scoped(({ byName }: { byName: { get(key: string): Log } }) => byName),
  },
)
