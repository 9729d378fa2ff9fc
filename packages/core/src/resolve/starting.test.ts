import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { compose, singleton } from '../index.js'

const stuck = { code: 'SW_CYCLE', message: expect.stringContaining("construction of 'db'") }

test.concurrent('a factory that awaits work which needs its result is a named error', async () => {
  const root = compose({ db: singleton(async () => root.run({}, ({ db }) => db)) })
  await expect(root.start()).rejects.toMatchObject(stuck)
})

test.concurrent('so is an init whose work needs a singleton that is waiting for it', async () => {
  const root = compose({
    db: singleton(() => ({}), { init: () => turn().then(() => root.run({}, ({ repo }) => repo)) }),
    repo: singleton(({ db }) => ({ db })),
  })
  await expect(root.run({}, ({ repo }) => repo)).rejects.toMatchObject(stuck)
})

test('work that a factory begins and does not await gets the singleton', async () => {
  let job
  const root = compose({
    worker: singleton(async () => {
      job = root.run({}, ({ worker }) => worker)
      await turn()
      return 'worker'
    }),
  })
  await root.start()
  expect(await job).toBe('worker')
})

test('an init that is no async function gets its own singleton, however late it asks', async () => {
  const warm = () => turn().then(() => root.run({}, ({ cache }) => cache.push('warm')))
  const root = compose({ cache: singleton(() => [], { init: () => warm() }) })
  expect(await root.run({}, ({ cache }) => cache)).toEqual(['warm'])
})
