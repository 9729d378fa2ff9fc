import { asValue } from 'awilix'
import { alias, all, compose, decorate, factory, interceptor, keyed, owned, scoped } from 'scopewire'
import { typeOf } from '../exact.js'
import { type Log, log } from '../shop.js'

interface Source {
  read(): Uint8Array
}
declare class Downloader implements Source {
  private url
  read(): Uint8Array
}
declare class Cache implements Source {
  constructor(dependencies: { size: number }, inner: Source)
  hits: number
  read(): Uint8Array
}
declare class Decrypter implements Source {
  constructor(dependencies: object, inner: Source)
  read(): Uint8Array
}
declare class Parser {
  constructor(dependencies: unknown, inner: Source)
  parse(): string[]
}

interface Handler<Command, Result> {
  handle: (command: Command) => Promise<Result>
}
type Place = Handler<{ sku: string }, number>
type Cancel = Handler<{ id: number }, boolean>
declare const place: () => Place
declare const cancel: () => Cancel
declare class Audit<Command, Result> {
  constructor(dependencies: { log: Log }, inner: Handler<Command, Result>)
  handle: (command: Command) => Promise<Result>
}
declare function traced<Service extends object>(dependencies: { log: Log }, inner: Service): Service

export const timing = interceptor((call, { log }: { log: Log }) => {
  typeOf(call.args).is<unknown[]>()
  log.info(`${call.service}.${call.method}`)
  return call.proceed()
})
const several = [timing, timing]

export const chains = {
  parser: decorate(scoped(Downloader), Cache, Decrypter, Parser),
  small: decorate(scoped(Downloader), factory(Cache, { with: { size: asValue(1) } })),
  long: decorate(scoped(Downloader), Cache, Decrypter, Cache, Decrypter, Cache, Decrypter, Cache, Parser),
  timed: decorate(
    scoped(Downloader),
    timing,
    interceptor((call) => call.proceed()),
  ),
  spread: decorate(scoped(Downloader), ...several),
  inline: decorate(
    scoped(Downloader),
    ({ log }: { log: Log }, inner) => {
      typeOf(inner).is<Downloader>()
      return { log, size: inner.read().length }
    },
    timing,
    async (_, inner) => inner.size,
    (_, inner) => {
      typeOf(inner).is<number>()
      return [inner]
    },
  ),
  sources: decorate(all([scoped(Downloader), alias('small')]), Decrypter),
  ofAlias: decorate(alias('timed'), timing),
  parsedAlias: decorate(alias('timed'), (_, inner: Source) => inner.read()),
  handlers: decorate(keyed({ place: scoped(place), cancel: scoped(cancel) }), Audit, traced, timing),
  retried: decorate(
    keyed({ place: owned('place') }),
    (_, attempt: <R>(work: (handler: Place) => Promise<R>) => Promise<R>): Place => ({
      handle: (command) => attempt((handler) => handler.handle(command)),
    }),
  ),
  named: decorate(keyed({ a: scoped(Downloader) }, { fallback: scoped(Downloader) }), (_, inner) =>
    inner.read(),
  ),
}

export const root = compose(chains, { log: asValue(log), size: asValue(10), place: scoped(place) })

const { cradle } = root.createScope()
typeOf(cradle.parser).is<Parser>()
typeOf(cradle.small).is<Cache>()
typeOf(cradle.long).is<Parser>()
typeOf(cradle.timed).is<Downloader>()
typeOf(cradle.spread).is<Downloader>()
typeOf(cradle.inline).is<number[]>()
typeOf(cradle.sources).is<Decrypter[]>()
typeOf(cradle.ofAlias).is<Downloader>()
typeOf(cradle.parsedAlias).is<Uint8Array>()
typeOf(cradle.handlers.get('place')).is<Place>()
typeOf(cradle.handlers.get('cancel')).is<Cancel>()
typeOf(cradle.retried.get('place')).is<Place>()
typeOf(cradle.named.get('other')).is<Uint8Array>()
