import { asValue } from 'awilix'
import { alias, compose, decorate, scoped } from 'scopewire'
import type { Log } from '../shop.js'

declare class Prefixed {
  constructor(dependencies: object, inner: Log)
}
const port = scoped(() => 80)

// error: a decorator does not accept the service that it wraps
decorate(port, Prefixed)
// error: a decorator is a class or function of (dependencies, inner)
decorate(port, asValue(1))

compose({
  port,
  // error: in 'log', a decorator does not accept the service that it wraps
  log: decorate(alias('port'), Prefixed),
})
