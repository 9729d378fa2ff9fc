import { setTimeout as sleep } from 'node:timers/promises'
import { asValue } from 'awilix'
import { compose, owned, unitOfWork } from 'scopewire'
import { afterAll, beforeEach, expect, test } from 'vitest'
import { blankPglite } from '../../../test/support/blank-pglite.js'
import { transaction } from './pg.js'

const db = await blankPglite()
const rootWith = (options) =>
  compose({ db: asValue(db), tx: transaction('db', options), another: owned('tx') })
const root = rootWith(undefined)
const insert = (tx, id) => tx.query('INSERT INTO item VALUES ($1)', [id])
const stored = async () => (await db.query('SELECT id FROM item ORDER BY id')).rows.map((row) => row.id)
const ignore = () => {}

beforeEach(() => db.exec('DROP TABLE IF EXISTS item; CREATE TABLE item (id int PRIMARY KEY)'))
afterAll(() => db.close())

test("takes pg's forms of query", async () => {
  await root.run({}, async ({ tx }) => {
    expect(await insert(tx, 1)).toMatchObject({ rowCount: 1 })
    expect(await tx.query({ text: 'SELECT $1::int', values: [2], rowMode: 'array' })).toMatchObject({
      rows: [[2]],
    })
    expect(await tx.query('SELECT 1; SELECT 2')).toHaveLength(2)
    const result = await new Promise((resolve) => tx.query('SELECT 3 AS n', (_, result) => resolve(result)))
    expect(result.rows).toEqual([{ n: 3 }])
  })
  expect(await stored()).toEqual([1])
})

test('takes no connection before the first query', async () => {
  await root.run({}, ({ tx, another }) => another((other) => insert(other, 1)).then(() => insert(tx, 2)))
  expect(await stored()).toEqual([1, 2])
})

test("does not commit after a caught error, and gives the driver's error as the cause", async () => {
  const work = root.run({}, ({ tx }) => insert(tx, 1).then(() => insert(tx, 1).catch(ignore)))
  await expect(work).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED', cause: { code: '23505' } })
  expect(await stored()).toEqual([])
})

test.each(['BEGIN', 'commit;', 'ROLLBACK', '/* tag */ COMMIT', '-- undo\n/* all */ ROLLBACK'])(
  'stores nothing after a %s by hand',
  async (sql) => {
    const work = root.run({}, async ({ tx }) => {
      await insert(tx, 1)
      await tx.query(sql).catch(ignore)
      await insert(tx, 2).catch(ignore)
    })
    await expect(work).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
    expect(await stored()).toEqual([])
  },
)

test('savepoints nest, and those side by side take turns', async () => {
  const attempt = (tx, id, fails) =>
    tx.savepoint(async () => {
      await insert(tx, id)
      await tx.savepoint((inner) => insert(inner, id + 10))
      if (fails) await insert(tx, id)
      return id
    })
  const results = await root.run({}, ({ tx }) =>
    Promise.allSettled([1, 2, 3].map((id) => attempt(tx, id, id === 2))),
  )
  expect(results.map((result) => result.value ?? result.reason.code)).toEqual([1, '23505', 3])
  expect(await stored()).toEqual([1, 3, 11, 13])
})

test("does not commit if a savepoint's rollback undid other work", async () => {
  const work = root.run({}, async ({ tx }) => {
    await insert(tx, 1)
    const failing = tx.savepoint(() => sleep(50).then(() => insert(tx, 1)))
    await Promise.allSettled([failing, sleep(10).then(() => insert(tx, 2))])
  })
  await expect(work).rejects.toThrow(/while other work used the transaction/)
  expect(await stored()).toEqual([])
})

test("a savepoint's own handle counts as inside it, wherever it is used", async () => {
  await root.run({}, async ({ tx }) => {
    const lent = root.override({ tx: unitOfWork((_, use) => tx.savepoint(use)) })
    await lent.run({}, ({ tx: inner }) => inner.savepoint((innermost) => insert(innermost, 1)))
    await lent.run({}, ({ tx: inner }) => insert(inner, 2).then(() => insert(inner, 1))).catch(ignore)
  })
  expect(await stored()).toEqual([1])
})

test('does not commit half of a savepoint that nobody awaited', async () => {
  const work = root.run({}, async ({ tx }) => {
    await insert(tx, 1)
    void tx.savepoint(() => insert(tx, 2).then(() => new Promise(() => {})))
  })
  await expect(work).rejects.toThrow(/had not finished/)
  expect(await stored()).toEqual([])
})

test.each([
  [{ isolation: 'SERIALIZABLE; DROP' }, /'isolation' must be one of 'read uncommitted'/],
  [{ acquireTimeoutMs: 0 }, /above 0/],
  [{ readonly: true }, /no option 'readonly'/],
])('refuses the options %j', (options, message) => {
  expect(() => rootWith(options)).toThrow(message)
})
