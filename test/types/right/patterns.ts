import { asValue } from 'awilix'
import {
  alias,
  all,
  compose,
  factory,
  input,
  keyed,
  lazy,
  owned,
  perConsumer,
  provider,
  scoped,
  singleton,
} from 'scopewire'
import { typeOf } from '../exact.js'
import { type Log, log, type Order, order, type User, user } from '../shop.js'

interface Payment {
  pay(order: Order): void
}
declare class Card implements Payment {
  card: true
  pay(order: Order): void
}
declare class Invoice implements Payment {
  constructor(dependencies: { user: User })
  invoice: true
  pay(order: Order): void
}
declare class Refusal implements Payment {
  refusal: true
  pay(): never
}
declare class Report {
  constructor(dependencies: { log: Log }, title: string, pages?: number)
  title: string
}
declare class Hen {
  constructor(dependencies: { egg: Egg })
  lay(): Egg
}
declare class Egg {
  constructor(dependencies: { hen: Hen })
  hatch(): Hen
}

// Each consumer declares what it takes in its own words.
declare class Checkout {
  constructor(dependencies: {
    payments: { get(key: string): Payment; has(key: string): boolean; keys: readonly string[] }
    orRefusal: { get: (key: 'card' | 'cash') => Payment; getAsync(key: string): Promise<Payment> }
    accepted: readonly Payment[]
    none: Payment[]
    makeReport: (title: string) => Report
  })
}
declare class Janitor {
  constructor(dependencies: {
    currentUser: () => User
    withInvoice: <Result>(work: (invoice: Payment) => Promise<Result>) => Promise<Result>
  })
}
type Takes<Owned> = (dependencies: { withInvoice: Owned }) => void
declare const plain: Takes<<R>(work: (invoice: Payment) => R) => Promise<R>>
declare const either: Takes<<R>(work: (invoice: Payment) => R | Promise<R>) => Promise<R>>
declare const awaited: Takes<<R>(work: (invoice: Payment) => R) => Promise<Awaited<R>>>
declare const fixed: Takes<(work: (invoice: Payment) => Promise<void>) => Promise<void>>

export const patterns = {
  hen: scoped(Hen),
  egg: lazy(scoped(Egg)),
  payments: keyed({ card: singleton(Card), invoice: alias('invoice') }),
  orRefusal: keyed({ card: singleton(Card) }, { fallback: singleton(Refusal) }),
  orCard: keyed({ card: singleton(Card), invoice: scoped(Invoice) }, { fallback: 'card' }),
  jobs: keyed({ invoice: owned('invoice') }),
  accepted: all([singleton(Card), lazy(alias('invoice'))]),
  none: all([]),
  makeReport: factory(Report, { dispose: (report) => typeOf(report).is<Report>() }),
  makeLabel: factory(({ user }: { user: User }, text: string) => `${user.id} ${text}`),
  repeat: factory((_, text: string, times = 1) => text.repeat(times)),
  load: factory(async (_, id: number) => ({ id })),
  currentUser: provider('user'),
  withInvoice: owned('invoice'),
  log: perConsumer(({ baseLog }: { baseLog: Log }, consumer) => {
    typeOf(consumer).is<string>()
    return baseLog
  }),
  bill: alias('invoice'),
  lazyBill: lazy(alias('bill')),
  currentPayments: provider('payments'),
}

export const root = compose(
  patterns,
  { user: input<User>(), invoice: scoped(Invoice), baseLog: asValue(log), accepted: all([]) },
  { accepted: all([singleton(Refusal)]), none: all([]) },
  { checkout: scoped(Checkout), janitor: singleton(Janitor) },
  { plain: scoped(plain), either: scoped(either), awaited: scoped(awaited), fixed: scoped(fixed) },
)

const { cradle } = root.createScope({ user })
typeOf(cradle.egg).is<Egg>()
typeOf(cradle.payments.get('card')).is<Card>()
typeOf(cradle.payments.get(order.payment)).is<Card | Invoice>()
typeOf(cradle.payments.getAsync('invoice')).is<Promise<Invoice>>()
typeOf(cradle.payments.keys[0]).is<'card' | 'invoice' | undefined>()
typeOf(cradle.orRefusal.get(order.payment)).is<Card | Refusal>()
typeOf(cradle.orCard.get(order.payment)).is<Card | Invoice>()
typeOf(cradle.jobs.get('invoice')((invoice) => invoice)).is<Promise<Invoice>>()
typeOf(cradle.accepted).is<(Card | Invoice | Refusal)[]>()
typeOf(cradle.makeReport).is<(title: string, pages?: number) => Report>()
typeOf(cradle.makeLabel).is<(text: string) => string>()
typeOf(cradle.repeat).is<(text: string, times?: number) => string>()
typeOf(cradle.orCard.get(undefined)).is<Card | Invoice>()
typeOf(cradle.load).is<(id: number) => Promise<{ id: number }>>()
typeOf(cradle.currentUser).is<() => User>()
typeOf(cradle.withInvoice(async (invoice) => invoice.invoice)).is<Promise<true>>()
typeOf(cradle.log).is<Log>()
typeOf(cradle.lazyBill).is<Invoice>()
typeOf(cradle.currentPayments().get('invoice')).is<Invoice>()
