import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { fetchJobs } from '../src/jobs/boss.js'
import { patiently } from '../src/storage/sql.js'
import { client, orderOf, until } from './support/client.js'
import { DATABASES, emptyDatabase } from './support/databases.js'
import { type App, startInProcess } from './support/in-process.js'

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')

describe.each(DATABASES)('the queue on %s', (kind) => {
  let app: App
  let boss
  beforeAll(async () => {
    app = await startInProcess(await emptyDatabase(kind))
    boss = await app.root.run({}, ({ boss }) => boss)
  })
  afterAll(() => app.stop())

  const logged = (fields) => until(() => expect(app.logs).toContainEqual(expect.objectContaining(fields)))

  test("a job out of retries stays for years, and the README's statement ships it", async () => {
    const demo = client(app.url, 'demo-1')
    const { id } = (await demo.place(orderOf('COFFEE'))).body
    await app.sql(
      'ALTER TABLE shipments ADD CONSTRAINT closed CHECK (false); UPDATE pgboss.job SET retry_count = 16',
    )
    await app.whileShipping(() => logged({ msg: 'shipping failed', retriesLeft: 0 }))
    await app.sql(`ALTER TABLE shipments DROP CONSTRAINT closed;
      UPDATE pgboss.job SET completed_on = completed_on - interval '5 years', keep_until = keep_until - interval '5 years'`)
    await boss.maintain()
    expect(await app.sql('SELECT state FROM pgboss.job')).toEqual([{ state: 'failed' }])

    await app.sql(/^UPDATE pgboss.job [^;]+/m.exec(readme)[0])
    await boss.maintain()
    await app.whileShipping(() => logged({ msg: 'order shipped', order: id }))
    expect((await demo.get(`/orders/${id}`)).body.status).toBe('shipped')
  })

  test('a poll that fails is logged with its cause, and the worker goes on', async () => {
    await app.sql('ALTER TABLE pgboss.job RENAME singleton_key TO gone')
    await app.whileShipping(async () => {
      await logged({ msg: 'polling failed', err: expect.objectContaining({ code: '42703' }) })
      await app.sql('ALTER TABLE pgboss.job RENAME gone TO singleton_key')
      const { id } = (await client(app.url, 'demo-1').place(orderOf('COFFEE'))).body
      await logged({ msg: 'order shipped', order: id })
    })
  })

  test('a poll reads only the jobs that it takes, whatever the statistics say', async () => {
    const mostRows = ({ Plans = [], ...step }) => Math.max(step['Actual Rows'], ...Plans.map(mostRows))
    const explaining = {
      query: (script) => app.pool.query(script.replace('WITH', 'EXPLAIN (ANALYZE, FORMAT JSON) WITH')),
    }
    const add = (count) => `INSERT INTO pgboss.job (name) SELECT 'shipping' FROM generate_series(1, ${count})`
    const finishAll = "UPDATE pgboss.job SET state = 'completed'; ANALYZE pgboss.job"
    for (const change of [add(7000), 'ANALYZE pgboss.job', `${finishAll}; ${add(15_000)}`]) {
      await patiently(app.pool).query(change)
      const [explained] = await fetchJobs(boss, explaining, 4, expect.unreachable)
      expect(mostRows(explained['QUERY PLAN'][0].Plan)).toBe(4)
    }
  })
})
