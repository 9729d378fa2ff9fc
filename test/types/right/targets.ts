import { aliasTo, asClass, asFunction, asValue, createContainer, type Resolver } from 'awilix'
import { abortSignal, compose, type Registration, scoped, singleton, transient } from 'scopewire'
import { typeOf } from '../exact.js'
import type { Pool, Shipper } from '../shop.js'
import { type Clock, type Config, config, type Log, log, OrderShipper, openPool } from '../shop.js'

interface Query extends PromiseLike<string[]> {
  where(column: string): Query
}
declare const query: Query
declare class Bare {
  bare: true
}
declare class Inherits extends OrderShipper {}
declare class Box<Item> {
  item: Item
}
// biome-ignore lint/suspicious/noExplicitAny: a target whose author did not type it
declare function untyped(dependencies: any): Clock

export const root = compose({
  config: asValue({ url: 'postgres://', hosts: ['a', 'b'], port: 5432 }),
  log: asValue(log),
  signal: abortSignal(),
  bare: transient(Bare),
  inherits: scoped(Inherits),
  box: scoped(Box<string>),
  count: singleton(() => 1),
  query: scoped(() => query),
  promise: asFunction(async () => 1),
  plain: asClass(Bare).singleton(),
  plainAlias: aliasTo('bare'),
  viaPlainAlias: scoped(({ plainAlias }: { plainAlias: Bare }) => plainAlias),
  untyped: scoped(untyped),
  destructured: scoped(({ config }): string => config.url),
  whole: scoped((dependencies): string => dependencies.config.url, { needs: ['config'] }),
  anyNames: scoped((dependencies: Record<string, unknown>) => Object.keys(dependencies)),
  optional: scoped(({ retries = 3, log }: { retries?: number; log?: Log }) => (log ? retries : 0)),
  defaulted: scoped(({ retries = 3 } = {}): number => retries),
  allOptional: scoped(({ retries = 3 }: { retries?: number } = {}) => retries),
  maybeAsync: scoped((): Clock | Promise<Clock> => Date, { async: true }),
  asInterface: scoped<Shipper>(OrderShipper),
  either: config.port ? scoped(Bare) : singleton(OrderShipper),
  pool: singleton(openPool, {
    eager: true,
    init: (pool) => typeOf(pool).is<Pool>(),
    stop: (pool) => typeOf(pool).is<Pool>(),
    dispose: (pool, outcome) => {
      typeOf(pool).is<Pool>()
      typeOf(outcome).is<'success' | 'failure' | 'aborted'>()
    },
  }),
  inline: scoped(async ({ config }: { config: Config }) => ({ port: config.port }), {
    commit: (made) => typeOf(made).is<{ port: number }>(),
    dispose: false,
  }),
  inlineUntyped: scoped(({ config }) => ({ port: Number(config.port) }), {
    dispose: (made) => typeOf(made).is<{ port: number }>(),
  }),
})

const { cradle } = root.createScope()
typeOf(cradle.signal).is<AbortSignal>()
typeOf(cradle.bare).is<Bare>()
typeOf(cradle.inherits).is<Inherits>()
typeOf(cradle.box).is<Box<string>>()
typeOf(cradle.count).is<number>()
typeOf(cradle.query).is<Query>()
typeOf(cradle.promise).is<Promise<number>>()
typeOf(cradle.plain).is<Bare>()
typeOf(cradle.untyped).is<Clock>()
typeOf(cradle.maybeAsync).is<Clock>()
typeOf(cradle.asInterface).is<Shipper>()
typeOf(cradle.either).is<Bare | OrderShipper>()

export const resolver: Resolver<Shipper> = scoped(OrderShipper)
export const annotated: Registration<Shipper> = scoped(OrderShipper)
typeOf(compose({ annotated, resolver }).createScope().cradle).is<{ annotated: Shipper; resolver: Shipper }>()
createContainer().register({ pool: singleton(openPool) })
