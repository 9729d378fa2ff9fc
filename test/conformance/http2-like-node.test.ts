// On HTTP/2 the gate restates Node's rules for a response. Each answer here is given with and without a commit.
import { once } from 'node:events'
import { connect, constants } from 'node:http2'
import { expect, onTestFinished, test } from 'vitest'
import { fastify } from './support/hosts.js'
import { site } from './support/site.js'

const headerNames = Object.entries(constants)
  .filter(([key, name]) => key.startsWith('HTTP2_HEADER_') && !name.startsWith(':'))
  .map(([, name]) => name)
  // Node drops the first with a warning, and a client refuses most values of the second.
  .filter((name) => name !== 'connection' && name !== 'content-length')

const withHeaders = (headers) => (res) => res.writeHead(201, headers).end()

const answers = [
  ...[102, 199, 200, 599, 600].flatMap((status) => [
    [`writeHead(${status})`, (res) => res.writeHead(status).end()],
    [`statusCode = ${status}`, (res) => Object.assign(res, { statusCode: status }).end()],
  ]),
  ...headerNames.flatMap((name) => [
    [`one ${name}`, withHeaders({ [name]: ['1'] })],
    [`two of ${name}`, withHeaders({ [name]: ['1', '2'] })],
  ]),
  ['te: trailers', withHeaders({ te: 'trailers' })],
  ['two lengths', withHeaders({ 'content-length': ['0', '0'] })],
  ['an undefined header', withHeaders({ location: undefined })],
  ['a null header', withHeaders({ location: null })],
  ['a bad header name', withHeaders({ 'x y': '1' })],
  ['a flat list', withHeaders(['x-a', 'upgrade', 'x-b', '2'])],
  ['a flat list with a header of HTTP/1', withHeaders(['x-a', '1', 'upgrade', '2'])],
  [
    'pairs with a header of HTTP/1',
    withHeaders([
      ['x-a', '1'],
      ['upgrade', '2'],
    ]),
  ],
  ['a header of HTTP/1 that was set earlier', (res) => res.setHeader('upgrade', '1').end()],
  ['a number as the body', (res) => res.end(7)],
]

async function serve() {
  const t = await site(fastify, { server: { http2: true } })
  let answer
  let thrown
  t.plain((c) => {
    c.scope.resolve(c.request.params.service)
    const res = c.take()
    try {
      answer(res)
    } catch (error) {
      thrown = error
      // The handler gives up, and says so to a scope that would wait for its answer.
      res.once('close', () => res.destroy()).destroy()
    }
  }, '/:service')
  const session = connect(`http://127.0.0.1:${await t.start()}`)
  onTestFinished(() => session.destroy())

  async function run(service, given) {
    ;[answer, thrown] = [given, undefined]
    let status
    const stream = session.request({ ':path': `/${service}` }).resume()
    stream.on('error', () => {}).on('response', (head) => (status = head[':status']))
    await new Promise((resolve) => stream.on('close', resolve))
    await t.released()
    return { status, thrown }
  }
  return { t, run }
}

test('what Node refuses is refused before anything commits, and nothing else is', async () => {
  const { t, run } = await serve()
  const [expected, actual] = [{}, {}]
  for (const [name, answer] of answers) {
    const plain = await run('conn', answer)
    const before = t.ledger.commits
    const held = await run('tx', answer)
    const commits = !plain.thrown && plain.status < 400
    expected[name] = { isRefused: !!plain.thrown, commits, status: plain.thrown ? undefined : plain.status }
    actual[name] = { isRefused: !!held.thrown, commits: t.ledger.commits > before, status: held.status }
  }
  expect(actual).toEqual(expected)
  expect(expected['two of location'].isRefused).toBe(true)
  expect(expected['two of set-cookie'].commits).toBe(true)
})

test("a header that is set too late gets Node's error", async () => {
  const { run } = await serve()
  const answer = (res) => res.writeHead(201).setHeader('x-a', '1')
  const { code, message } = (await run('conn', answer)).thrown
  expect((await run('tx', answer)).thrown).toMatchObject({ code, message })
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
