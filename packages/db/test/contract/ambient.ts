import { setTimeout as sleep } from 'node:timers/promises'
import { asValue } from 'awilix'
import { compose, input, scoped, singleton } from 'scopewire'
import { expect, test } from 'vitest'
import { eventually, ignore } from '../support/world.js'

/** Where a statement through the client goes, row by row of the table in docs/transactions.md. */
export function ambient(world) {
  const { insert, nested, transaction } = world.library
  const refused = () => Promise.reject(new Error('refused'))
  const codeOf = (error) => error.code ?? error.cause?.code ?? error.parent?.code

  async function withRoot(registrations, work) {
    const root = compose({
      db: asValue(world.db),
      tx: transaction('db', { ambient: true }),
      ...registrations,
    })
    await root.start()
    try {
      return await work(root)
    } finally {
      await root.close()
    }
  }

  test('the client and tx are one transaction', () =>
    withRoot({}, async (root) => {
      const both = (last) =>
        root.run({}, ({ tx }) =>
          insert(world.db, 1)
            .then(() => insert(tx, 2))
            .then(last),
        )
      await expect(both(refused)).rejects.toThrow('refused')
      expect(await world.stored()).toEqual([])
      await both(ignore)
      expect(await world.stored()).toEqual([1, 2])
    }))

  test("the library's own transactions are savepoints, and take turns", async () => {
    const attempt = (id, last) =>
      nested(world.db, async (inner) => {
        await insert(inner, id)
        await sleep(5)
        await insert(world.db, last)
      })
    const all = async () => {
      await insert(world.db, 1)
      await Promise.allSettled([attempt(2, 3), attempt(4, 1), attempt(5, 6)])
    }
    await world.request(() => all().then(refused))
    expect(await world.stored()).toEqual([])
    expect([(await world.request(all)).text, await world.stored()]).toEqual(['done', [1, 2, 3, 5, 6]])
  })

  test('one that is begun through the client inside another is nested in it', async () => {
    const response = await world.request(async () => {
      await nested(world.db, async () => {
        await insert(world.db, 1)
        await nested(world.db, () => insert(world.db, 2).then(refused)).catch(ignore)
        await nested(world.db, () => insert(world.db, 3))
      })
    })
    expect([response.text, await world.stored()]).toEqual(['done', [1, 3]])
  })

  test('one that asks for another isolation level is refused, until the option is given', async () => {
    const work = () => world.library.serializable(world.db, (inner) => insert(inner, 1)).then(ignore)
    expect((await world.request(work)).status).toBe(500)
    expect(codeOf(world.errors[0])).toBe('SW_CANNOT_JOIN')
    expect(await world.stored()).toEqual([])
    await world.request(work, { isolation: 'serializable' })
    expect(await world.stored()).toEqual([1])
  })

  test('after the commit it runs by itself', async () => {
    await world.request(async (_, { scope }) => {
      await insert(world.db, 1)
      await scope.commit()
      await insert(world.db, 2)
      await nested(world.db, (inner) => insert(inner, 3))
      await refused()
    })
    expect(await world.stored()).toEqual([1, 2, 3])
  })

  test.each([
    ['is refused after a rollback', true, ['SW_TRANSACTION_OVER'], []],
    ['runs by itself after an error response, if none was sent before', false, ['stored'], [2]],
  ])('held work %s', async (_, isUsed, outcome, stored) => {
    const seen = []
    await world.request(async (_, { scope, status }) => {
      if (isUsed) await insert(world.db, 1)
      const late = sleep(80).then(() => insert(world.db, 2))
      scope.hold(
        late.then(
          () => seen.push('stored'),
          (error) => seen.push(codeOf(error)),
        ),
      )
      status(409)
    })
    await eventually(() => expect(seen).toEqual(outcome))
    expect(await world.stored()).toEqual(stored)
  })

  test('after the release, outside any scope and while a singleton is built, it runs by itself', () =>
    withRoot({ seeded: singleton(async () => void (await insert(world.db, 1))) }, async (root) => {
      let late
      const failing = root.run({}, ({ seeded: _ }) => {
        late = sleep(50).then(() => insert(world.db, 2))
        return refused()
      })
      await expect(failing).rejects.toThrow('refused')
      await late
      await insert(world.db, 3)
      expect(await world.stored()).toEqual([1, 2, 3])
    }))

  test('a function decides once for each scope, and tx is the transaction all the same', async () => {
    const asked = []
    const joins = ({ method }) => asked.push(method) && method !== 'GET'
    await withRoot({ method: input(), tx: transaction('db', { ambient: joins }) }, async (root) => {
      const fail = (method, id) =>
        root
          .run({ method }, async ({ tx }) => {
            await insert(world.db, id)
            await insert(world.db, id + 1)
            await insert(tx, id + 2)
            await refused()
          })
          .catch(ignore)
      await fail('GET', 10)
      await fail('POST', 20)
    })
    expect([asked, await world.stored()]).toEqual([
      ['GET', 'POST'],
      [10, 11],
    ])
  })

  test("another service's commit hook can still write in the transaction", () => {
    const outbox = scoped(() => ({}), { commit: () => insert(world.db, 1) })
    return withRoot({ outbox }, async (root) => {
      const flush = ({ outbox: _ }) => {}
      await root.run({}, flush)
      // This time the hook's statement is a duplicate, and takes the earlier one with it.
      await expect(root.run({}, ({ outbox: _ }) => insert(world.db, 2))).rejects.toThrow()
      expect(await world.stored()).toEqual([1])
    })
  })

  test('roots share a client, and the last one to close leaves it as it was', async () => {
    await world.closeSites()
    const undone = (root, id) => root.run({}, () => insert(world.db, id).then(refused)).catch(ignore)
    await withRoot({}, async (first) => {
      await withRoot({}, (second) => undone(second, 1))
      await undone(first, 2)
    })
    await withRoot({ tx: transaction('db') }, (root) => undone(root, 3))
    expect(await world.stored()).toEqual([3])
  })
}
