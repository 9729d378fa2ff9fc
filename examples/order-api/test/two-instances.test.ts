import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { beginOrder, client, until } from './support/client.js'
import { emptyDatabase, FRAMEWORKS, SERVER, SERVERS, sqlAt } from './support/databases.js'
import { startProcess } from './support/processes.js'

const ORDERS = 300
const STOCK = 200
const CREDIT = 50_000

function attempt(n) {
  const lines = ['A', 'B'].map((sku) => ({ sku, quantity: 1 }))
  const order = {
    lines: n % 2 ? lines : lines.toReversed(),
    currency: n % 5 ? 'EUR' : 'USD',
    payment: n % 3 ? 'invoice' : 'store-credit',
  }
  return { customer: n % 4 < 2 ? 'demo-1' : 'demo-2', key: `order-${n}`, body: JSON.stringify(order) }
}

test.runIf(SERVER).each(FRAMEWORKS)(
  'Fastify and Express share scarce stock while clients hang up and %s is killed',
  { timeout: 180_000 },
  async (killed) => {
    const env = { ...(await emptyDatabase(SERVERS.at(-1))), DEMO: 'true', SHIP_AFTER_SECONDS: '0' }
    const sql = (text) => sqlAt(env.DATABASE_URL, text)
    const [victim, survivor] = await Promise.all(
      [killed, FRAMEWORKS.find((name) => name !== killed)].map((FRAMEWORK) =>
        startProcess({ ...env, FRAMEWORK, PGAPPNAME: FRAMEWORK }),
      ),
    )
    await sql(`INSERT INTO products VALUES ('A', 'A', 300, ${STOCK}), ('B', 'B', 150, ${STOCK})`)

    // Holds the workers in the middle of their jobs, so that the kill is sure to orphan some.
    const blocker = new pg.Client(env.DATABASE_URL)
    await blocker.connect()
    onTestFinished(() => blocker.end())
    let dying = false
    async function killMidJob() {
      await blocker.query('BEGIN; LOCK shipments')
      const stuck = `SELECT FROM pg_locks JOIN pg_stat_activity USING (pid)
        WHERE relation = 'shipments'::regclass AND NOT granted AND application_name = '${killed}'`
      await until(async () => expect(await sql(stuck)).not.toEqual([]))
      dying = true
      await victim.kill('SIGKILL')
      await blocker.query('ROLLBACK')
    }

    const created = new Map()
    const cancelled = new Set()
    const outcomes = new Set()
    async function send(n) {
      const { customer, key, body } = attempt(n)
      if (n % 7 === 0) {
        const headers = { 'content-length': body.length, 'idempotency-key': key }
        const { socket } = await beginOrder(survivor.url, customer, headers)
        socket.write(body)
        await setTimeout(n % 40)
        return socket.destroy()
      }
      // Every third goes to both instances at once; one that is cut off is sent again, as a client would.
      const place = ({ url }) => client(url, customer).place(body, key)
      const viaVictim = () =>
        place(victim).catch((error) => (dying ? place(survivor) : Promise.reject(error)))
      const answers = await Promise.all(
        [[viaVictim], [() => place(survivor)], [viaVictim, () => place(survivor)]][Math.floor(n / 4) % 3].map(
          (call) => call(),
        ),
      )
      for (const { status, body } of answers) {
        outcomes.add(body.code ?? 'placed')
        if (status !== 201) continue
        expect(body.id).toBe(created.get(key) ?? body.id)
        created.set(key, body.id)
      }
      if (n % 11 === 0 && created.has(key)) {
        const { status, body } = await client(survivor.url, customer).post(
          `/orders/${created.get(key)}/cancel`,
        )
        outcomes.add(body.code ?? 'cancelled')
        if (status === 200) cancelled.add(created.get(key))
      }
    }

    let next = 0
    const clients = (last) =>
      Promise.all(
        Array.from({ length: 16 }, async () => {
          while (next < last) await send(next++)
        }),
      )
    await clients(60)
    await Promise.all([clients(ORDERS), killMidJob()])
    // A cancellation may lose its race with the worker. A deadlock would show as 'unavailable'.
    outcomes.delete('already-shipped')
    expect([...outcomes].sort()).toEqual(['cancelled', 'out-of-stock', 'placed'])

    await until(async () => {
      expect(await sql("SELECT FROM pgboss.job WHERE state <> 'completed'")).toEqual([])
    }, 90_000)
    expect((await sql('SELECT FROM pgboss.job WHERE retry_count > 0')).length).toBeGreaterThan(0)

    const orders = await sql(`
      SELECT id, idempotency_key AS key, status, payment, customer_id, total::int, base_total::int,
        (SELECT count(*)::int FROM shipments WHERE order_id = orders.id) AS shipments,
        (SELECT count(*)::int FROM pgboss.job WHERE data->>'orderId' = orders.id::text) AS jobs,
        (SELECT amount::int FROM invoices WHERE order_id = orders.id AND voided_at IS NULL) AS owed
      FROM orders`)
    for (const [key, id] of created)
      expect(orders.filter((order) => order.key === key)).toMatchObject([{ id }])
    for (const order of orders) {
      const live = !cancelled.has(order.id)
      expect(order).toMatchObject({
        status: live ? 'shipped' : 'cancelled',
        shipments: live ? 1 : 0,
        jobs: 1,
        base_total: 450,
        owed: live && order.payment === 'invoice' ? order.total : null,
      })
    }

    const shipped = orders.filter(({ status }) => status === 'shipped')
    expect(shipped.length).toBeLessThanOrEqual(STOCK)
    const left = { stock: STOCK - shipped.length }
    expect(await sql("SELECT stock FROM products WHERE sku IN ('A', 'B')")).toEqual([left, left])
    for (const { id, credit } of await sql('SELECT id, store_credit::int AS credit FROM customers')) {
      const paid = shipped.filter((order) => order.customer_id === id && order.payment === 'store-credit')
      expect(credit).toBe(CREDIT - 450 * paid.length)
    }
    expect(survivor.logs().filter(({ level }) => level >= 50)).toEqual([])
    expect((await survivor.kill('SIGTERM')).code).toBe(0)
  },
)
