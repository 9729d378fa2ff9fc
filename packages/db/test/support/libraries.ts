import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import { sql as drizzleSql } from 'drizzle-orm'
import { int, mysqlTable } from 'drizzle-orm/mysql-core'
import { drizzle as drizzleOnMysql } from 'drizzle-orm/mysql2'
import { drizzle as drizzleOnPg } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle as drizzleOnPostgresJs } from 'drizzle-orm/postgres-js'
import createKnex from 'knex'
import { Kysely, sql as kyselySql, MysqlDialect, PostgresDialect } from 'kysely'
import mysql from 'mysql2'
import nodePostgres from 'pg'
import QueryStream from 'pg-query-stream'
import postgresJs from 'postgres'
import * as forDrizzle from 'scopewire/drizzle'
import * as forKnex from 'scopewire/knex'
import * as forKysely from 'scopewire/kysely'
import * as forPg from 'scopewire/pg'
import * as forPrisma from 'scopewire/prisma'
import * as forSequelize from 'scopewire/sequelize'
import * as forTypeorm from 'scopewire/typeorm'
import { DataTypes, QueryTypes, Sequelize } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import { generatePrisma, itemSchema, scratchFolder } from './prisma.js'
import { mariadb, postgres } from './servers.js'

// Each library gives the same few verbs, written as its users write them, so that one case runs on all.
// Each verb takes `tx` or the client itself. `insert` and `sql` start their statement at once. No pool is given an 'error' listener.

const Cursor = createRequire(createRequire(import.meta.url).resolve('pg-query-stream'))('pg-cursor')
const pgPool = (connectionString, max, config) => new nodePostgres.Pool({ connectionString, max, ...config })
const mysqlPool = (uri, connectionLimit) => mysql.createPool({ uri, connectionLimit })

const IDS = 'SELECT id FROM item ORDER BY id'
const idsOf = (rows) => rows.map(({ id }) => id)

const pg = {
  ...forPg,
  open: pgPool,
  close: (pool) => pool.end(),
  insert: (tx, id) => tx.query('INSERT INTO item VALUES ($1)', [id]),
  sql: (tx, text) => tx.query(text),
  ids: async (tx) => idsOf((await tx.query(IDS)).rows),
  async nested(tx, work) {
    if (tx.savepoint) return tx.savepoint(work)
    const isPool = 'totalCount' in tx
    const client = isPool ? await tx.connect() : tx
    try {
      await client.query(isPool ? 'BEGIN' : 'SAVEPOINT inner_work')
      const result = await work(client)
      await client.query(isPool ? 'COMMIT' : 'RELEASE inner_work')
      return result
    } catch (error) {
      await client.query(isPool ? 'ROLLBACK' : 'ROLLBACK TO inner_work')
      throw error
    } finally {
      if (isPool) client.release()
    }
  },
  async serializable(pool, work) {
    const client = await pool.connect()
    try {
      await client.query('BEGIN ISOLATION LEVEL SERIALIZABLE')
      await work(client)
      await client.query('COMMIT')
    } finally {
      client.release()
    }
  },
  async cursor(tx, text) {
    if (tx.savepoint) return tx.query(new QueryStream(text))
    const client = await tx.connect()
    return client.query(new QueryStream(text)).on('close', () => client.release())
  },
}

const knex = (client) => ({
  ...forKnex,
  open: (connection, max) => createKnex({ client, connection, pool: { min: 0, max }, log: { warn() {} } }),
  close: (db) => db.destroy(),
  insert: (tx, id) => tx('item').insert({ id }).then(),
  sql: (tx, text) => tx.raw(text).then(),
  ids: async (tx) => await tx('item').orderBy('id').pluck('id'),
  nested: (tx, work) => tx.transaction(work),
  serializable: (db, work) => db.transaction(work, { isolationLevel: 'serializable' }),
  cursor: (tx, text) => tx.raw(text).stream(),
})

const kysely = (dialect) => ({
  ...forKysely,
  open: (...args) => new Kysely({ dialect: dialect(...args) }),
  close: (db) => db.destroy(),
  insert: (tx, id) => tx.insertInto('item').values({ id }).execute(),
  sql: (tx, text) => kyselySql.raw(text).execute(tx),
  ids: async (tx) => idsOf((await kyselySql.raw(IDS).execute(tx)).rows),
  serializable: (db, work) => db.transaction().setIsolationLevel('serializable').execute(work),
  async nested(tx, work) {
    if (!tx.savepoint) return tx.transaction().execute(work)
    const inner = await tx.savepoint('attempt').execute()
    try {
      await work(inner)
    } catch (error) {
      await inner.rollbackToSavepoint('attempt').execute()
      throw error
    }
  },
  cursor: (tx, text) =>
    tx
      .selectFrom(kyselySql.raw(`(${text})`).as('series'))
      .selectAll()
      .stream(),
})

const drizzle = (open, item, close = (db) => db.$client.end()) => ({
  ...forDrizzle,
  open,
  close,
  insert: (tx, id) => tx.insert(item).values({ id }).execute(),
  sql: (tx, text) => tx.execute(drizzleSql.raw(text)).then(),
  ids: async (tx) => idsOf(await tx.select().from(item).orderBy(item.id)),
  nested: (tx, work) => tx.transaction(work),
  serializable: (db, work) => db.transaction(work, { isolationLevel: 'serializable' }),
})
const pgItem = pgTable('item', { id: integer().primaryKey() })

const prisma = (provider, adapter) => {
  let generated
  return {
    ...forPrisma,
    async open(url, max) {
      generated ??= prismaClientFor(provider)
      return new (await generated).PrismaClient({ adapter: adapter(url, max) })
    },
    close: (db) => db.$disconnect(),
    insert: (tx, id) => tx.item.create({ data: { id } }).then(),
    sql: (tx, text) => tx.$executeRawUnsafe(text).then(),
    ids: async (tx) => idsOf(await tx.item.findMany({ orderBy: { id: 'asc' } })),
    nested: (tx, work) => tx.$transaction(work),
    serializable: (db, work) => db.$transaction(work, { isolationLevel: 'Serializable' }),
  }
}

async function prismaClientFor(provider) {
  const folder = scratchFolder()
  try {
    await generatePrisma(folder, itemSchema(provider))
    return await import(join(folder, 'generated/client.ts'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const Item = new EntitySchema({ name: 'item', columns: { id: { type: 'int', primary: true } } })
const typeorm = (type) => ({
  ...forTypeorm,
  open: (url, poolSize) => new DataSource({ type, url, poolSize, entities: [Item] }).initialize(),
  close: (source) => source.destroy(),
  insert: (tx, id) => tx.getRepository(Item).insert({ id }),
  sql: (tx, text) => tx.query(text),
  ids: async (tx) => idsOf(await tx.query(IDS)),
  nested: (tx, work) => tx.transaction(work),
  serializable: (source, work) => source.transaction('SERIALIZABLE', work),
  cursor: (tx, text) => tx.createQueryBuilder().select('*').from(`(${text})`, 'series').stream(),
})

const optionsFor = (tx) => (tx.sequelize ? { transaction: tx } : {})
const sequelize = (dialect) => ({
  ...forSequelize,
  open(url, max) {
    const db = new Sequelize(url.replace(/^\w+/, dialect), { pool: { max }, logging: false })
    const id = { type: DataTypes.INTEGER, primaryKey: true }
    db.define('item', { id }, { timestamps: false, freezeTableName: true })
    return db
  },
  close: (db) => db.close(),
  insert: (tx, id) => (tx.sequelize ?? tx).models.item.create({ id }, optionsFor(tx)),
  sql: (tx, text) =>
    (tx.sequelize ?? tx).query(text, {
      ...optionsFor(tx),
      ...(text.startsWith('SELECT') && { type: QueryTypes.SELECT }),
    }),
  ids: async (tx) =>
    idsOf(await (tx.sequelize ?? tx).models.item.findAll({ ...optionsFor(tx), order: ['id'] })),
  nested: (tx, work) => (tx.sequelize ?? tx).transaction(optionsFor(tx), work),
  serializable: (db, work) => db.transaction({ isolationLevel: 'SERIALIZABLE' }, work),
})

function mariadbConfig(url, connectionLimit) {
  const { hostname: host, port, username: user, password, pathname } = new URL(url)
  return { host, port: Number(port), user, password, database: pathname.slice(1), connectionLimit }
}

const on = (server, libraries) =>
  Object.entries(libraries).map(([name, library]) => ({ name, server, ...library }))

export const libraries = [
  ...on(postgres, {
    pg,
    Knex: knex('pg'),
    Kysely: kysely((...args) => new PostgresDialect({ pool: pgPool(...args), cursor: Cursor })),
    Drizzle: drizzle((...args) => drizzleOnPg({ client: pgPool(...args) }), pgItem),
    'Drizzle with postgres.js': drizzle(
      (url, max) => drizzleOnPostgresJs({ client: postgresJs(url, { max, onnotice() {} }) }),
      pgItem,
    ),
    Prisma: prisma('postgresql', (connectionString, max) => new PrismaPg({ connectionString, max })),
    TypeORM: typeorm('postgres'),
    Sequelize: sequelize('postgres'),
  }),
  ...on(mariadb, {
    Knex: knex('mysql2'),
    Kysely: kysely((url, max) => new MysqlDialect({ pool: mysqlPool(url, max) })),
    Drizzle: {
      ...drizzle(
        (url, max) => drizzleOnMysql({ client: mysqlPool(url, max) }),
        mysqlTable('item', { id: int().primaryKey() }),
        (db) => db.$client.promise().end(),
      ),
      cursor: (tx, text) =>
        tx
          .select({ text: drizzleSql`text` })
          .from(drizzleSql.raw(`(${text}) series`))
          .iterator(),
    },
    Prisma: prisma('mysql', (url, max) => new PrismaMariaDb(mariadbConfig(url, max))),
    TypeORM: typeorm('mariadb'),
    Sequelize: sequelize('mysql'),
    'Sequelize with mariadb': sequelize('mariadb'),
  }),
]
