import { asValue } from 'awilix'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pg-proxy'
import Fastify, { type FastifyReply } from 'fastify'
import type { Knex } from 'knex'
import { compose, decorate, factory, input, scoped } from 'scopewire'
import scopewire from 'scopewire/fastify'
import type { Query, Tagged } from '../builder.js'
import { typeOf } from '../exact.js'
import type { User } from '../shop.js'

declare const query: Query<User>
declare const tagged: Tagged<User>
declare const bare: PromiseLike<User>
declare class Cancellable<Value> extends Promise<Value> {
  cancel(): void
}
declare const subclassed: Cancellable<User>
declare const extended: Promise<User> & { kill(): void }
declare class Search<Row> implements Promise<Row> {
  [Symbol.toStringTag]: string
  // biome-ignore lint/suspicious/noThenProperty: being thenable is its purpose
  then: Promise<Row>['then']
  catch: Promise<Row>['catch']
  finally: Promise<Row>['finally']
  matching(words: string): this
}
declare const search: Search<User>
declare const knexQuery: Knex.QueryBuilder<User, User[]>
declare const reply: FastifyReply
const users = pgTable('users', { id: integer().notNull() })
const db = drizzle(async () => ({ rows: [] }), { schema: { users } })
const count = db.$count(users)
const first = db.query.users.findFirst()

const root = compose({
  promised: scoped(() => query.then((user) => user)),
  promisedAnyway: scoped(async () => 1, { async: false }),
  builder: scoped(() => query, { dispose: (made) => typeOf(made).is<Query<User>>() }),
  stated: scoped(() => query, { async: false }),
  tagged: scoped(() => tagged),
  subclassed: scoped(() => subclassed),
  extended: scoped(() => extended),
  retagged: scoped(() => search),
  statedBuilder: scoped(() => subclassed, { async: false }),
  counted: scoped(() => count),
  drizzled: scoped(() => first),
  either: scoped((): Query<User> | Promise<number> => query),
  awaited: scoped(() => query, { dispose: (made) => typeOf(made).is<User>(), async: true }),
  awaitedBare: scoped(() => bare, { async: true }),
  awaitedDrizzle: scoped(() => first, { async: true }),
  begun: scoped(() => 1, { init: () => query }),
  decorated: decorate(asValue(1), () => query),
  build: factory((_, _id: string) => query),
  find: factory((_, _id: string) => query, { async: true }),
  user: input<User>(),
  lookup: input<Query<User>>(),
  reply: input<FastifyReply>(),
})

const { cradle } = root.createScope({ user: query, lookup: tagged, reply })
typeOf(cradle.promised).is<User>()
typeOf(cradle.promisedAnyway).is<number>()
typeOf(cradle.builder).is<Query<User>>()
typeOf(cradle.stated).is<Query<User>>()
typeOf(cradle.tagged).is<Tagged<User>>()
typeOf(cradle.subclassed).is<User>()
typeOf(cradle.extended).is<User>()
typeOf(compose({ query: scoped(() => knexQuery) }).createScope().cradle.query).is<typeof knexQuery>()
typeOf(cradle.retagged).is<Search<User>>()
typeOf(cradle.statedBuilder).is<Cancellable<User>>()
typeOf(cradle.counted).is<typeof count>()
typeOf(cradle.drizzled).is<typeof first>()
typeOf(cradle.either).is<Query<User> | number>()
typeOf(cradle.awaited).is<User>()
typeOf(cradle.awaitedBare).is<User>()
typeOf(cradle.awaitedDrizzle).is<{ id: number } | undefined>()
typeOf(cradle.decorated).is<Query<User>>()
typeOf(cradle.build('1')).is<Query<User>>()
typeOf(cradle.find('1')).is<Promise<User>>()
typeOf(cradle.lookup).is<User>()
typeOf(cradle.reply).is<FastifyReply>()

declare const untagged: Pick<Promise<User>, 'then' | 'catch' | 'finally'>
await root.run({ user: untagged, lookup: query, reply }, ({ user }) => typeOf(user).is<User>())
Fastify().register(scopewire, {
  root,
  inputs: { user: () => untagged, lookup: () => query, reply: (_, reply) => reply },
})
