import { compose, decorate, interceptor, scoped } from 'scopewire'
import type { Log } from '../shop.js'

const clock = scoped(() => Date)
const timing = interceptor((call, { log }: { log: Log }) => log.info(call.method))

compose({
  // error: 'logged' needs 'log', which is not registered
  logged: decorate(clock, (_: { log: Log }, inner) => inner),
  // error: 'timed' needs 'log', which is not registered
  timed: decorate(clock, timing),
})
