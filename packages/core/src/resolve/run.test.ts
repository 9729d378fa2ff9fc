import { setImmediate as turn } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { compose, input, scoped, singleton } from '../index.js'

test('keeps nothing of the first run alive', async () => {
  setFlagsFromString('--expose-gc')
  const root = compose({
    user: input(),
    pool: singleton(() => ({})),
    job: scoped(({ user, pool }) => ({ user, pool })),
  })
  const runFor = async (user) => {
    await root.run({ user }, ({ job }) => job.user === user)
    return new WeakRef(user)
  }
  const user = await runFor({})
  await turn()
  runInNewContext('gc')()
  expect([user.deref(), root.stats().totalScopes]).toEqual([undefined, 1])
})

test('names a misspelt input, and allows other stray keys', async () => {
  const root = compose({ user: input() })
  await expect(root.run({ usr: 1 }, ({ user }) => user)).rejects.toThrow(/given 'usr'.*Did you mean 'user'/)
  expect(await root.run({ user: 1, usr: 2 }, ({ user }) => user)).toBe(1)
})

test('explains a dependency that was taken for the whole parameter', async () => {
  const query = (db) => db.query()
  const root = compose({ db: singleton(() => ({})), orders: scoped((db) => query(db)) })
  await expect(root.run({}, ({ orders }) => orders)).rejects.toThrow("'orders' gets one object of all")
})
