import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { PrismaPg } from '@prisma/adapter-pg'
import { asValue } from 'awilix'
import * as drizzleOrm from 'drizzle-orm'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import createKnex from 'knex'
import { CamelCasePlugin, sql } from 'kysely'
import pg from 'pg'
import copy from 'pg-copy-streams'
import QueryStream from 'pg-query-stream'
import { compose, scoped, singleton } from 'scopewire'
import { transaction } from 'scopewire/drizzle'
import { transaction as onKnex } from 'scopewire/knex'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { blankPglite } from '../../../test/support/blank-pglite.js'
import { frameworks } from './support/frameworks.js'
import { libraries } from './support/libraries.js'
import { isPrisma6 } from './support/prisma.js'
import { createDatabase, mariadb, postgres } from './support/servers.js'
import { eventually, ignore, worldOf } from './support/world.js'

// What only one library has.

function on(name, cases, { server = postgres, ...options } = {}) {
  const library = libraries.find((each) => each.name === name && each.server === server)
  const title = `${name} on ${server.name}${options.isAmbient ? ', through the client' : ''}`
  describe.skipIf(!server.url)(title, () => cases(worldOf(library, frameworks[0], options), library))
}

on('pg', (world, { insert }) => {
  test('a failure that bypassed the transaction is found at COMMIT', async () => {
    const client = await world.db.connect()
    client.release()
    const response = await world.request(({ tx }) =>
      insert(tx, 1).then(() => insert(client, 1).catch(ignore)),
    )
    expect(response.message).toMatch(/answered COMMIT with ROLLBACK/)
  })

  test.each([
    ['is refused before its first line', 0, []],
    ['is refused halfway', 1, []],
    ['is complete', 2, [1, 2]],
  ])('a COPY that %s gives its connection back', async (_, good, stored) => {
    async function* lines() {
      for (const id of [1, 2]) {
        if (id > good) throw new Error('wrong line')
        yield sleep(10, `${id}\n`)
      }
    }
    await world.request(({ tx }) =>
      pipeline(Readable.from(lines()), tx.query(copy.from('COPY item FROM STDIN'))),
    )
    expect(await world.stored()).toEqual(stored)
  })

  test('a statement inside the loop over a cursor fails by name', async () => {
    const response = await world.request(async ({ tx }) => {
      for await (const { n } of tx.query(new QueryStream(postgres.series(1000)))) await insert(tx, n)
    })
    expect(`${response.code} ${world.errors[0].cause?.code}`).toContain('SW_OPEN_CURSOR')
  })

  test('a cursor that is left early lets the transaction commit', async () => {
    await world.request(async ({ tx }) => {
      for await (const _ of tx.query(new QueryStream(postgres.series(1000)))) break
      await insert(tx, 1)
    })
    expect(await world.stored()).toEqual([1])
  })

  test("a cursor's error reaches its reader, and rules out the commit", async () => {
    const response = await world.request(async ({ tx }) => {
      await expect(tx.query(new QueryStream('SELECT 1 / 0')).toArray()).rejects.toThrow('division by zero')
    })
    expect(response).toMatchObject({ code: 'SW_NOT_COMMITTED' })
  })
})

on('Knex', (world, { insert }) => {
  test('executionPromise tells how the transaction ended', async () => {
    const endings = []
    for (const code of [200, 409]) {
      await world.request(({ tx }, { status }) => {
        tx.executionPromise.then(
          () => endings.push('committed'),
          () => endings.push('rolled back'),
        )
        status(code)
      })
    }
    await eventually(() => expect(endings).toEqual(['committed', 'rolled back']))
  })

  test('rollback() by hand goes with a 4xx, and commit() by hand stores nothing', async () => {
    const byHand = (end, code) =>
      world.request(async ({ tx }, { status }) => {
        await world.db('item').transacting(tx).insert({ id: 1 })
        await tx[end]()
        status(code)
      })
    expect(await byHand('rollback', 409)).toMatchObject({ status: 409 })
    expect(await byHand('commit', 200)).toMatchObject({
      status: 500,
      message: expect.stringMatching(/scope.commit/),
    })
    expect(await world.stored()).toEqual([])
  })

  test('a nested transaction recovers when its callback gives a builder, and can be ended by hand', async () => {
    await world.request(async ({ tx }) => {
      await tx.transaction((inner) => inner('item').insert([{ id: 1 }, { id: 1 }])).catch(ignore)
      const undone = await tx.transaction()
      await insert(undone, 2)
      await undone.rollback(new Error('undone'))
      await tx.transaction((inner) => void insert(inner, 3).then(inner.commit))
    })
    expect(await world.stored()).toEqual([3])
  })

  test('tx has events of its own, and passes them on to the instance', async () => {
    const heard = []
    const onInstance = () => heard.push('instance')
    world.db.on('query', onInstance)
    await world.request(({ tx }) =>
      insert(
        tx.on('query', () => heard.push('tx')),
        1,
      ).then(ignore),
    )
    await insert(world.db, 2)
    world.db.off('query', onInstance)
    expect(heard).toEqual(['tx', 'instance', 'instance'])
  })

  test('a statement that passes its timeout is an error', async () => {
    const response = await world.request(async ({ tx }) => {
      await insert(tx, 1)
      await tx.raw(postgres.sleep(5)).timeout(50, { cancel: true }).catch(ignore)
    })
    expect([response.status, await world.stored()]).toEqual([500, []])
  })
})

on('Kysely', (world, { insert, nested }) => {
  test('a savepoint whose work goes on after the commit is reported', async () => {
    let late
    await world.request(({ tx }) => {
      late = nested(tx, (inner) =>
        insert(inner, 1)
          .then(() => sleep(150))
          .then(() => insert(inner, 2)),
      )
    })
    await expect(late).rejects.toThrow()
    expect(world.errors).toMatchObject([
      { code: 'SW_TRANSACTION_OVER', message: expect.stringMatching(/savepoint/) },
    ])
  })

  test('a savepoint needs no release', async () => {
    await world.request(({ tx }) => nested(tx, (inner) => insert(inner, 1)))
    expect([world.errors, await world.stored()]).toEqual([[], [1]])
  })

  test('a factory that passes tx on does not dispose it', async () => {
    const root = compose({
      db: asValue(world.db),
      tx: world.library.transaction('db'),
      passed: scoped(({ tx }) => tx),
    })
    const tx = await root.run({}, ({ passed }) => insert(passed, 1).then(() => passed))
    expect([tx.isCommitted, tx.isRolledBack, await world.stored()]).toEqual([true, false, [1]])
  })

  test('keeps the plugins of its instance', async () => {
    const root = world.rootWith({}, world.db.withPlugin(new CamelCasePlugin()))
    const { rows } = await root.run({}, ({ tx }) => sql`SELECT 1 AS order_id`.execute(tx))
    expect(rows).toEqual([{ orderId: 1 }])
  })
})

on('Prisma', (world, { insert }) => {
  test('a connection whose COMMIT fails goes back, or is reported where Prisma itself keeps it', async () => {
    const pool = new pg.Pool({ connectionString: world.url })
    const lent = new Set()
    pool.on('acquire', (client) => lent.add(client)).on('release', (_, client) => lent.delete(client))
    const db = new world.db._originalClient.constructor({ adapter: new PrismaPg(pool) })
    onTestFinished(async () => {
      for (const client of lent) client.release(true)
      await db.$disconnect()
      await pool.end()
    })
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(ignore)
    onTestFinished(() => warnings.mockRestore())
    const orphan = (tx) => tx.$executeRaw`INSERT INTO child VALUES (404)`

    await expect(db.$transaction(orphan)).rejects.toThrow()
    const keptByItsOwn = lent.size
    expect(keptByItsOwn).toBe(isPrisma6 ? 1 : 0)

    await expect(world.rootWith({}, db).run({}, async ({ tx }) => await orphan(tx))).rejects.toThrow()
    await sleep(20)
    const reports = warnings.mock.calls.filter(([{ code }]) => code === 'SW_WRONG_CLIENT')
    expect([lent.size - keptByItsOwn, reports.length]).toEqual([keptByItsOwn, keptByItsOwn])
  })

  test('outlasts its own limits of 2 s to connect and 5 s in all', async () => {
    const slow = world.request(({ tx }) => insert(tx, 1).then(() => sleep(5200)))
    await sleep(300)
    await Promise.all([slow, world.request(({ tx }) => insert(tx, 2).then(ignore))])
    expect(await world.stored()).toEqual([1, 2])
  })

  test('a record that is not found, or a bad argument, is no failed statement', async () => {
    await world.request(async ({ tx }) => {
      await expect(tx.item.delete({ where: { id: 7 } })).rejects.toMatchObject({ code: 'P2025' })
      await expect(tx.item.findUniqueOrThrow({ where: { id: 7 } })).rejects.toMatchObject({ code: 'P2025' })
      await expect(tx.item.create({ data: { id: 'one' } })).rejects.toThrow()
      await insert(tx, 1)
    })
    expect(await world.stored()).toEqual([1])
  })

  test('an array given to $transaction stays inside the transaction', async () => {
    const response = await world.request(async ({ tx }, { status }) => {
      status(409)
      return JSON.stringify(await tx.$transaction([1, 2].map((id) => tx.item.create({ data: { id } }))))
    })
    expect([response.text, await world.stored()]).toEqual(['[{"id":1},{"id":2}]', []])
  })

  test('a failing array, or a callback that gives a failing operation, is recovered from', async () => {
    await world.request(async ({ tx }) => {
      const create = (id) => tx.item.create({ data: { id } })
      await create(1)
      await expect(tx.$transaction([create(2), create(1)])).rejects.toThrow()
      await expect(tx.$transaction(() => create(1))).rejects.toThrow()
    })
    expect(await world.stored()).toEqual([1])
  })

  test('keeps the extensions of its client', async () => {
    const result = { item: { label: { needs: { id: true }, compute: ({ id }) => `#${id}` } } }
    const root = world.rootWith({}, world.db.$extends({ result }))
    expect((await root.run({}, ({ tx }) => insert(tx, 1))).label).toBe('#1')
  })

  test('a nested write that fails halfway stores neither half, and can be caught', async () => {
    await world.admin.rows('INSERT INTO item VALUES (1); INSERT INTO box VALUES (1, 10)')
    const change = (id) => ({
      where: { id: 1 },
      data: { size: id, parts: { update: { where: { id }, data: { id } } } },
    })
    const response = await world.request(async ({ tx }) => {
      const [{ reason }] = await Promise.allSettled([tx.box.update(change(99)), insert(tx, 2)])
      return reason.code
    })
    expect([response.text, await world.stored()]).toEqual(['P2025', [1, 2]])
    expect(await world.admin.rows('DELETE FROM box RETURNING size')).toEqual([{ size: 10 }])
  })

  test.each([false, true])('the extension for row-level security applies, ambient: %s', async (ambient) => {
    const base = world.db
    const asTenant = async ({ args, query }) =>
      (
        await base.$transaction([
          base.$executeRaw`SELECT set_config('app.tenant', 'north', true)`,
          query(args),
        ])
      )[1]
    const db = base.$extends({ query: { $queryRaw: asTenant, item: { create: asTenant } } })
    const root = world.rootWith({ ambient }, db)
    const work = async ({ tx }) => {
      const on = ambient ? db : tx
      await insert(on, 1)
      throw await on.$queryRaw`SELECT current_setting('app.tenant') AS tenant`
    }
    await expect(root.run({}, work)).rejects.toEqual([{ tenant: 'north' }])
    await root.close()
    expect(await world.stored()).toEqual([])
  })

  test("an extension's $parent is in the transaction too", async () => {
    const client = {
      add: function (id) {
        return insert(this.$parent, id)
      },
    }
    const root = world.rootWith({}, world.db.$extends({ client }))
    await expect(root.run({}, ({ tx }) => tx.add(1).then(() => tx.add(1)))).rejects.toMatchObject({
      code: 'P2002',
    })
    expect(await world.stored()).toEqual([])
  })

  test('still joins the findUnique calls of one tick', async () => {
    await world.request(async ({ tx }) => {
      await Promise.all([1, 2].map((id) => tx.item.findUnique({ where: { id } })))
      const [{ query }] = await world.admin.rows(postgres.others.replace('pid AS id', 'query'))
      expect(query).toMatch(/ IN \(/)
    })
    expect(world.errors).toEqual([])
  })
})

on('TypeORM', (world, { insert }) => {
  test('a nested transaction that is begun by hand and left open is an error', async () => {
    const response = await world.request(({ tx }) =>
      insert(tx, 1).then(() => tx.queryRunner.startTransaction()),
    )
    expect([response.code, await world.stored()]).toEqual(['SW_NOT_COMMITTED', []])
  })

  test('a subscriber can write just before the commit, and release() by hand changes nothing', async () => {
    world.db.subscribers.push({ beforeTransactionCommit: ({ manager }) => insert(manager, 2) })
    await world.request(({ tx }) => tx.release().then(() => tx.save('item', { id: 1 }).then(ignore)))
    world.db.subscribers.pop()
    expect(await world.stored()).toEqual([1, 2])
  })
})

on('TypeORM', (world, { insert, sql, open }) => {
  test("a subscriber's statements at the start go before all others", async () => {
    const events = []
    world.db.subscribers.push({
      afterTransactionStart: ({ manager }) => sleep(20).then(() => sql(manager, "SET LOCAL app.id = '7'")),
      afterTransactionCommit: () => void events.push('commit'),
      afterTransactionRollback: () => void events.push('rollback'),
    })
    const add = (tx, more) => sql(tx, `INSERT INTO item VALUES (current_setting('app.id')::int + ${more})`)
    await world.request(({ tx }) => Promise.all([add(tx, 0), add(tx, 1)]).then(ignore))
    await world.request(({ tx }, { status }) => add(tx, 2).then(() => status(409)))
    await world.request(ignore)
    world.db.subscribers.pop()
    expect([events, await world.stored()]).toEqual([
      ['commit', 'rollback'],
      [7, 8],
    ])
  })

  test('destroy() ends although a statement outlasts the deadline of close', async () => {
    const root = compose({
      db: singleton(() => open(world.url, 1), { dispose: (source) => source.destroy() }),
      tx: world.library.transaction('db'),
    })
    const source = await root.run({}, ({ db }) => db)
    await new Promise((began) => {
      root
        .run({}, ({ tx }) =>
          insert(tx, 1)
            .then(began)
            .then(() => sql(tx, postgres.sleep(1))),
        )
        .catch(ignore)
    })
    await root.close({ timeoutMs: 50 }).catch(ignore)
    await eventually(() => expect(source.isInitialized).toBe(false))
  })
})

/** `begin` runs the library's own transaction, which inserts `id` and has an after-commit hook. */
function hooksWaitForTheRealCommit(world, begin) {
  test('an after-commit hook waits for the real commit, and is dropped with a rollback', async () => {
    const seen = []
    const hook = async () => void seen.push(await world.stored())
    await world.request((_, { status }) => begin(1, hook).then(() => status(409)))
    await world.request(() => begin(2, hook).then(ignore))
    await eventually(() => expect(seen).toEqual([[2]]))
    expect(world.errors).toEqual([])
  })
}

on(
  'TypeORM',
  (world) =>
    hooksWaitForTheRealCommit(world, (id, hook) => {
      const subscriber = { afterTransactionCommit: ({ manager }) => manager.query('SELECT 1').then(hook) }
      world.db.subscribers.splice(0, 1, subscriber)
      return world.db.manager.save('item', { id })
    }),
  { isAmbient: true },
)

on(
  'Sequelize',
  (world, { insert }) =>
    hooksWaitForTheRealCommit(world, (id, hook) =>
      world.db.transaction((own) => insert(own, id).then(() => own.afterCommit(hook))),
    ),
  { isAmbient: true },
)

for (const name of ['Sequelize', 'Sequelize with mariadb']) {
  for (const isAmbient of [false, true]) {
    on(
      name,
      (world) => {
        test('two requests that race in findOrCreate both succeed', async () => {
          const findOrCreate = async ({ tx }) => {
            const options = { where: { id: 1 }, ...(!isAmbient && { transaction: tx }) }
            const [, isNew] = await world.db.models.item.findOrCreate(options)
            return sleep(200, String(isNew))
          }
          const responses = await Promise.all(
            [1, 2].map(() => world.request(findOrCreate, { isolation: 'read committed' })),
          )
          expect(responses.map(({ text }) => text).sort()).toEqual(['false', 'true'])
        })
      },
      { server: mariadb, isAmbient, poolSize: 2 },
    )
  }
}

on('Sequelize', (world, { insert, sql }) => {
  test('its afterCommit hooks can have the connection, and one that fails is only logged', async () => {
    const response = await world.request(({ tx }) => {
      tx.afterCommit(() => world.db.models.item.create({ id: 1 }))
      tx.afterCommit(() => Promise.reject(new Error('no mail')))
    })
    expect([response.status, await world.stored()]).toEqual([200, [1]])
    expect(world.errors).toMatchObject([{ message: 'no mail' }])
  })

  test('its afterCommit hooks do not follow a COMMIT that failed', async () => {
    const hook = vi.fn()
    const response = await world.request(({ tx }) => {
      tx.afterCommit(hook)
      return sql(tx, 'INSERT INTO child VALUES (404)').then(ignore)
    })
    expect([response.status, hook.mock.calls]).toEqual([500, []])
  })

  test('findOrCreate works, side by side too', async () => {
    await world.request(async ({ tx }) => {
      await insert(tx, 1)
      const { item } = world.db.models
      await Promise.all([1, 2, 3].map((id) => item.findOrCreate({ where: { id }, transaction: tx })))
    })
    expect(await world.stored()).toEqual([1, 2, 3])
  })
})

test('Drizzle on PGlite recovers in a nested transaction, and not without one', async () => {
  const item = pgTable('item', { id: integer().primaryKey() })
  // Drizzle 1 builds its relational queries from `relations`.
  const db = drizzle({
    client: await blankPglite(),
    schema: { item },
    relations: drizzleOrm.defineRelations?.({ item }),
  })
  await db.execute('CREATE TABLE item (id int PRIMARY KEY)')
  const root = compose({ db: asValue(db), tx: transaction('db', { isolation: 'serializable' }) })
  const insert = (tx, id) => tx.insert(item).values({ id })

  await root.run({}, async ({ tx }) => {
    await insert(tx, 1)
    await tx.transaction((inner) => insert(inner, 1)).catch(ignore)
    expect(await tx.query.item.findMany()).toEqual([{ id: 1 }])
  })
  const caught = root.run({}, ({ tx }) => insert(tx, 2).then(() => insert(tx, 1).catch(ignore)))
  await expect(caught).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
  expect(await db.select().from(item)).toEqual([{ id: 1 }])
  await db.$client.close()
})

// With the dialect renamed, pg takes the path of SQLite and SQL Server, where Knex's own transaction does the work.
test.skipIf(!postgres.url)(
  'Knex on a dialect with no adapter of ours commits, recovers and rolls back',
  async () => {
    const database = await createDatabase(postgres)
    const db = createKnex({
      client: 'pg',
      connection: database.url,
      pool: { min: 0, max: 1 },
    })
    db.client.dialect = 'another'
    onTestFinished(() => db.destroy().then(database.remove))
    const root = compose({ db: singleton(() => db, { dispose: false }), tx: onKnex('db') })

    await root.run({}, async ({ tx }) => {
      await tx('item').insert({ id: 1 })
      await expect(tx.transaction((inner) => inner('item').insert({ id: 1 }))).rejects.toThrow(
        'duplicate key',
      )
    })
    await root.run({}, ({ tx }, scope) =>
      tx('item')
        .insert({ id: 2 })
        .then(() => scope.fail()),
    )
    const caught = root.run({}, ({ tx }) =>
      tx('item')
        .insert([{ id: 3 }, { id: 1 }])
        .catch(() => {}),
    )
    await expect(caught).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
    expect(await db('item').pluck('id')).toEqual([1])

    const ambient = compose({
      db: singleton(() => db, { dispose: false }),
      tx: onKnex('db', { ambient: true }),
    })
    await expect(ambient.start()).rejects.toThrow("'ambient' does not work on the driver")
  },
)
