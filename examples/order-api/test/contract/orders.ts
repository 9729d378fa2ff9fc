import { describe, expect, test } from 'vitest'
import { Account, Order, OrderPage, Product } from '../../src/http/schemas.js'
import { client, orderOf, until } from '../support/client.js'
import type { App } from '../support/in-process.js'
import { expectProblem } from './problem.js'

export function describeOrders(app: App) {
  const shipped = (customer, id) =>
    until(async () => expect((await customer.get(`/orders/${id}`)).body.status).toBe('shipped'))
  const shipments = async (id) => (await app.sql('SELECT FROM shipments WHERE order_id = $1', [id])).length

  describe('placing', () => {
    test('the demo data has products and two customers, whose keys are not stored', async () => {
      expect((await client(app.url).get('/health')).body).toEqual({ status: 'ok' })
      const [first] = Product.array().parse((await client(app.url).get('/products')).body)
      expect(first).toEqual({ sku: 'COFFEE', name: 'Coffee beans, 1 kg', price: 1899, stock: 1000 })
      for (const n of [1, 2]) {
        const { body } = await client(app.url, `demo-${n}`).get('/account')
        expect(Account.parse(body)).toMatchObject({ name: `Demo customer ${n}`, storeCredit: 50_000 })
      }
      expect(JSON.stringify(await app.sql('SELECT * FROM customers'))).not.toContain('demo-')
    })

    test('an order is stored with its invoice, and takes its stock', async () => {
      const [customer, a, b] = [await app.customer(), await app.product(10, 250), await app.product(10, 99)]
      const lines = [
        { sku: b, quantity: 3 },
        { sku: a, quantity: 2 },
        { sku: b, quantity: 1 },
      ]
      const { status, headers, body } = await customer.place(orderOf(a, 1, { lines }))
      expect(status).toBe(201)
      expect(Order.strict().parse(body)).toMatchObject({
        status: 'placed',
        total: 896,
        currency: 'EUR',
        lines,
      })
      expect((await customer.get(headers.get('location'))).body).toEqual(body)
      expect([await app.stock(a), await app.stock(b)]).toEqual([8, 6])
      expect(await app.sql('SELECT amount, currency FROM invoices WHERE order_id = $1', [body.id])).toEqual([
        { amount: 896, currency: 'EUR' },
      ])
    })

    test.each([
      ['USD', 2051],
      ['GBP', 1614],
      ['JPY', 3086],
    ])('18.99 EUR is converted to %s, and store credit is charged in euros', async (currency, total) => {
      const [customer, sku] = [await app.customer(1899), await app.product(1, 1899)]
      const { body } = await customer.place(orderOf(sku, 1, { currency, payment: 'store-credit' }))
      expect(body).toMatchObject({ currency, total, baseTotal: 1899 })
      expect(await customer.credit()).toBe(0)
    })

    test('too little stock or credit writes nothing', async () => {
      const [customer, sku] = [await app.customer(1999), await app.product(3)]
      const before = await app.snapshot()
      const lines = [1, 2].map(() => ({ sku, quantity: 2 }))
      expectProblem(await customer.place(orderOf(sku, 4)), 409, 'out-of-stock')
      expectProblem(await customer.place(orderOf(sku, 1, { lines })), 409, 'out-of-stock')
      expectProblem(
        await customer.place(orderOf(sku, 2, { payment: 'store-credit' })),
        402,
        'insufficient-credit',
      )
      expect(await app.snapshot()).toEqual(before)
    })

    test.each([
      // By invoice, since store credit would line the orders up before they reach the stock.
      ['stock', 'invoice', 5, 409],
      ['credit', 'store-credit', 99, 402],
    ])('concurrent orders cannot overdraw %s', async (_, payment, stock, refusal) => {
      const [customer, sku] = [await app.customer(5000), await app.product(stock)]
      const order = orderOf(sku, 1, { payment })
      const answers = await Promise.all(Array.from({ length: 12 }, () => customer.place(order)))
      expect(answers.map(({ status }) => status).sort()).toEqual([
        ...Array(5).fill(201),
        ...Array(7).fill(refusal),
      ])
      expect([await app.stock(sku), await customer.credit()]).toEqual([
        stock - 5,
        payment === 'invoice' ? 5000 : 0,
      ])
    })
  })

  describe('reading', () => {
    test.each([undefined, 'Bearer', 'Bearer wrong', 'Basic demo-1', 'demo-1'])(
      '%s is a 401',
      async (value) => {
        const [api, headers] = [client(app.url), value && { authorization: value }]
        for (const answer of [await api.get('/orders', headers), await api.post('/orders', '{', headers)]) {
          expectProblem(answer, 401, 'unauthorized')
          expect(answer.headers.get('www-authenticate')).toBe('Bearer')
        }
      },
    )

    test("another customer's order cannot be seen, cancelled or paged from", async () => {
      const [owner, other] = [await app.customer(), await app.customer()]
      const { id } = (await owner.place(orderOf(await app.product()))).body
      expectProblem(await other.get(`/orders/${id}`), 404, 'not-found')
      expectProblem(await other.post(`/orders/${id}/cancel`), 404, 'not-found')
      expectProblem(await other.get(`/orders?cursor=${id}`), 400, 'invalid-request')
      expect((await other.get('/orders')).body).toEqual({ items: [], next: null })
    })

    test('pages run newest first, undisturbed by a new order', async () => {
      const [customer, sku] = [await app.customer(), await app.product()]
      const orders = []
      for (const quantity of [1, 2, 3, 4]) orders.unshift((await customer.place(orderOf(sku, quantity))).body)
      const first = OrderPage.parse((await customer.get('/orders?limit=2')).body)
      await customer.place(orderOf(sku))
      const second = (await customer.get(`/orders?limit=2&cursor=${first.next}`)).body
      expect([first.items, second]).toEqual([orders.slice(0, 2), { items: orders.slice(2), next: null }])
    })
  })

  describe('Idempotency-Key', () => {
    test('concurrent repeats give one order, even of the last item', async () => {
      const [customer, sku] = [await app.customer(1000), await app.product(1)]
      const order = orderOf(sku, 1, { payment: 'store-credit' })
      const answers = await Promise.all(Array.from({ length: 10 }, () => customer.place(order, 'k')))
      answers.push(await customer.place({ payment: order.payment, ...order }, 'k'))
      for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0].body])
      expect((await customer.get('/orders')).body.items).toHaveLength(1)
    })

    test('another body is a 422; a refused order and another customer leave the key free', async () => {
      const [one, two, sku] = [await app.customer(), await app.customer(), await app.product(5)]
      expect((await one.place(orderOf(sku, 6), 'k')).status).toBe(409)
      expect((await one.place(orderOf(sku), 'k')).status).toBe(201)
      for (const change of [{ currency: 'USD' }, { payment: 'store-credit' }, orderOf(sku, 2)]) {
        expectProblem(await one.place(orderOf(sku, 1, change), 'k'), 422, 'idempotency-key-reused')
      }
      expect((await two.place(orderOf(sku, 2), 'k')).status).toBe(201)
      expect(await app.stock(sku)).toBe(2)
    })
  })

  describe('shipping and cancelling', () => {
    test.each(['invoice', 'store-credit'])('cancelling restores stock and %s once', async (payment) => {
      const [customer, sku] = [await app.customer(5000), await app.product(5)]
      const { body: order } = await customer.place(orderOf(sku, 2, { payment, currency: 'USD' }))
      // Some clients label even an empty body.
      const answers = await Promise.all(
        [undefined, '', {}].map((body) => customer.post(`/orders/${order.id}/cancel`, body)),
      )
      for (const { status, body } of answers)
        expect([status, body]).toEqual([200, { ...order, status: 'cancelled' }])
      expect([await app.stock(sku), await customer.credit()]).toEqual([5, 5000])
      expect(
        await app.sql('SELECT FROM invoices WHERE order_id = $1 AND voided_at IS NULL', [order.id]),
      ).toEqual([])
    })

    test('an order ships once though its job comes twice; a cancelled one never does', async () => {
      const [customer, sku] = [await app.customer(), await app.product(5)]
      const [kept, cancelled] = [
        (await customer.place(orderOf(sku))).body,
        (await customer.place(orderOf(sku))).body,
      ]
      await customer.post(`/orders/${cancelled.id}/cancel`)
      await app.root.run({}, ({ shippingQueue }) => shippingQueue.add(customer.id, kept.id))
      const pending = () => app.sql("SELECT FROM pgboss.job WHERE state <> 'completed'")
      await app.whileShipping(() => until(async () => expect(await pending()).toEqual([])))

      await shipped(customer, kept.id)
      expect([await shipments(kept.id), await shipments(cancelled.id)]).toEqual([1, 0])
      expectProblem(await customer.post(`/orders/${kept.id}/cancel`), 409, 'already-shipped')
      expect(await app.stock(sku)).toBe(4)
      expect(app.logs).toContainEqual(
        expect.objectContaining({
          order: kept.id,
          customer: customer.id,
          component: 'shipper',
          jobId: expect.any(String),
        }),
      )
    })

    test('a job that fails is rolled back and retried', async () => {
      const customer = await app.customer()
      const { id } = (await customer.place(orderOf(await app.product()))).body
      await app.sql('ALTER TABLE shipments ADD CONSTRAINT closed CHECK (false) NOT VALID')
      await app.whileShipping(async () => {
        await until(() => expect(app.logs.map(({ msg }) => msg)).toContain('shipping failed'))
        expect((await customer.get(`/orders/${id}`)).body.status).toBe('placed')
        await app.sql('ALTER TABLE shipments DROP CONSTRAINT closed')
        await shipped(customer, id)
      })
      expect(await shipments(id)).toBe(1)
    })
  })
}
