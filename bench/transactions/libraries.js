// For each library: how to open it, its own transaction, and one INSERT through a transaction or the client.
// Each is loaded only in the process that measures it.
import pg from 'pg'
import { generatedClient } from './prisma.js'

export const TABLE = 'scopewire_bench'
export const POOL_SIZE = 4

const poolOn = (connectionString) => new pg.Pool({ connectionString, max: POOL_SIZE, idleTimeoutMillis: 0 })

export const libraries = {
  pg: async (url) => {
    const db = poolOn(url)
    return {
      db,
      insert: (on, n) => on.query(`INSERT INTO ${TABLE} VALUES ($1)`, [n]),
      async own(work) {
        const client = await db.connect()
        try {
          await client.query('BEGIN')
          await work(client)
          await client.query('COMMIT')
        } catch (error) {
          await client.query('ROLLBACK')
          throw error
        } finally {
          client.release()
        }
      },
    }
  },

  knex: async (connection) => {
    const { default: knex } = await import('knex')
    const db = knex({ client: 'pg', connection, pool: { min: POOL_SIZE, max: POOL_SIZE } })
    return { db, insert: (on, n) => on(TABLE).insert({ n }), own: (work) => db.transaction(work) }
  },

  kysely: async (url) => {
    const { Kysely, PostgresDialect } = await import('kysely')
    const db = new Kysely({ dialect: new PostgresDialect({ pool: poolOn(url) }) })
    return {
      db,
      insert: (on, n) => on.insertInto(TABLE).values({ n }).execute(),
      own: (work) => db.transaction().execute(work),
    }
  },

  drizzle: async (url) => {
    const { drizzle } = await import('drizzle-orm/node-postgres')
    const { integer, pgTable } = await import('drizzle-orm/pg-core')
    const table = pgTable(TABLE, { n: integer() })
    const db = drizzle(poolOn(url))
    return { db, insert: (on, n) => on.insert(table).values({ n }), own: (work) => db.transaction(work) }
  },

  typeorm: async (url) => {
    const { DataSource, EntitySchema } = await import('typeorm')
    const entity = new EntitySchema({ name: TABLE, columns: { n: { type: 'int', primary: true } } })
    const options = {
      type: 'postgres',
      url,
      poolSize: POOL_SIZE,
      entities: [entity],
      extra: { idleTimeoutMillis: 0 },
    }
    const db = await new DataSource(options).initialize()
    return {
      db,
      insert: (on, n) => on.getRepository(entity).insert({ n }),
      own: (work) => db.transaction(work),
    }
  },

  sequelize: async (url) => {
    const { DataTypes, Sequelize } = await import('sequelize')
    const db = new Sequelize(url, { logging: false, pool: { min: POOL_SIZE, max: POOL_SIZE } })
    const columns = { n: { type: DataTypes.INTEGER, primaryKey: true } }
    const model = db.define(TABLE, columns, { timestamps: false, freezeTableName: true })
    return {
      db,
      insert: (on, n) => model.create({ n }, on === db ? {} : { transaction: on }),
      own: (work) => db.transaction(work),
    }
  },

  prisma: async (url) => {
    const { PrismaPg } = await import('@prisma/adapter-pg')
    const { PrismaClient } = await import(generatedClient)
    const db = new PrismaClient({ adapter: new PrismaPg(poolOn(url)) })
    return { db, insert: (on, n) => on[TABLE].create({ data: { n } }), own: (work) => db.$transaction(work) }
  },
}
