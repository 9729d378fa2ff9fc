import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectProblem } from './contract/problem.js'
import { client, orderOf, until } from './support/client.js'
import { emptyDatabase, FRAMEWORKS, SERVER, SERVERS, sqlAt } from './support/databases.js'
import { startInProcess } from './support/in-process.js'
import { run, startProcess } from './support/processes.js'
import { relayTo } from './support/relay.js'

describe.runIf(SERVER)('on a PostgreSQL server', { timeout: 120_000 }, () => {
  test.each(SERVERS)(
    'six instances start at once on an empty database, and leave no lock or setting: %s',
    async (kind) => {
      const env = await emptyDatabase(kind)
      const apps = await Promise.all(
        Array.from({ length: 6 }, () => startInProcess({ ...env, POOL_SIZE: '2' })),
      )
      for (const { url } of apps)
        expect((await client(url, 'demo-1').place(orderOf('COFFEE'))).status).toBe(201)
      expect(await apps[0].stock('COFFEE')).toBe(994)
      const locks = `SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
      WHERE locktype = 'advisory' AND datname = current_database()`
      await until(async () => expect(await apps[0].sql(locks)).toEqual([]))
      const changed =
        "SELECT name FROM pg_settings WHERE name LIKE '%timeout' AND source IN ('client', 'session')"
      for (const app of [...apps, ...apps]) expect(await app.sql(changed)).toEqual([])
      await Promise.all(apps.map((app) => app.stop()))
    },
  )

  test.each(SERVERS)('a statement is cut off after 5 s, and archiving is not: %s', async (kind) => {
    const app = await startInProcess(await emptyDatabase(kind))
    onTestFinished(app.stop)
    await app.sql(`
      CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(7); RETURN NEW; END';
      CREATE TRIGGER slow BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION slow();
      CREATE TRIGGER slow BEFORE INSERT ON pgboss.archive FOR EACH ROW EXECUTE FUNCTION slow();
      INSERT INTO pgboss.job (name, state, completed_on) VALUES ('shipping', 'completed', now() - interval '1 day')`)
    const [answer] = await Promise.all([
      client(app.url, 'demo-1').place(orderOf('COFFEE')),
      app.root.run({}, ({ boss }) => boss.archive()),
    ])
    expectProblem(answer, 503, 'unavailable')
    expect(await app.sql('SELECT FROM pgboss.archive')).toHaveLength(1)
  })

  test("start-up waits for longer than 5 s for another instance's migration", async () => {
    const env = await emptyDatabase('postgres')
    const lock = "SELECT pg_advisory_xact_lock(hashtext('order-api migrations')); SELECT pg_sleep(7)"
    const migrating = sqlAt(env.DATABASE_URL, lock)
    const asleep =
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'"
    await until(async () => expect(await sqlAt(env.DATABASE_URL, asleep)).toHaveLength(1))
    const [app] = await Promise.all([startInProcess(env), migrating])
    onTestFinished(app.stop)
    expect(await app.stock('COFFEE')).toBe(1000)
  })

  test('there is no demo data; the command makes a customer, and a lone worker ships', async () => {
    const env = await emptyDatabase('postgres')
    const created = await run('create-customer', env, "Corner café's", '2500').ended
    expect(created).toEqual({ code: 0, stdout: expect.stringMatching(/^[\w-]{43}\n$/), stderr: '' })
    expect((await run('create-customer', env, 'Shop', '25.00').ended).stderr).toMatch(/^Usage/)

    const api = await startProcess({ ...env, ROLE: 'api', SHIP_AFTER_SECONDS: '0' })
    const customer = client(api.url, created.stdout.trim())
    expect((await client(api.url, 'demo-1').get('/account')).status).toBe(401)
    expect((await customer.get('/products')).body).toEqual([])
    expect((await customer.get('/account')).body).toMatchObject({ name: "Corner café's", storeCredit: 2500 })

    await sqlAt(env.DATABASE_URL, "INSERT INTO products VALUES ('TEA', 'Tea', 450, 10)")
    const { id } = (await customer.place(orderOf('TEA'))).body
    const worker = await startProcess({ ...env, ROLE: 'worker' })
    expect(worker.url).toBeUndefined()
    await until(async () => expect((await customer.get(`/orders/${id}`)).body.status).toBe('shipped'))
    expect(await worker.kill('SIGTERM')).toMatchObject({ code: 0, stdout: expect.stringContaining(id) })
  })

  test.each(FRAMEWORKS)(
    '%s answers 503 while the database is down or mute, then recovers',
    async (FRAMEWORK) => {
      const { DATABASE_URL } = await emptyDatabase('postgres')
      const relay = await relayTo(DATABASE_URL)
      const service = await startProcess({
        FRAMEWORK,
        DATABASE_URL: relay.url,
        DEMO: 'true',
        SHIP_AFTER_SECONDS: '0',
      })
      const demo = client(service.url, 'demo-1')

      // The outage finds one order and one job half-way through their transactions.
      const blocker = new pg.Client(DATABASE_URL)
      await blocker.connect()
      onTestFinished(() => blocker.end())
      await blocker.query(
        "BEGIN; LOCK shipments; SELECT FROM products WHERE sku = 'KETTLE' FOR NO KEY UPDATE",
      )
      const early = (await demo.place(orderOf('COFFEE'))).body
      const caught = demo.place(orderOf('KETTLE'), 'retry-me')
      const blocked =
        "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
      await until(async () => expect(await sqlAt(DATABASE_URL, blocked)).toHaveLength(2))
      relay.set('down')
      expectProblem(await caught, 503, 'unavailable')
      await blocker.query('ROLLBACK')

      for (const state of ['down', 'mute']) {
        relay.set(state)
        for (const answer of await Promise.all([demo.get('/health'), demo.place(orderOf('COFFEE'))])) {
          expectProblem(answer, 503, 'unavailable')
          expect(answer.headers.get('retry-after')).toBe('1')
        }
        relay.set('up')
        await until(async () => expect((await demo.get('/health')).status).toBe(200))
      }

      const retried = (await demo.place(orderOf('KETTLE'), 'retry-me')).body
      const shipped = [retried, early].map((order) => ({ ...order, status: 'shipped' }))
      await until(async () => expect((await demo.get('/orders')).body.items).toEqual(shipped), 60_000)
      const { code, stdout } = await service.kill('SIGTERM')
      expect(code).toBe(0)
      expect(stdout).not.toContain(relay.url)

      relay.set('down')
      const refused = await run('main', { DATABASE_URL: relay.url }).ended
      expect(refused).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^DATABASE_URL cannot be used/),
      })
    },
  )
})
