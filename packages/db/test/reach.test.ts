import { asValue } from 'awilix'
import { sql as drizzleSql } from 'drizzle-orm'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import express from 'express'
import Fastify from 'fastify'
import { Model } from 'objection'
import pgManifest from 'pg/package.json'
import PgBoss from 'pg-boss'
import pgPromise from 'pg-promise'
import { compose, scoped, singleton } from 'scopewire'
import { transaction as onDrizzle } from 'scopewire/drizzle'
import { scopePerRequest } from 'scopewire/express'
import scopewire from 'scopewire/fastify'
import { transaction } from 'scopewire/pg'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { blankPglite } from '../../../test/support/blank-pglite.js'
import { libraries } from './support/libraries.js'
import { createDatabase, postgres } from './support/servers.js'
import { ignore } from './support/world.js'

// What `ambient` reaches: objects made from the client before the root started, and libraries on top of a pool.

const item = pgTable('item', { id: integer().primaryKey() })
const refused = () => Promise.reject(new Error('refused'))

/** `insert` must be undone with a scope that fails, stored with one that succeeds, and not hide a caught error. */
async function expectToJoin(root, insert, stored) {
  await expect(root.run({}, () => insert(1).then(refused))).rejects.toThrow('refused')
  await root.run({}, async () => await insert(2))
  expect(await stored()).toEqual([2])
}

const catchingDuplicate = (root, insert) => root.run({}, () => insert(3).then(() => insert(2).catch(ignore)))

describe.skipIf(!postgres.url)('on PostgreSQL', () => {
  let database
  beforeAll(async () => {
    database = await createDatabase(postgres)
  })
  beforeEach(() => database.admin.rows('DELETE FROM item'))
  afterAll(() => database.remove())

  function rootOn(db, register = transaction, options = {}) {
    const root = compose({ db: asValue(db), tx: register('db', { ambient: true, ...options }) })
    onTestFinished(() => root.close())
    return root
  }
  async function open(name, size = 2) {
    const library = libraries.find((each) => each.name === name)
    const db = await library.open(database.url, size)
    onTestFinished(() => library.close(db))
    return { db, library }
  }
  const bound = (made, use) => (id) => Promise.resolve(use(made, id))
  const prepared = (db) =>
    bound(
      db
        .insert(item)
        .values({ id: drizzleSql.placeholder('id') })
        .prepare('add'),
      (query, id) => query.execute({ id }),
    )

  test.each([
    ['TypeORM', 'a repository', (db) => bound(db.getRepository('item'), (items, id) => items.save({ id }))],
    [
      'Sequelize',
      'a model',
      (db) => bound(db.models.item, (items, id) => items.findOrCreate({ where: { id } })),
    ],
    [
      'Knex',
      'a copy with user params',
      (db) => bound(db.withUserParams({}), (copy, id) => copy('item').insert({ id })),
    ],
    [
      'Knex',
      'an Objection model',
      (db) => {
        class Item extends Model {
          static tableName = 'item'
        }
        return bound(Item.bindKnex(db), (items, id) =>
          items.transaction((trx) => items.query(trx).insert({ id })),
        )
      },
    ],
    ['Prisma', 'a delegate', (db) => bound(db.item, (items, id) => items.create({ data: { id } }))],
    [
      'Prisma',
      'an extension',
      (db) =>
        bound(
          db.$extends({ model: { item: { add: (id) => db.item.create({ data: { id } }) } } }),
          (extended, id) => extended.item.add(id),
        ),
    ],
    [
      'Kysely',
      'withSchema',
      (db) => bound(db.withSchema('public'), (copy, id) => copy.insertInto('item').values({ id }).execute()),
    ],
    ['Drizzle', 'a prepared query', prepared],
    ['Drizzle with postgres.js', 'a prepared query', prepared],
  ])('%s: %s that was made at start-up', async (name, _, make) => {
    const { db, library } = await open(name)
    const insert = make(db)
    await expectToJoin(rootOn(db, library.transaction), insert, database.stored)
  })

  test("Prisma's findUnique calls of one tick are not batched across scopes", async () => {
    const { db, library } = await open('Prisma')
    const root = rootOn(db, library.transaction)
    const ready = []
    const request = (id) =>
      root.run({}, async () => {
        await library.insert(db, id)
        await new Promise((go) => ready.push(go) === 2 && ready.map((each) => each()))
        const found = await Promise.all([1, 2].map((each) => db.item.findUnique({ where: { id: each } })))
        throw found
      })
    const found = await Promise.all([1, 2].map((id) => request(id).catch((thrown) => thrown)))
    expect(found).toEqual([
      [{ id: 1 }, null],
      [null, { id: 2 }],
    ])
  })

  test('pg-promise', async () => {
    const db = pgPromise({ noWarnings: true })(database.url)
    onTestFinished(() => db.$pool.end())
    const root = rootOn(db.$pool)
    const insert = (id) => db.none('INSERT INTO item VALUES ($1)', id)
    await expectToJoin(root, insert, database.stored)
    await expect(catchingDuplicate(root, insert)).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
    await root.run({}, () => db.tx(() => insert(4).then(() => insert(2))).catch(() => insert(5)))
    expect(await database.stored()).toEqual([2, 5])
  })

  // It imports pg by a name that pg 8.11 does not export.
  test.skipIf(pgManifest.version.startsWith('8.11.'))('MikroORM', async () => {
    const { EntitySchema, MikroORM } = await import('@mikro-orm/postgresql')
    const Item = new EntitySchema({
      name: 'Item',
      tableName: 'item',
      properties: { id: { type: 'integer', primary: true } },
    })
    const orm = await MikroORM.init({ clientUrl: database.url, entities: [Item] })
    onTestFinished(() => orm.close())
    const root = rootOn(await orm.em.getConnection().getNativeClient())
    const flush = async (id) => {
      const em = orm.em.fork()
      em.create(Item, { id })
      await em.flush()
    }
    await expectToJoin(root, flush, database.stored)
    const insert = (id) => orm.em.fork().insert(Item, { id })
    await expect(catchingDuplicate(root, insert)).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
    // A flush is a transaction of its own, and so a savepoint.
    await catchingDuplicate(root, flush)
    expect(await database.stored()).toEqual([2, 3])
  })

  test("pg-boss's send", async () => {
    const { db } = await open('pg')
    const boss = new PgBoss({
      db: { executeSql: (text, values) => db.query(text, values) },
      supervise: false,
      schedule: false,
    })
    const root = rootOn(db)
    await root.start()
    await boss.start()
    await boss.createQueue('mail')
    const queued = async () =>
      (await database.admin.rows('SELECT data FROM pgboss.job')).map(({ data }) => data.id)
    await expectToJoin(root, (id) => boss.send('mail', { id }), queued)
    await boss.stop({ graceful: false })
  })

  test.each(['Fastify', 'Express'])('a plain handler and hook on %s, with no inject', async (framework) => {
    const { db, library } = await open('pg')
    const root = rootOn(db)
    const app = framework === 'Fastify' ? Fastify() : express()
    const insert = (id) => library.insert(db, Number(id))
    let server
    if (framework === 'Fastify') {
      await app.register(scopewire, { root })
      app.addHook('preHandler', async ({ body }) => void (await insert(body.status + 1)))
      app.post('/', ({ body }, reply) => insert(body.status).then(() => reply.code(body.status).send()))
      await app.listen({ port: 0, host: '127.0.0.1' })
      server = app.server
    } else {
      app.use(scopePerRequest(root), express.json(), ({ body }, _, next) =>
        insert(body.status + 1).then(() => next()),
      )
      app.post('/', ({ body }, res) => insert(body.status).then(() => res.status(body.status).end()))
      await new Promise((listening) => {
        server = app.listen(0, '127.0.0.1', listening)
      })
    }
    const post = (status) =>
      fetch(`http://127.0.0.1:${server.address().port}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ status }),
      })
    await Promise.all([200, 409, 500].map(post))
    server.close().closeAllConnections()
    expect(await database.stored()).toEqual([200, 201])
  })

  test("callbacks of the pool's query and connect run in their own scope", async () => {
    const { db } = await open('pg', 1)
    const insert = (id) =>
      new Promise((resolve, reject) =>
        db.query('SELECT 1', () =>
          db.connect((error, client, release) =>
            error
              ? reject(error)
              : client.query({ text: `INSERT INTO item VALUES (${id})`, callback: () => resolve(release()) }),
          ),
        ),
      )
    await expectToJoin(rootOn(db), insert, database.stored)
  })

  test('LISTEN is refused by name, and works on a connection that a singleton takes', async () => {
    const { db } = await open('pg')
    const listen = async () => {
      const client = await db.connect()
      await client.query('LISTEN news').finally(() => client.release())
      return {}
    }
    const root = compose({
      db: asValue(db),
      tx: transaction('db', { ambient: true }),
      own: scoped(listen),
      shared: singleton(listen),
    })
    await expect(root.run({}, ({ own }) => own)).rejects.toMatchObject({ code: 'SW_CANNOT_JOIN' })
    await root.run({}, ({ shared }) => shared)
    await root.close()
  })

  test('close gives the pool its own connect back, and no prototype is changed', async () => {
    const { db } = await open('pg')
    const { connect } = db
    const root = rootOn(db)
    await root.start()
    expect([db.connect === connect, Object.getPrototypeOf(db).connect === connect]).toEqual([false, true])
    await root.close()
    expect(Object.hasOwn(db, 'connect')).toBe(false)
  })
})

describe('on PGlite', () => {
  let client
  beforeAll(async () => {
    client = await blankPglite()
    await client.exec('CREATE TABLE item (id int PRIMARY KEY)')
  })
  beforeEach(() => client.exec('DELETE FROM item'))
  afterAll(() => client.close())
  const stored = async () => (await client.query('SELECT id FROM item ORDER BY id')).rows.map(({ id }) => id)

  test.each([
    ['query', (id) => client.query('INSERT INTO item VALUES ($1)', [id])],
    ['exec', (id) => client.exec(`INSERT INTO item VALUES (${id})`)],
    ['sql', (id) => client.sql`INSERT INTO item VALUES (${id})`],
    ['transaction', (id) => client.transaction((tx) => tx.sql`INSERT INTO item VALUES (${id})`)],
  ])('%s', async (_, insert) => {
    const root = compose({ db: asValue(client), tx: transaction('db', { ambient: true }) })
    await expectToJoin(root, insert, stored)
    await root.close()
  })

  test('a rollback by hand undoes only its own transaction, which still gives its result', async () => {
    const root = compose({ db: asValue(client), tx: transaction('db', { ambient: true }) })
    const result = await root.run({}, async () => {
      await client.exec('INSERT INTO item VALUES (1)')
      return client.transaction(async (tx) => {
        await tx.exec('INSERT INTO item VALUES (2)')
        await tx.rollback()
        return 'undone'
      })
    })
    await root.close()
    expect([result, await stored()]).toEqual(['undone', [1]])
  })

  test('Drizzle, with settings', async () => {
    const db = drizzle({ client })
    const root = compose({
      db: asValue(db),
      tx: onDrizzle('db', { ambient: true, settings: { 'app.step': 1 } }),
    })
    const values = (id) => ({ id: drizzleSql`${id}::int * current_setting('app.step')::int` })
    await expectToJoin(root, (id) => db.transaction((tx) => tx.insert(item).values(values(id))), stored)
    await root.close()
  })
})
