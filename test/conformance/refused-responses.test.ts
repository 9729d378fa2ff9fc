import { once } from 'node:events'
import { connect } from 'node:http2'
import { describe, expect, onTestFinished, test } from 'vitest'
import { fastify, hosts } from './support/hosts.js'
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

test.each([
  ['a status of 1xx', (res) => res.writeHead(102).end()],
  ['a header of HTTP/1', (res) => res.writeHead(201, { 'keep-alive': 'timeout=5' }).end()],
  ['two locations', (res) => res.writeHead(201, { location: ['/a', '/b'] }).end()],
  ['a number as the body', (res) => res.end(7)],
])('on HTTP/2, nothing commits for %s', async (_, answer) => {
  const t = await site(fastify, { server: { http2: true } })
  t.handler('plain', ['tx'], (_, c) => void answer(c.raw))
  const session = connect(`http://127.0.0.1:${await t.start()}`)
  onTestFinished(() => session.destroy())
  const [head] = await once(session.request().resume(), 'response')
  expect([head[':status'], t.ledger.commits]).toEqual([500, 0])
})
