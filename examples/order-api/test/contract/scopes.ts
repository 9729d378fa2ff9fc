import { describe, expect, onTestFinished, test } from 'vitest'
import { beginOrder, client, orderOf, until } from '../support/client.js'
import type { App } from '../support/in-process.js'
import { expectProblem } from './problem.js'

export function describeScopes(app: App) {
  const openScopes = (count) => until(() => expect(app.root.stats().openScopes).toBe(count))
  const linesOf = ({ headers }) =>
    app.logs.filter(({ requestId }) => requestId === headers.get('x-request-id'))

  /** Takes every connection, and gives a function that returns them. */
  async function exhaustPool() {
    const size = await app.root.run({}, ({ config }) => (config.DATABASE_URL ? config.POOL_SIZE : 1))
    const held = await Promise.all(Array.from({ length: size }, () => app.pool.connect()))
    const release = () => {
      for (const connection of held.splice(0)) connection.release()
    }
    onTestFinished(release)
    return release
  }

  describe('request scopes', () => {
    test('100 concurrent requests each see only their own customer, transaction and log', async () => {
      const sku = await app.product(10_000, 1)
      const customers = []
      for (let n = 0; n < 100; n++) customers.push(await app.customer(n % 10 === 0 ? 0 : 1000))
      const answers = await Promise.all(
        customers.map((customer, n) => customer.place(orderOf(sku, n + 1, { payment: 'store-credit' }))),
      )
      // One in ten rolls back; in a shared transaction it would take others with it, or be committed by them.
      for (const [n, customer] of customers.entries()) {
        const paid = n % 10 !== 0
        expect(answers[n].status).toBe(paid ? 201 : 402)
        expect((await customer.get('/orders')).body.items).toEqual(paid ? [answers[n].body] : [])
        expect(await customer.credit()).toBe(paid ? 1000 - (n + 1) : 0)
        const lines = linesOf(answers[n]).filter(({ msg }) => msg !== 'incoming request')
        expect(lines.map((line) => [line.msg, line.customer]).sort()).toEqual([
          ...(paid ? [['order placed', customer.id]] : []),
          ['request completed', customer.id],
        ])
      }
    })

    test("a scope without a caller cannot reach a customer's services", async () => {
      const work = app.root.run({}, ({ orderController }) => orderController)
      await expect(work).rejects.toMatchObject({ reason: 'unauthorized' })
    })

    test('a commit that fails is a 500 that tells the log, not the client, why', async () => {
      const [customer, sku] = [await app.customer(), await app.product()]
      await app.sql(`
        CREATE FUNCTION veto() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''vetoed''; END';
        CREATE CONSTRAINT TRIGGER veto AFTER INSERT ON orders INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION veto()`)
      onTestFinished(async () => void (await app.sql('DROP FUNCTION veto CASCADE')))
      const before = await app.snapshot()
      const answer = await customer.place(orderOf(sku))
      expectProblem(answer, 500, 'internal-error')
      expect(answer.body.detail).toBe('The request failed on our side')
      expect(JSON.stringify(linesOf(answer))).toContain('vetoed')
      expect(JSON.stringify(linesOf(answer))).not.toContain('order placed')
      expect(await app.snapshot()).toEqual(before)
    })

    test('slow uploaders hold no connection', async () => {
      const body = JSON.stringify(orderOf(await app.product()))
      const uploads = []
      for (let n = 0; n < 12; n++)
        uploads.push(await beginOrder(app.url, 'demo-1', { 'content-length': body.length }))
      for (const { socket } of uploads) socket.write(body.slice(0, 10))
      await openScopes(12)
      // Once this is answered, the uploads ahead of it are signed in and waiting for their bodies.
      expect((await client(app.url, 'demo-2').place(body)).status).toBe(201)
      const release = await exhaustPool()
      release()

      for (const { socket } of uploads.slice(6)) socket.destroy()
      for (const { socket, received } of uploads.slice(0, 6)) {
        socket.write(body.slice(10))
        await until(() => expect(received()).toMatch(/^HTTP\/1.1 201 /))
        socket.destroy()
      }
    })

    test.each(['before', 'after'])(
      'a client that leaves %s signing in stops waiting for a connection',
      async (when) => {
        const body = JSON.stringify(orderOf(await app.product()))
        const before = await app.snapshot()
        const begin = () => beginOrder(app.url, 'demo-1', { 'content-length': body.length })
        const early = when === 'after' && (await begin())
        if (early) await client(app.url, 'demo-1').get('/account')
        const release = await exhaustPool()
        const { socket } = early || (await begin())
        await until(() => expect(app.root.stats().openScopes).toBeGreaterThan(0))
        const logged = app.logs.length
        socket.end(body)

        await openScopes(0)
        expect(JSON.stringify(app.logs.slice(logged))).toContain('SW_ACQUIRE_TIMEOUT')
        release()
        expect(await app.snapshot()).toEqual(before)
      },
    )

    test('no log line holds a key, wherever the client put it', async () => {
      const customer = await app.customer()
      await customer.place(orderOf(await app.product()))
      await customer.get(`/orders?key=${customer.key}`)
      await customer.get(`/${customer.key}`)
      await customer.get(`/orders/${customer.key}%zz`)
      const last = await client(app.url, `${customer.key}x`).get('/orders')
      await until(() => expect(JSON.stringify(linesOf(last))).toMatch(/"route":"\/orders".*"statusCode":401/))
      expect(JSON.stringify(app.logs)).not.toContain(customer.key)
    })
  })
}
