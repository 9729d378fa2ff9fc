import { AsyncLocalStorage } from 'node:async_hooks'
import { Agent } from 'node:http'
import { Readable } from 'node:stream'
import multipart from '@fastify/multipart'
import multer from 'multer'
import { input, provider, scoped, singleton } from 'scopewire'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { json } from './support/client.js'
import { hosts, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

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

  describe.each(kinds)("after a layer that resumes in another request's context (%s)", (kind) => {
    async function paired(error, settings) {
      const t = await site(host, settings)
      const waiting = []
      t.layer('plain', [], (_, c) => {
        if (waiting.push(c.next) === 2) for (const resume of waiting.splice(0)) resume(error)
      })
      return t
    }

    async function expectBoth(t) {
      await t.start()
      const responses = await Promise.all([t.fetch('/?user=a'), t.fetch('/?user=b')])
      expect(responses.map(({ body }) => body)).toEqual(['a', 'b'])
    }

    const tell = ({ audit }, c) => c.send(audit.who())

    test.each(['layer', 'handler', 'errorHandler'])('in a %s', async (place) => {
      const t = await paired(place === 'errorHandler' ? new Error('no') : undefined, settings())
      t[place](kind, ['audit'], tell)
      if (place !== 'handler') t.plain(() => {})
      await expectBoth(t)
    })
  })

  test("a layer before the request's scope is not given another request's", async () => {
    const waiting = []
    let who
    const seen = []
    const layers = [
      (request, _response, next) => (request.query.user === 'b' ? void waiting.push(next) : next()),
      (_request, _response, next) => next(void seen.push(who?.())),
    ]
    const before = (app) => {
      for (const layer of layers) host.express ? app.use(layer) : app.addHook('onRequest', layer)
    }
    const more = () => ({ maybeUser: provider('user', { optional: true }) })
    const t = await site(host, { ...settings(more), before })
    t.route(['maybeUser'], ({ maybeUser }, c) => {
      who = maybeUser
      waiting.pop()?.()
      c.send(maybeUser())
    })
    const second = await t.open('/?user=b')
    await until(() => expect(waiting).toHaveLength(1))
    const bodies = [(await t.fetch('/?user=a')).body, (await second.response).body]
    expect([bodies, seen, who()]).toEqual([['a', 'b'], [undefined, undefined], undefined])
  })

  test('a disposer is given an input that nothing had asked for', async () => {
    const seen = []
    const more = () => ({
      unit: scoped(({ audit }) => audit, { dispose: (audit) => seen.push(audit.who()) }),
    })
    const t = await site(host, settings(more))
    t.route(['unit'], (_, c) => c.send('ok'))
    await t.fetch('/?user=ada')
    expect(seen).toEqual(['ada'])
  })

  test('an optional input that was undefined is asked for again', async () => {
    const services = () => ({
      user: input({ optional: true }),
      log: scoped(({ user }) => ({ user })),
      orders: scoped(({ user }) => ({ owner: user ?? 'nobody' })),
    })
    const t = await site(host, { services, options: { inputs: { user: (request) => request.user } } })
    t.hook(['log'], (_, c) => Object.assign(c.request, { user: 'ada' }))
    t.route(['orders'], ({ orders }, c) => c.send(orders.owner))
    expect((await t.fetch()).body).toBe('ada')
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
