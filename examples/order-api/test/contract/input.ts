import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '../../src/http/limits.js'
import { beginOrder, client, orderOf, until } from '../support/client.js'
import type { App } from '../support/in-process.js'
import { expectProblem } from './problem.js'

const valid = JSON.stringify(orderOf('GRINDER'))
const manyLines = (length, sku = 'COFFEE') =>
  orderOf(sku, 1, { lines: Array(length).fill({ sku, quantity: 1 }) })

export function describeInput(app: App) {
  const demo = () => client(app.url, 'demo-1')

  describe('input', () => {
    test.each([
      ['no lines', 'lines', manyLines(0)],
      ['too many lines', 'lines', manyLines(LIMITS.lines + 1)],
      ...[0, -1, 1.5, '1', null, LIMITS.quantity + 1, 2 ** 53].map((quantity) => [
        `quantity ${JSON.stringify(quantity)}`,
        'lines[0].quantity',
        orderOf('COFFEE', quantity),
      ]),
      ['quantity 1e999', 'lines[0].quantity', valid.replace(':1', ':1e999')],
      ['an unknown product', 'lines[0].sku', orderOf('TEA')],
      ['an escaped NUL', 'lines[0].sku', orderOf('COF\0FEE')],
      ['half a surrogate pair', 'lines[0].sku', orderOf('\ud800')],
      ['an unknown currency', 'currency', orderOf('COFFEE', 1, { currency: 'XXX' })],
      ['no currency', 'currency', orderOf('COFFEE', 1, { currency: undefined })],
      ['an unknown payment', 'payment', orderOf('COFFEE', 1, { payment: 'constructor' })],
      ['an unknown field', 'body', orderOf('COFFEE', 1, { total: 1 })],
      ['a raw NUL', 'body', `${valid}\0`],
      ['null', 'body', 'null'],
      ['half a body', 'body', valid.slice(0, 20)],
      ['deep nesting', 'body', '['.repeat(8000) + ']'.repeat(8000)],
      ['Latin-1', 'lines[0].sku', Buffer.from(valid.replace('GRINDER', 'CAFÉ'), 'latin1')],
    ])('%s is a 400 that names %s', async (_, field, body) => {
      const answer = await demo().place(body)
      expectProblem(answer, 400, 'invalid-request')
      expect(answer.body.errors[0].field).toBe(field)
    })

    test.each([
      ['UTF-8', Buffer.from(`\ufeff${valid}`)],
      ['UTF-16LE', Buffer.from(`\ufeff${valid}`, 'utf16le')],
      ['UTF-16BE', Buffer.from(`\ufeff${valid}`, 'utf16le').swap16()],
    ])('%s with a byte-order mark is read', async (_, body) => {
      expect(await demo().place(body)).toMatchObject({ status: 201, body: { total: 6450 } })
    })

    test.each([
      'application/json; charset=ISO-8859-1',
      'Application/JSON;charset=utf-16',
      'application/json;',
    ])('the bytes decide the charset, whatever %s says', async (type) =>
      expect((await demo().post('/orders', valid, { 'content-type': type })).status).toBe(201),
    )

    test('UTF-16 is read when it arrives late, a byte at a time', async () => {
      const body = Buffer.from(`\ufeff${valid}`, 'utf16le')
      const { socket, received } = await beginOrder(app.url, 'demo-1', { 'content-length': body.length })
      await demo().get('/account')
      for (const byte of body) await setTimeout(1, socket.setNoDelay().write(Buffer.of(byte)))
      await until(() => expect(received()).toMatch(/^HTTP\/1.1 201 /))
      socket.destroy()
    })

    test('an empty body is a 400, declared or chunked', async () => {
      expectProblem(await demo().place(''), 400, 'invalid-request')
      const { socket, received } = await beginOrder(app.url, 'demo-1', { 'transfer-encoding': 'chunked' })
      await demo().get('/account')
      socket.write('0\r\n\r\n')
      await until(() => expect(received()).toMatch(/^HTTP\/1.1 400 .*"code":"invalid-request"/s))
      socket.destroy()
    })

    test.each([
      ['application/json', '{'],
      ['application/x-www-form-urlencoded', ''],
      ['text/plain', ' '.repeat(LIMITS.bodyBytes + 1)],
    ])('cancelling ignores a body of %s', async (type, body) => {
      const { id } = (await demo().place(valid)).body
      expect((await demo().post(`/orders/${id}/cancel`, body, { 'content-type': type })).status).toBe(200)
    })

    test('the largest order is exact, and one that could not be is refused', async () => {
      const sku = await app.product(2_000_000, 2_147_483_647)
      const lines = Array(LIMITS.lines).fill({ sku, quantity: LIMITS.quantity })
      const { body } = await demo().place(orderOf(sku, 1, { lines }))
      expect((await demo().get(`/orders/${body.id}`)).body.total).toBe(2_147_483_647_000_000)
      await app.sql("INSERT INTO rates VALUES ('IDR', 17000000000)")
      expectProblem(await demo().place(orderOf(sku, 1, { lines, currency: 'IDR' })), 400, 'invalid-request')
    })

    test.each([{ 'content-type': 'text/plain' }, { 'content-type': 'json' }, { 'content-encoding': 'gzip' }])(
      '%o is a 415',
      async (headers) =>
        expectProblem(await demo().post('/orders', valid, headers), 415, 'unsupported-media-type'),
    )

    test.each([
      ['declared', { 'content-length': 1e9 }, ''],
      ['chunked', { 'transfer-encoding': 'chunked' }, `5000\r\n${' '.repeat(0x5000)}\r\n0\r\n\r\n`],
    ])('a %s oversized body is refused', async (_, headers, start) => {
      const { socket, received } = await beginOrder(app.url, 'demo-1', headers)
      socket.write(start)
      await until(() => expect(received()).toMatch(/^HTTP\/1.1 413 .*"code":"body-too-large"/s))
      socket.destroy()
    })

    test('a client that sends all of an oversized body before it reads still gets the 413', async () => {
      const { socket, received } = await beginOrder(app.url, 'demo-1', { 'transfer-encoding': 'chunked' })
      const failure = await new Promise((done) =>
        socket.write(`1000000\r\n${' '.repeat(2 ** 24)}\r\n0\r\n\r\n`, done),
      )
      expect(failure).toBeFalsy()
      await until(() => expect(received()).toMatch(/^HTTP\/1.1 413 /))
      socket.destroy()
    })

    test.each(
      [
        ['/orders/1', 404, 'not-found'],
        ['/orders/%00', 404, 'not-found'],
        [`/orders/${'a'.repeat(2000)}`, 404, 'not-found'],
        ['/orders/%zz', 400, 'malformed-request'],
        ['/Orders', 404, 'not-found'],
        ['/nowhere', 404, 'not-found'],
        ...['limit=0', 'limit=101', 'limit=1e99', 'limit=1&limit=2', 'cursor=%00', 'page=2'].map((query) => [
          `/orders?${query}`,
          400,
          'invalid-request',
        ]),
      ].map(([path, ...rest]) => [path.slice(0, 30), ...rest, path]),
    )('GET %s is a %i', async (_, status, code, path) => expectProblem(await demo().get(path), status, code))

    test('a POST to no route is a 404, whatever its body', async () => {
      expectProblem(await demo().post('/nowhere', '{'), 404, 'not-found')
    })

    test('an overlong Idempotency-Key is a 400 that names it', async () => {
      const { body } = await demo().place(valid, 'k'.repeat(256))
      expect(body).toMatchObject({ status: 400, errors: [{ field: 'Idempotency-Key' }] })
    })
  })
}
