import { setTimeout as sleep } from 'node:timers/promises'
import { asValue } from 'awilix'
import { compose, unitOfWork } from 'scopewire'
import { expect, test } from 'vitest'
import { isPrisma6 } from '../support/prisma.js'
import { mariadb, postgres } from '../support/servers.js'
import { eventually, ignore } from '../support/world.js'

/** Node ends the process on an unhandled rejection unless something listens, as the test runner does. */
async function withoutRejectionListeners(work) {
  const runners = process.listeners('unhandledRejection')
  process.removeAllListeners('unhandledRejection')
  try {
    await work()
    await eventually(() => expect(process.listeners('unhandledRejection')).toEqual([]))
  } finally {
    for (const listener of runners) process.on('unhandledRejection', listener)
  }
}

/** What the client is told and what is stored agree. */
export function outcomes(world) {
  const { insert, sql, nested } = world.library
  const { server } = world

  /** Runs `work` in a request that has inserted item 1. */
  const afterInsert = (work, options) =>
    world.request(async (dependencies, context) => {
      await insert(dependencies.tx, 1)
      await work(dependencies, context)
    }, options)
  const expectNothingStored = async (response, expected = {}) => {
    expect(await response).toMatchObject({ status: 500, ...expected })
    expect(await world.stored()).toEqual([])
  }

  test('a success is stored before the client hears of it', async () => {
    const response = await afterInsert(async () => expect(await world.stored()).toEqual([]))
    expect([response.status, await world.stored()]).toEqual([200, [1]])
  })

  test('a thrown error or a 4xx stores nothing', async () => {
    await expectNothingStored(
      afterInsert(() => Promise.reject(new Error('refused'))),
      { message: 'refused' },
    )
    await expectNothingStored(
      afterInsert((_, { status }) => status(409)),
      { status: 409 },
    )
  })

  test('a caught failing statement is an error, and afterCommit stays silent', async () => {
    const called = []
    const response = afterInsert(async ({ tx, afterCommit }) => {
      afterCommit(() => called.push('afterCommit'))
      await insert(tx, 1).catch(ignore)
      await insert(tx, 2).catch(() => called.push('refused'))
    })
    await expectNothingStored(response, { code: 'SW_NOT_COMMITTED' })
    expect(world.errors[0].cause.message).toMatch(/duplicate|unique/i)
    expect(called).toEqual(['refused'])
  })

  test('a failing statement that nobody awaits is an error', async () => {
    const response = afterInsert(({ tx }) => void insert(tx, 1).catch(ignore))
    await expectNothingStored(response, { code: 'SW_NOT_COMMITTED' })
  })

  test('one that nobody catches either is logged, and does not end the process', () =>
    withoutRejectionListeners(async () => {
      const response = afterInsert(({ tx }) => void insert(tx, 1).then(ignore))
      await expectNothingStored(response, { code: 'SW_NOT_COMMITTED' })
      expect(world.errors).toHaveLength(2)
    }))

  test('statements that nobody awaits are part of the commit', async () => {
    const response = await afterInsert(({ tx }) => void sql(tx, server.sleep(0.05)).then(() => insert(tx, 2)))
    expect([response.status, await world.stored()]).toEqual([200, [1, 2]])
  })

  test('a nested transaction recovers from an error', async () => {
    const response = await afterInsert(async ({ tx }) => {
      await expect(nested(tx, (inner) => insert(inner, 2).then(() => insert(inner, 1)))).rejects.toThrow()
      await nested(tx, (inner) => insert(inner, 3))
      await insert(tx, 4)
    })
    expect([response.text, await world.stored()]).toEqual(['done', [1, 3, 4]])
  })

  test('afterCommit callbacks of a nested transaction share its fate', async () => {
    const called = []
    await afterInsert(async ({ tx, afterCommit }) => {
      const attempt = (id) =>
        nested(tx, async (inner) => {
          afterCommit(() => called.push(id))
          await insert(inner, id)
        })
      afterCommit(() => called.push('before'))
      await attempt(1).catch(ignore)
      await attempt(2)
      afterCommit(() => called.push('after'))
    })
    await eventually(() => expect(called).toEqual(['before', 2, 'after']))
  })

  test('a nested transaction does not hide an earlier failure', async () => {
    const response = afterInsert(async ({ tx }) => {
      await insert(tx, 1).catch(ignore)
      await nested(tx, () => Promise.reject(new Error('undone'))).catch(ignore)
    })
    await expectNothingStored(response)
  })

  test('nested transactions side by side store what they reported, or are an error', async () => {
    const attempt = (tx, id, last) => nested(tx, (inner) => insert(inner, id).then(() => insert(inner, last)))
    const { status } = await afterInsert(({ tx }) =>
      Promise.allSettled([attempt(tx, 2, 3), attempt(tx, 4, 1)]),
    )
    expect(await world.stored()).toEqual(status === 200 ? [1, 2, 3] : [])
  })

  // Kysely's savepoints take no callback and need no release, so they have no end to wait for.
  if (world.library.name !== 'Kysely') {
    // Through the client, the inner one is the library's own, which rejects with an error of the library's.
    const leave = (promise) => void (world.isAmbient ? promise.catch(ignore) : promise.then(ignore))
    test.each([
      ['in the transaction', nested],
      ['in another', (tx, work) => nested(tx, (inner) => sleep(30, leave(nested(inner, work))))],
    ])('a nested transaction %s that nobody awaits is not half committed', (_, start) =>
      withoutRejectionListeners(async () => {
        const work = async (inner) => {
          await insert(inner, 2)
          await sleep(150)
          await insert(inner, 3)
        }
        const response = afterInsert(({ tx }) => void start(tx, work).then(ignore))
        await expectNothingStored(response, { code: 'SW_NOT_COMMITTED' })
        await sleep(250)
      }),
    )

    test('a nested transaction can be a unit of work in the same scope', async () => {
      const root = compose({
        db: asValue(world.db),
        tx: world.library.transaction('db'),
        inner: unitOfWork(({ tx }, use) => nested(tx, use)),
      })
      await root.run({}, ({ inner }) => insert(inner, 1))
      expect(await world.stored()).toEqual([1])
    })

    test('a nested transaction that a unit of work rolls back leaves the outer one usable', async () => {
      const response = await afterInsert(async ({ tx }) => {
        const root = compose({ inner: unitOfWork((_, use) => nested(tx, use)) })
        const refuse = ({ inner }) => insert(inner, 2).then(() => Promise.reject(new Error('refused')))
        await expect(root.run({}, refuse)).rejects.toThrow('refused')
        await insert(tx, 3)
      })
      expect([response.text, await world.stored()]).toEqual(['done', [1, 3]])
    })
  }

  // The others' nested transactions have no callback that passes through Scopewire.
  if (!/Kysely|Sequelize/.test(world.library.name)) {
    test('a nested transaction whose rollback undoes other work is an error', async () => {
      const response = afterInsert(async ({ tx }) => {
        const other = sleep(100).then(() => insert(tx, 2))
        const failing = nested(tx, async () => {
          await other
          throw new Error('undone')
        })
        await failing.catch(ignore)
      })
      await expectNothingStored(response, { message: expect.stringMatching(/while other work/) })
    })
  }

  test("the outer transaction's statements inside a nested transaction are that one's own", async () => {
    const response = await afterInsert(async ({ tx }) => {
      const work = async (inner) => {
        await sleep(5)
        await insert(tx, 2)
        await insert(inner, 1)
      }
      await expect(nested(tx, work)).rejects.toThrow()
      await insert(tx, 4)
    })
    expect([response.text, await world.stored()]).toEqual(['done', [1, 4]])
  })

  test.each(['COMMIT', 'ROLLBACK'])('a %s by hand is an error', async (text) => {
    const response = afterInsert(async ({ tx }) => {
      await sql(tx, text).catch(ignore)
      await insert(tx, 2).catch(ignore)
    })
    await expectNothingStored(response, { code: 'SW_NOT_COMMITTED' })
  })

  // Prisma 6 would keep the pool's one connection. See "a connection whose COMMIT fails" in libraries.test.ts.
  const keepsFailed = isPrisma6 && world.library.name === 'Prisma' && server === postgres

  test.skipIf(keepsFailed).each([
    ['between statements', () => world.dropConnections().then(() => sleep(30))],
    [
      'during a statement',
      ({ tx }) =>
        Promise.all([sql(tx, server.sleep(5)).catch(ignore), sleep(50).then(world.dropConnections)]),
    ],
  ])('a connection that is lost %s is an error', (_, lose) => expectNothingStored(afterInsert(lose)))

  test('an idle connection that is lost does no harm', async () => {
    await afterInsert(ignore)
    await world.dropConnections()
    await sleep(50)
    await world.request(async ({ tx }) => void (await insert(tx, 2)))
    expect(await world.stored()).toEqual([1, 2])
  })

  test('a client that leaves has nothing stored', async () => {
    const client = new AbortController()
    let finished = false
    const url = await world.serve(async ({ tx }) => {
      await insert(tx, 1)
      client.abort()
      await sleep(100)
      await insert(tx, 2)
      finished = true
      return 'done'
    })
    await expect(fetch(url, client)).rejects.toThrow()
    await eventually(() => expect(finished).toBe(true))
    await world.request(({ tx }) => sql(tx, 'SELECT 1').then(ignore))
    expect(await world.stored()).toEqual([])
  })

  test('readOnly has the database refuse writes', async () => {
    const response = world.request(({ tx }) => insert(tx, 1), { readOnly: true })
    await expectNothingStored(response)
    expect(`${world.errors[0].message} ${world.errors[0].cause?.message}`).toMatch(/read.only/i)
  })

  if (server === postgres) {
    test.skipIf(keepsFailed)('a deferred constraint is an error', async () => {
      await expectNothingStored(afterInsert(({ tx }) => sql(tx, 'INSERT INTO child VALUES (404)')))
    })

    test('isolation reaches the database', async () => {
      const check = "SELECT 1 / (current_setting('transaction_isolation') = 'serializable')::int"
      const statusWith = async (options) =>
        (await world.request(({ tx }) => sql(tx, check).then(ignore), options)).status
      expect(await statusWith({ isolation: 'serializable' })).toBe(200)
      expect(await statusWith({ isolation: 'serializable', readOnly: true })).toBe(200)
      expect(await statusWith({})).toBe(500)
    })
  }

  if (server === mariadb) {
    test('isolation reaches the database', async () => {
      const { admin } = world
      const afterRead = async (options, check) => {
        const handler = ({ tx }) => world.library.ids(tx).then(() => check(tx))
        return (await world.request(handler, options)).text
      }
      await admin.rows('INSERT INTO item VALUES (1)')
      // Only a serializable transaction locks what it reads.
      const lock = () =>
        admin.rows('SELECT id FROM item FOR UPDATE NOWAIT').then(
          () => 'free',
          () => 'locked',
        )
      expect([await afterRead({}, lock), await afterRead({ isolation: 'serializable' }, lock)]).toEqual([
        'free',
        'locked',
      ])

      const readAgainAfter = (id) => async (tx) => {
        await admin.rows(`INSERT INTO item VALUES (${id})`)
        return (await world.library.ids(tx)).join()
      }
      expect(await afterRead({ readOnly: true }, readAgainAfter(2))).toBe('1')
      expect(await afterRead({ isolation: 'read committed', readOnly: true }, readAgainAfter(3))).toBe(
        '1,2,3',
      )
    })

    // The server rolls all of its victim back, and would commit each later statement by itself.
    test.each([
      ['caught', (tx) => insert(tx, 10)],
      ['caught outside a nested transaction', (tx) => nested(tx, (inner) => insert(inner, 10))],
      ['with another statement waiting', (tx) => Promise.all([insert(tx, 10), insert(tx, 3)])],
    ])('a deadlock that is %s is an error, and nothing after it is stored', async (_, collide) => {
      const { rows } = world.admin
      const response = afterInsert(async ({ tx }) => {
        await rows('BEGIN')
        // The larger transaction survives.
        await rows('INSERT INTO item SELECT seq FROM seq_10_to_60')
        const waiting = rows('INSERT INTO item VALUES (1)')
        await sleep(30)
        await collide(tx).catch(ignore)
        await insert(tx, 2).catch(ignore)
        await waiting
        await rows('ROLLBACK')
      })
      await expectNothingStored(response, { code: 'SW_NOT_COMMITTED' })
      expect(world.errors[0].cause.message).toMatch(/deadlock/i)
    })
  }
}
