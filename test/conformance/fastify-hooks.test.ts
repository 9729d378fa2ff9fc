import { Agent } from 'node:http'
import { describe, expect, test } from 'vitest'
import { json } from './support/client.js'
import { fastify, fastifyIsBefore5 } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

describe.each(['conn', 'slow'])('with the dependency %s', (name) => {
  async function prepared(settings) {
    const t = await site(fastify, settings)
    t.ledger.arrival.open()
    return Object.assign(t, { wrap: (handler) => t.inject(handler, { needs: [name] }) })
  }

  test.each([
    ['a value', () => ({ a: 1 }), '{"a":1}'],
    ['null', () => null, 'null'],
    ['a promise', async () => 'a', 'a'],
    ['a promise of nothing', async () => {}, ''],
    ['the reply', (_, _request, reply) => reply.send('a'), 'a'],
    [
      'the reply, to be sent later',
      async (_, _request, reply) => setImmediate(() => reply.send('a')) && reply,
      'a',
    ],
  ])('a handler returns %s', async (_, handler, body) => {
    const t = await prepared()
    t.app.get('/', t.wrap(handler))
    expect(await t.fetch()).toMatchObject({ status: 200, body })
  })

  test('a returned thenable is run once', async () => {
    const t = await prepared()
    let runs = 0
    t.app.get(
      '/',
      t.wrap(() => Object.fromEntries([['then', (resolve) => resolve(++runs)]])),
    )
    expect([(await t.fetch()).body, runs]).toEqual(['1', 1])
  })

  test('`this` is the Fastify instance in handlers and hooks', async () => {
    const t = await prepared()
    const seen = []
    const note = t.wrap(async function () {
      seen.push(this.place)
    })
    t.app.register(async (child) => child.decorate('place', 'child').get('/', { preHandler: note }, note))
    await t.fetch()
    expect(seen).toEqual(['child', 'child'])
  })

  describe.each(['onRequest', 'preValidation', 'preHandler'])('%s', (hook) => {
    test.each([
      ['calls done later', (_, _request, _reply, done) => void setImmediate(done), 200],
      ['resolves', async () => turns(2), 200],
      ['passes an error to done', (_, _request, _reply, done) => done(new Error('no')), 500],
      ['rejects', () => Promise.reject(), 500],
      ['throws', (_, _request, _reply, _done) => JSON.parse('{'), 500],
      ['replies in place of done', (_, _request, reply, _done) => void reply.code(401).send(), 401],
      ['returns the reply', async (_, _request, reply) => reply.code(401).send(), 401],
    ])('%s', async (_, handler, status) => {
      const t = await prepared()
      let runs = 0
      t.app.addHook(hook, t.wrap(handler))
      t.app.get('/', async () => (await turns()) ?? ++runs)
      expect([(await t.fetch()).status, runs]).toEqual([status, status === 200 ? 1 : 0])
    })
  })

  test('payload hooks change the payload, in either style', async () => {
    const t = await prepared()
    t.app.addHook(
      'preParsing',
      t.wrap(async (_, _request, _reply, payload) => payload),
    )
    t.app.addHook(
      'preSerialization',
      t.wrap((_, _request, _reply, payload, done) => done(null, [payload])),
    )
    t.app.addHook(
      'onSend',
      t.wrap(async (services, _request, _reply, payload) => payload + services[name].use()),
    )
    t.app.post('/', async (request) => request.body)
    expect((await t.fetch('/', json({ a: 1 }))).body).toBe(`[{"a":1}]${name}`)
  })

  // Older releases of Fastify hang here by themselves.
  test.skipIf(fastifyIsBefore5(12))(
    'an onSend hook that gives a bad payload is an error response',
    async () => {
      const t = await prepared()
      const onSend = t.wrap(async (_, _request, reply, payload) => (reply.statusCode === 200 ? 1 : payload))
      t.app.get('/', { onSend }, async () => 'ok')
      expect((await t.fetch()).status).toBe(500)
    },
  )

  test('onError, the error handler and the not-found handler get their dependencies', async () => {
    const t = await prepared()
    const seen = []
    t.app.addHook(
      'onError',
      t.wrap(async (services, _request, _reply, error) => seen.push(services[name].use(), error.name)),
    )
    t.app.setErrorHandler(
      t.wrap((services, _error, _request, reply) => void reply.code(409).send(services[name].use())),
    )
    t.app.setNotFoundHandler(
      t.wrap(async (services, _request, reply) => reply.code(404).send(services[name].use())),
    )
    t.app.get('/', () => JSON.parse('{'))
    expect(await t.fetch()).toMatchObject({ status: 409, body: name })
    expect(await t.fetch('/absent')).toMatchObject({ status: 404, body: name })
    expect(seen).toEqual([name, 'SyntaxError'])
  })

  describe.each([
    ['a promise', (use) => async (services) => use(services)],
    ['done', (use) => (services, _request, _reply, done) => void use(services).then(() => done())],
  ])('onResponse with %s', (_, style) => {
    test.each(['the app', 'a route'])(
      'on %s keeps the scope, even behind a slow plain hook',
      async (place) => {
        const [plain, injected, used] = [latch(), latch(), latch()]
        const t = await prepared({ before: (app) => app.addHook('onResponse', async () => plain) })
        const hook = t.wrap(style(async (services) => used.open((await injected) ?? services[name].use())))
        if (place === 'the app') t.app.addHook('onResponse', hook)
        t.app.get('/', place === 'a route' ? { onResponse: hook } : {}, async () => 'ok')
        await (await t.open()).response
        await t.stillOpen()
        plain.open()
        await t.stillOpen()
        injected.open()
        expect(await used).toBe(name)
      },
    )
  })

  test('an onResponse hook that fails does not keep the scope for the next', async () => {
    const t = await prepared()
    t.app.addHook(
      'onResponse',
      t.wrap(async () => JSON.parse('{')),
    )
    t.app.addHook(
      'onResponse',
      t.wrap(async () => {}),
    )
    t.app.get('/', async () => 'ok')
    await t.fetch()
    expect(t.ledger.outcomes(name)).toEqual(['success'])
  })

  test('onRequestAbort keeps the scope', async () => {
    const t = await prepared()
    const [entered, goOn, used] = [latch(), latch(), latch()]
    t.app.addHook(
      'onRequestAbort',
      t.wrap(async (services) => used.open((await goOn) ?? services[name].use())),
    )
    t.app.addHook('onRequest', async () => entered.open())
    t.app.post('/', async () => 'ok')
    const client = await t.open('/', json('{', { unfinished: true }))
    await entered
    await client.leave()
    await t.stillOpen()
    goOn.open()
    expect(await used).toBe(name)
  })

  test.each(['onSend', 'onResponse'])(
    "%s has a scope for a reply sent before the plugin's hook ran",
    async (hook) => {
      const before = (app) => app.addHook('onRequest', async (_request, reply) => reply.code(401).send())
      const t = await prepared({ before })
      t.app.addHook(
        hook,
        t.wrap(async (services) => void ((await turns()) ?? services[name].use())),
      )
      t.app.get('/', async () => 'ok')
      expect((await t.fetch('/', { agent: new Agent({ keepAlive: true }) })).status).toBe(401)
      expect(t.ledger.outcomes(name)).toEqual(['failure'])
    },
  )
})

test("a reply sent before the plugin's hook ran opens no scope", async () => {
  const before = (app) => app.addHook('onRequest', async (_request, reply) => reply.code(401).send())
  const t = await site(fastify, { before })
  t.route(['conn'], () => 'ok')
  expect([(await t.fetch()).status, t.root.stats().totalScopes]).toEqual([401, 0])
})

test.each([
  ['throws', async () => JSON.parse('{')],
  ['never calls done', (_request, _reply, _done) => {}],
])('a plain onResponse hook that %s does not keep the scope', async (_, hook) => {
  const t = await site(fastify)
  t.app.addHook('onResponse', hook)
  t.route(['conn'], () => 'ok')
  await t.fetch()
  expect(t.ledger.outcomes('conn')).toEqual(['success'])
})

test("an injected onResponse hook of one plugin does not keep the scopes of another's routes", async () => {
  const t = await site(fastify)
  t.app.register(async (child) =>
    child.addHook(
      'onResponse',
      t.inject(async () => {}),
    ),
  )
  t.route(['conn'], () => 'ok')
  await t.fetch()
  expect(t.ledger.outcomes('conn')).toEqual(['success'])
})

test('failed validation releases what a hook acquired', async () => {
  const t = await site(fastify)
  t.hook(['tx'], () => {})
  t.app.post('/', { schema: { body: { type: 'object', required: ['sku'] } } }, async () => 'ok')
  expect((await t.fetch('/', json({}))).status).toBe(400)
  expect(t.ledger.outcomes('tx')).toEqual(['failure'])
})

test('what an onSend hook acquires is committed before the first byte', async () => {
  const t = await site(fastify)
  t.ledger.refuseCommit()
  t.app.get('/', { onSend: t.inject(async ({ tx }) => void tx.use()) }, async () => 'ok')
  expect((await t.fetch()).status).toBe(500)
})

test('an onSend hook that comes after the client left still has the scope', async () => {
  const t = await site(fastify)
  const [entered, goOn, used] = [latch(), latch(), latch()]
  t.app.addHook('onSend', async () => turns())
  t.app.addHook(
    'onSend',
    t.inject(async ({ conn }) => used.open(conn.use())),
  )
  t.route([], async (_, c) => c.send((await (entered.open() ?? goOn)) ?? 'ok'))
  const client = await t.open()
  await entered
  await client.leave()
  goOn.open()
  expect(await used).toBe('conn')
})
