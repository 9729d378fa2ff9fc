import { AsyncLocalStorage } from 'node:async_hooks'
import { Agent } from 'node:http'
import { Readable } from 'node:stream'
import multipart from '@fastify/multipart'
import multer from 'multer'
import { input, provider, scoped, singleton } from 'scopewire'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { json } from './support/client.js'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

const settings = (more = () => ({})) => ({
  services: () => ({
    user: input(),
    currentUser: provider('user'),
    audit: singleton(({ currentUser }) => ({ who: () => currentUser() })),
    ...more(),
  }),
  options: { inputs: { user: (request) => request.query.user } },
})

const users = Array.from({ length: 12 }, (_, i) => `user${i}`)

/** Sends each body in two parts, so that the requests interleave on two reused sockets. */
async function expectOwnUsers(t, { body, ...options }) {
  const agent = new Agent({ keepAlive: true, maxSockets: 2 })
  await t.start()
  const ask = async (user) => {
    const client = await t.open(`/?user=${user}`, { ...options, agent, body: body[0], unfinished: true })
    client.req.once('socket', () => turns().then(() => client.req.end(body.slice(1))))
    return (await client.response).body
  }
  expect(await Promise.all(users.map(ask))).toEqual(users)
}

describe.each(hosts)('$name', (host) => {
  test('a provider follows its request across a body parser, awaits and keep-alive', async () => {
    const t = await site(host, settings())
    t.route(['audit'], async ({ audit }, c) => c.send((await turns(3)) ?? audit.who()))
    await expectOwnUsers(t, json({ a: 1 }))
  })

  test("in listeners of the request's own events, in a plain handler", async () => {
    const t = await site(host, settings())
    if (!host.express) t.app.addContentTypeParser('text/csv', (_request, _payload, done) => done(null))
    t.plain((c) => {
      const req = c.request.raw ?? c.request
      req.resume().on('end', () => c.send(c.scope.cradle.audit.who()))
    })
    await expectOwnUsers(t, { method: 'POST', headers: { 'content-type': 'text/csv' }, body: 'a,b' })
  })

  test('across a multipart upload', async () => {
    const t = await site(host, settings())
    if (host.express) t.app.use(multer().single('file'))
    else await t.app.register(multipart)
    t.plain(async (c) => {
      const file = host.express ? c.request.file.buffer : await (await c.request.file()).toBuffer()
      c.send(file.length === 70_000 && c.scope.cradle.audit.who())
    })
    const disposition = 'Content-Disposition: form-data; name="file"; filename="a.txt"'
    await expectOwnUsers(t, {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: `--b\r\n${disposition}\r\n\r\n${'x'.repeat(70_000)}\r\n--b--\r\n`,
    })
  })

  test("after a hook that resumes in another request's context", async () => {
    const waiting = []
    const pair = (_request, _response, next) => {
      if (waiting.push(next) === 2) for (const resume of waiting.splice(0)) resume()
    }
    const t = await site(host, settings())
    if (host.express) t.app.use(pair)
    else t.app.addHook('preHandler', pair)
    t.route(['audit'], ({ audit }, c) => c.send(audit.who()))
    await t.start()
    const responses = await Promise.all([t.fetch('/?user=a'), t.fetch('/?user=b')])
    expect(responses.map(({ body }) => body)).toEqual(['a', 'b'])
  })

  test('in a stream, a commit hook, the error handler and a disposer', async () => {
    const seen = []
    const note = (audit) => void seen.push(audit.who())
    const commit = (audit) => note(audit) ?? Promise.reject(new Error('no'))
    const t = await site(
      host,
      settings(() => ({ unit: scoped(({ audit }) => audit, { commit, dispose: note }) })),
    )
    t.route(['unit'], ({ unit }, c) => {
      const rows = function* () {
        yield note(unit) ?? 'row'
      }
      c.stream(Readable.from(rows()))
    })
    t.onError((_, c) => note(c.scope.cradle.audit) ?? c.send('no', 500))
    await t.fetch('/?user=ada')
    expect(seen).toEqual(['ada', 'ada', 'ada', 'ada'])
  })

  test('a provider gives an input after the release, and a named error outside a request', async () => {
    const t = await site(host, settings())
    const later = latch()
    let result
    let outside
    t.route(['audit'], ({ audit }, c) => {
      outside = audit
      result = later.then(audit.who).catch((error) => error)
      c.send('ok')
    })
    await t.fetch('/?user=ada')
    later.open()
    expect(await result).toBe('ada')
    expect(outside.who).toThrow(expect.objectContaining({ code: 'SW_NO_SCOPE' }))
  })

  test.each([
    ['without a provider never uses', undefined, false],
    ['with a provider uses', settings(), true],
  ])('a root %s AsyncLocalStorage', async (_, given, uses) => {
    const t = await site(host, given)
    t.route(['tx'], async (_, c) => c.send('ok'))
    await t.fetch()
    const run = vi.spyOn(AsyncLocalStorage.prototype, 'run')
    onTestFinished(() => run.mockRestore())
    await t.fetch('/', json({}))
    expect(run.mock.calls.length > 0).toBe(uses)
  })
})
