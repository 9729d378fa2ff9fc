import { asClass, asValue, type Resolver } from 'awilix'
import { alias, all, compose, input, provider, type Root, scoped, singleton } from 'scopewire'
import { typeOf } from '../exact.js'
import { root as shop } from '../root.js'
import { type Clock, type Config, type Log, log, type User, user } from '../shop.js'

declare class Gateway {
  private key
  charge(amount: number): Promise<void>
}
declare class SystemClock implements Clock {
  now(): number
  zone(): string
}
declare class FakeClock extends SystemClock {
  advance(ms: number): void
}
declare class Billing {
  constructor(dependencies: { gateway: Gateway; clock: Clock; config: Config; getGateway: () => Gateway })
  private total
  bill(): number
}
declare class Store {
  read(): string
  write(text: string): void
}

export const root = compose({
  config: asValue({ url: 'postgres://', hosts: ['a'], port: 5432 }),
  flags: asValue({ beta: false, regions: ['eu'] }),
  gateway: singleton(Gateway),
  getGateway: provider('gateway'),
  clock: singleton(SystemClock),
  billing: scoped(Billing),
  store: singleton(Store),
  reader: alias('store'),
  page: scoped(({ reader }: { reader: { read(): string } }) => reader.read()),
  logs: all([asValue(log)]),
})

declare function serve(served: typeof root): void

// Other literals than the original's, with and without a consumer to ask.
serve(root.override({ config: asValue({ url: 'test://', hosts: ['b', 'c'], port: 0 }) }))
serve(root.override({ flags: asValue({ beta: true, regions: [] }) }))

// Fakes need no private members, and only what the consumers use.
serve(root.override({ gateway: asValue({ charge: async () => {} }), clock: asValue({ now: () => 0 }) }))
serve(root.override({ billing: scoped(() => ({ bill: () => 0 })) }))
serve(root.override({ store: asValue({ read: () => 'text' }) }))
serve(root.override({ logs: all([]) }).override({ clock: asClass(FakeClock) }))

// A replacement has dependencies of its own, and its extra members show.
export const faked = root.override({ clock: singleton((_: { config: Config }) => new FakeClock()) })
faked.createScope().cradle.clock.advance(1)
typeOf(faked.createScope().cradle.billing).is<Billing>()

// Inputs follow the replacement.
export const signedIn = shop.override({ user: asValue(user) })
await signedIn.run({}, ({ user }) => typeOf(user).is<User>())
export const stillTheShop: typeof shop = signedIn
await root.override({ clock: input<Clock>() }).run({ clock: Date }, () => {})

// Test helpers pass on replacements that they do not know.
export const serveWith = (fakes: Record<string, Resolver<unknown>>) => serve(root.override(fakes))
export const serveWithClock = (fakes: { clock?: Resolver<Clock> }) => serve(root.override(fakes))

declare const annotated: Root<{ log: Log }>
typeOf(annotated.override({ log: asValue(log) }).createScope().cradle).is<{ log: Log }>()
