import { PGlite } from '@electric-sql/pglite'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle as onPg } from 'drizzle-orm/node-postgres'
import { pgTable, text } from 'drizzle-orm/pg-core'
import type { Knex } from 'knex'
import type { ControlledTransaction, Kysely, Transaction as KyselyTransaction } from 'kysely'
import pg from 'pg'
import QueryStream from 'pg-query-stream'
import { type CradleOf, compose, input, scoped, singleton, unitOfWork } from 'scopewire'
import { transaction as drizzle, type TransactionOf } from 'scopewire/drizzle'
import { transaction as knex } from 'scopewire/knex'
import { transaction as kysely } from 'scopewire/kysely'
import { transaction as nodePostgres, type Transaction } from 'scopewire/pg'
import { transaction as prisma } from 'scopewire/prisma'
import { transaction as sequelize } from 'scopewire/sequelize'
import { transaction as typeorm } from 'scopewire/typeorm'
import type { Sequelize, Transaction as SequelizeTransaction } from 'sequelize'
import type { DataSource, EntityManager } from 'typeorm'
import { typeOf } from './exact.js'
import type { Prisma, PrismaClient } from './generated/client.js'

type Schema = { tag: { name: string } }
const tag = pgTable('tag', { name: text().notNull() })
declare function some<Client>(): Client
const takes = <Tx>() => scoped(({ tx }: { tx: Tx }) => tx)

const clients = {
  pool: singleton(() => new pg.Pool()),
  pgClient: singleton(() => new pg.Client()),
  pglite: singleton(() => PGlite.create()),
  knex: singleton(() => some<Knex>()),
  kysely: singleton(() => some<Kysely<Schema>>()),
  drizzle: singleton(() => onPg('', { schema: { tag } })),
  drizzleOnMysql: singleton(() => onMysql('')),
  prisma: singleton(() => some<PrismaClient>()),
  extended: singleton(() => some<PrismaClient>().$extends({ model: { item: { answer: (): number => 42 } } })),
  typeorm: singleton(() => some<DataSource>().initialize()),
  sequelize: singleton(() => some<Sequelize>()),
}

// Exported, so that its declaration has to be written with public names.
export const transactions = {
  onPool: nodePostgres('pool'),
  onPglite: nodePostgres('pglite'),
  onKnex: knex('knex'),
  onKysely: kysely('kysely'),
  onDrizzle: drizzle('drizzle', { isolation: 'serializable', readOnly: true, acquireTimeoutMs: 100 }),
  onDrizzleMysql: drizzle('drizzleOnMysql'),
  onPrisma: prisma('prisma'),
  onExtended: prisma('extended'),
  onTypeorm: typeorm('typeorm'),
  onSequelize: sequelize('sequelize'),
}
const lent = unitOfWork(({ kysely }: { kysely: Kysely<Schema> }, use) => kysely.transaction().execute(use))
const root = compose(clients, transactions, { lent })
declare const cradle: CradleOf<typeof root>

// Schema types come through.
typeOf((await cradle.onPool.query<{ id: number }>('')).rows).is<{ id: number }[]>()
typeOf(await cradle.onPool.savepoint((tx) => tx.query(new QueryStream('')))).is<QueryStream>()
typeOf((await cradle.onPglite.query('')).rows).is<Record<string, unknown>[]>()
typeOf(cradle.onKnex).is<Knex.Transaction>()
typeOf(cradle.onKysely).is<ControlledTransaction<Schema>>()
typeOf(await cradle.onDrizzle.query.tag.findMany()).is<{ name: string }[]>()
typeOf(cradle.onDrizzleMysql.rollback).is<() => never>()
typeOf(await cradle.onPrisma.item.findMany()).is<{ id: number }[]>()
typeOf(cradle.onExtended.item.answer()).is<number>()
typeOf(cradle.onTypeorm).is<EntityManager>()
typeOf(cradle.onSequelize).is<SequelizeTransaction>()
typeOf(cradle.lent).is<KyselyTransaction<Schema>>()

// Classes name the library's own types.
compose(clients, {
  tx: nodePostgres('pool'),
  a: takes<Pick<pg.PoolClient, 'query'>>(),
  b: takes<Transaction>(),
})
compose(clients, { tx: knex('knex'), a: takes<Knex>() })
compose(clients, { tx: kysely('kysely'), a: takes<Kysely<Schema>>(), b: takes<KyselyTransaction<Schema>>() })
compose(clients, { tx: prisma('prisma'), a: takes<Prisma.TransactionClient>() })

// error: 'a' needs 'tx', which is registered with the wrong type
compose(clients, { tx: kysely('kysely'), a: takes<Kysely<{ other: { id: number } }>>() })
// error: 'tx' needs 'db', which is not registered
compose(clients, { tx: drizzle('db') })
// error: singleton 'a' needs 'tx', which is scoped
compose(clients, { tx: knex('knex'), a: singleton(({ tx }: { tx: Knex }) => tx) })
// error: snapshot
knex('knex', { isolation: 'snapshot' })

// `TransactionOf` is the type that the registration gives.
declare const onDrizzle: TransactionOf<typeof cradle.drizzle>
typeOf(onDrizzle).is<typeof cradle.onDrizzle>()

// The options' functions are targets.
const inputs = { method: input<string>(), tenant: input<string>() }
compose(clients, inputs, {
  a: knex('knex', { ambient: ({ method }: { method: string }) => method !== 'GET' }),
  b: knex('knex', {
    ambient: true,
    settings: ({ tenant }: { tenant: string }) => ({ 'app.tenant': tenant }),
  }),
  c: knex('knex', { settings: { statement_timeout: 5000 } }),
  d: knex('knex', { ambient: ({ method }) => method !== 'GET' }),
  e: knex('knex', { settings: ({ tenant }) => ({ 'app.tenant': tenant }) }),
})
// error: 'tx' needs 'user', which is not registered
compose(clients, { tx: knex('knex', { settings: ({ user }: { user: string }) => ({ user }) }) })
// error: 'tx' needs 'method', which is registered with the wrong type
compose(clients, inputs, { tx: knex('knex', { ambient: ({ method }: { method: number }) => method > 0 }) })
