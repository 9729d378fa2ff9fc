import { describe, expect, test } from 'vitest'
import { hosts } from './support/hosts.js'
import { site } from './support/site.js'

const set = (res, properties) => Object.assign(res, properties)

describe.each(hosts)('$name', (host) => {
  test.each([
    ['an undefined header', (res) => res.writeHead(201, { location: undefined }).end()],
    ['a bad header name', (res) => res.writeHead(201, { 'x y': '1' }).end()],
    ['a bad header in a flat list', (res) => res.writeHead(201, ['x-name', '東京']).end()],
    ['a list with a name left over', (res) => res.writeHead(201, ['x-name']).end()],
    ['a bad header in a list of values', (res) => res.writeHead(201, { 'x-name': ['a', 'b\n'] }).end()],
    ['a bad reason', (res) => res.writeHead(201, 'Saved\n').end()],
    ['a bad status message', (res) => set(res, { statusMessage: 'Saved – thanks' }).end()],
    ['a bad status', (res) => set(res, { statusCode: 20 }).end()],
    ['a bad status in writeHead', (res) => res.writeHead(Number.NaN).end()],
    ['a number as the body', (res) => res.end(7)],
    ['an object as the body, after writeHead', (res) => res.writeHead(201).end({})],
    ['null as a chunk', (res) => res.write(null)],
    ['an unknown encoding', (res) => res.end('a', 'utf-9')],
    ['a status of 1000', (res) => set(res, { statusCode: 1000 }).end()],
    ['a bad header after a reason', (res) => res.writeHead(201, 'Placed', { 'x y': '1' }).end()],
    ['a bad header after no reason', (res) => res.writeHead(201, undefined, { 'x y': '1' }).end()],
    [
      'a trailer that was set earlier, without chunks',
      (res) => res.setHeader('trailer', 'x').setHeader('content-length', 1).end('a'),
    ],
    [
      'a trailer without chunks',
      (res) => res.writeHead(201, { trailer: 'x', 'content-length': '1' }).end('a'),
    ],
    [
      'a wrong strict length',
      (res) => set(res, { strictContentLength: true }).setHeader('content-length', 5).end('a'),
    ],
  ])('nothing commits for %s', async (_, answer) => {
    const t = await site(host)
    t.handler('plain', ['tx'], (_, c) => void answer(c.raw))
    t.onError((_, c) => {
      set(c.raw, { statusMessage: '', strictContentLength: false })
      c.raw.removeHeader('trailer')
      c.raw.removeHeader('content-length')
      c.send('sorry', 500)
    })
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([500, 0])
  })

  test.each([
    ['a number as a header', (res) => res.writeHead(201, { 'content-length': 1 }).end('a')],
    ['a flat list', (res) => res.writeHead(201, ['x-name', 'a']).end('a')],
    ['a reason', (res) => res.writeHead(201, 'Placed').end('a')],
    ['an encoding', (res) => res.writeHead(201).end('61', 'hex')],
    ['a trailer', (res) => res.writeHead(201, { trailer: 'x-sum' }).end('a')],
  ])('what Node takes still commits: %s', async (_, answer) => {
    const t = await site(host)
    t.handler('plain', ['tx'], (_, c) => void answer(c.raw))
    expect(await t.fetch()).toMatchObject({ status: 201, body: 'a' })
    expect(t.ledger.commits).toBe(1)
  })

  test.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])(
    'nothing commits for a body in answer to %s with %i, where the server refuses one',
    async (method, status) => {
      const t = await site(host)
      const codes = []
      t.handler('plain', ['tx'], (_, c) => {
        const res = set(c.take(), { statusCode: status })
        try {
          res.end('body')
        } catch ({ code }) {
          codes.push(code)
          set(res, { statusCode: 500 }).end()
        }
      })
      await t.start()
      t.server.rejectNonStandardBodyWrites = true
      expect([(await t.fetch('/', { method })).status, t.ledger.commits]).toEqual([500, 0])
      expect(codes).toEqual(['ERR_HTTP_BODY_NOT_ALLOWED'])
    },
  )

  test.each([
    ['an object', () => ({ 'x-name': 'before' }), 'x-name'],
    ['a list', () => ['x-name', 'before'], 1],
  ])('%s of headers that changes after writeHead is sent as it was', async (_, headersOf, key) => {
    const t = await site(host)
    t.handler('plain', ['tx'], (_, c) => {
      const headers = headersOf()
      const res = c.take().writeHead(201, headers)
      headers[key] = 'after'
      res.end()
    })
    expect((await t.fetch()).headers['x-name']).toBe('before')
  })

  test('middleware that throws once the head has gone cuts the response short', async () => {
    const t = await site(host)
    t.plainHook(({ raw }) => {
      raw.end = () => expect.fail('hook')
    })
    t.handler('plain', ['tx'], (_, c) => void c.take().writeHead(201).end('placed'))
    expect([(await t.fetch()).complete, t.ledger.commits]).toEqual([false, 1])
    expect(t.takeReports()).toMatchObject([{ message: 'hook' }])
  })

  test("a middleware's header hook that throws does not turn stored work into an error", async () => {
    const t = await site(host)
    t.plainHook(({ raw }) => {
      const { writeHead } = raw
      let hasRun = false
      raw.writeHead = (...args) => {
        if (hasRun) return writeHead.apply(raw, args)
        hasRun = true
        throw new Error('hook')
      }
    })
    t.handler('plain', ['tx'], (_, c) => c.send('placed', 201))
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([201, 1])
    expect(t.takeReports()).toMatchObject([{ message: 'hook' }])
  })
})
