import { readFileSync } from 'node:fs'
import PgBoss from 'pg-boss'
import { expect, onTestFinished, test } from 'vitest'
import { client, orderOf, until } from './support/client.js'
import { DATABASES, emptyDatabase, openDatabase } from './support/databases.js'
import { startInProcess } from './support/in-process.js'

const read = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url), 'utf8')
const TABLES = 'migrations customers products rates orders order_lines invoices shipments'.split(' ')

async function contentsOf(pool) {
  const jobs = 'SELECT id, data FROM pgboss.job UNION ALL SELECT id, data FROM pgboss.archive ORDER BY 1'
  const queries = [...TABLES.map((table) => `SELECT * FROM ${table} ORDER BY 1`), jobs]
  return Promise.all(queries.map(async (sql) => (await pool.query(sql)).rows))
}

test.each(DATABASES)(
  'format version 1 opens whole on %s, and its jobs are done',
  { timeout: 90_000 },
  async (kind) => {
    const env = await emptyDatabase(kind)
    const old = await openDatabase(env)
    await old.query(PgBoss.getConstructionPlans())
    // A pg-boss with another schema needs that of version 24 added to the fixture.
    expect((await old.query('SELECT version FROM pgboss.version')).rows).toEqual([{ version: 24 }])
    await old.query(read('database.sql'))
    const before = await contentsOf(old)
    await old.end()

    const app = await startInProcess(env)
    onTestFinished(app.stop)
    const demo = client(app.url, 'demo-1')
    expect(await contentsOf(app.pool)).toEqual(before)
    const answers = JSON.parse(read('answers.json'))
    for (const [path, body] of Object.entries(answers)) expect((await demo.get(path)).body).toEqual(body)
    const repeat = await demo.place(
      orderOf('GRINDER', 1, { currency: 'GBP', payment: 'store-credit' }),
      'first',
    )
    expect(repeat.body).toEqual(answers['/orders'].items[4])

    // The waiting jobs are past the 14 days for which they were to be kept.
    await app.root.run({}, ({ boss }) => boss).then((boss) => boss.maintain())
    const unfinished = () => app.sql("SELECT state FROM pgboss.job WHERE state <> 'completed'")
    await app.whileShipping(() =>
      until(async () => expect(await unfinished()).toEqual([{ state: 'failed' }])),
    )
    const orders = await app.sql('SELECT status FROM orders ORDER BY serial')
    expect(orders.map(({ status }) => status).join(' ')).toBe(
      'shipped cancelled shipped shipped shipped placed shipped',
    )
  },
)
