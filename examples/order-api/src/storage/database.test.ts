import { setTimeout } from 'node:timers/promises'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { DATABASES, emptyDatabase } from '../../test/support/databases.js'
import { type App, startInProcess } from '../../test/support/in-process.js'
import { MIGRATIONS, migrate } from './migrations.js'
import { isUnavailable } from './postgres.js'

// On a pool of one, a connection that is not given back stops the next query.
describe.each(DATABASES)('on %s', (kind) => {
  let app: App
  const stored = async () => (await app.sql('SELECT n FROM numbers')).map(({ n }) => n)
  const inTransaction = (work) => app.root.run({}, ({ tx }) => work(tx))

  beforeAll(async () => {
    app = await startInProcess({ ...(await emptyDatabase(kind)), POOL_SIZE: '1' })
  })
  beforeEach(async () => {
    await app.sql('DROP TABLE IF EXISTS numbers; CREATE TABLE numbers (n integer)')
  })
  afterAll(() => app.stop())

  test('work that hides a failed statement is not reported as committed', async () => {
    const work = inTransaction(async (tx) => {
      await tx.query('INSERT INTO numbers VALUES (1)')
      await tx.query('SELECT 1 / 0').catch(() => {})
    })
    await expect(work).rejects.toThrow(/rolled back/)
    expect(await stored()).toEqual([])
  })

  test('a script that fails inside its own transaction does not spoil the connection', async () => {
    await expect(app.sql('BEGIN; INSERT INTO numbers VALUES (1); SELECT 1 / 0; COMMIT')).rejects.toThrow()
    expect(await stored()).toEqual([])
  })

  test('a transaction that pauses for over 5 s is ended by a server, and does PGlite no harm', async () => {
    const paused = inTransaction(async (tx) => {
      await tx.query('INSERT INTO numbers VALUES (1)')
      await setTimeout(6000)
    })
    if (kind === 'pglite') await paused
    else await expect(paused).rejects.toSatisfy(isUnavailable)
    expect(await stored()).toEqual(kind === 'pglite' ? [1] : [])
  })

  test('migrations run once, all or none, and a newer schema is refused', async () => {
    const [one, two] = [1, 2].map((n) => `INSERT INTO numbers VALUES (${n})`)
    const migrateTo = (...more) => inTransaction((tx) => migrate(tx, [...MIGRATIONS, ...more]))
    await migrateTo(one)
    await expect(migrateTo(one, two, 'nonsense')).rejects.toThrow('syntax error')
    expect(await stored()).toEqual([1])
    await migrateTo(one, two)
    expect(await stored()).toEqual([1, 2])
    await expect(migrateTo(one)).rejects.toThrow('its schema is version 3, and this release knows only 2')
  })
})
