import { pino } from 'pino'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { DATABASES, emptyDatabase } from '../../test/support/databases.js'
import { DatabaseUnavailable } from './driver.js'
import { migrate } from './migrate.js'
import { openPglite } from './pglite.js'
import { Pool } from './pool.js'
import { openPostgres } from './postgres.js'
import { Transaction } from './transaction.js'

// On a pool of one, a connection that is not given back stops the next query.
describe.each(DATABASES)('on %s', (kind) => {
  let pool: Pool
  const stored = async () => (await pool.query('SELECT n FROM numbers')).rows.map(({ n }) => n)
  async function inserting(n, options?) {
    const tx = new Transaction(pool, options)
    await tx.query('INSERT INTO numbers VALUES ($1)', [n])
    return tx
  }

  beforeAll(async () => {
    const { DATA_DIR, DATABASE_URL } = await emptyDatabase(kind)
    pool = new Pool(
      DATA_DIR ? await openPglite(DATA_DIR) : openPostgres(DATABASE_URL, 1, pino({ enabled: false })),
    )
  })
  beforeEach(async () => {
    await pool.query('DROP TABLE IF EXISTS numbers, migrations; CREATE TABLE numbers (n integer)')
  })
  afterAll(() => pool.close())

  test('a committed transaction has given its connection back, and refuses use', async () => {
    const tx = await inserting(1)
    await tx.commit()
    await expect(tx.query('INSERT INTO numbers VALUES (2)')).rejects.toThrow('has ended')
    expect(await stored()).toEqual([1])
  })

  test('closing rolls back', async () => {
    const tx = await inserting(1)
    await tx.close()
    await expect(tx.commit()).rejects.toThrow('has ended')
    expect(await stored()).toEqual([])
  })

  test('a COMMIT that is answered with ROLLBACK fails', async () => {
    const tx = await inserting(1)
    await expect(tx.query('SELECT 1 / 0')).rejects.toThrow('division by zero')
    await expect(tx.commit()).rejects.toThrow('rolled back')
    expect(await stored()).toEqual([])
  })

  test('a waiter that leaves gives up its place, and the others keep their order', async () => {
    const holder = await inserting(1)
    const leaving = new AbortController()
    const left = inserting(2, { signal: leaving.signal })
    const others = [3, 4].map(async (n) => (await inserting(n)).commit())
    leaving.abort()
    await expect(left).rejects.toThrow('The caller left')
    await Promise.all([holder.commit(), ...others])
    expect(await stored()).toEqual([1, 3, 4])
  })

  test('a connection held too long is rolled back and taken away', async () => {
    const stuck = await inserting(1, { holdMs: 1000 })
    await (await inserting(2)).commit()
    await expect(stuck.commit()).rejects.toThrow(DatabaseUnavailable)
    await stuck.close()
    expect(await stored()).toEqual([2])
  })

  test('a script that fails inside its own transaction does not spoil the connection', async () => {
    await expect(pool.query('BEGIN; INSERT INTO numbers VALUES (1); SELECT 1 / 0; COMMIT')).rejects.toThrow()
    expect(await stored()).toEqual([])
  })

  test('migrations run once, all or none, and a newer schema is refused', async () => {
    const [one, two] = [1, 2].map((n) => `INSERT INTO numbers VALUES (${n})`)
    await migrate(pool, [one])
    await expect(migrate(pool, [one, two, 'nonsense'])).rejects.toThrow('syntax error')
    expect(await stored()).toEqual([1])
    await migrate(pool, [one, two])
    expect(await stored()).toEqual([1, 2])
    await expect(migrate(pool, [one])).rejects.toThrow(
      'its schema is version 2, and this release knows only 1',
    )
  })
})
