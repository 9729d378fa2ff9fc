import { Readable } from 'node:stream'
import fastifyAuth from '@fastify/auth'
import { asFunction, createContainer } from 'awilix'
import Fastify from 'fastify'
import { compose } from 'scopewire'
import scopewire from 'scopewire/fastify'
import { describe, expect, test } from 'vitest'
import { expresses, fastify, hosts, kinds } from './support/hosts.js'
import { Ledger, latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

/** Checks that work which waits for `goOn` keeps the scope after its response. */
async function expectKept(t, goOn, path, options) {
  const { status } = await (await t.open(path, options)).response
  await t.stillOpen()
  goOn.open()
  await t.released()
  return status
}

describe.each(hosts)('$name', (host) => {
  describe.each(kinds)('%s', (kind) => {
    test('a handler that works on after its response keeps the scope', async () => {
      const t = await site(host)
      const goOn = latch()
      t.handler(kind, ['conn'], ({ conn }, c) => c.send('ok') ?? goOn.then(() => void conn.use()))
      expect(await expectKept(t, goOn)).toBe(200)
    })

    test('so does an error handler', async () => {
      const t = await site(host)
      const goOn = latch()
      t.plain(async () => JSON.parse('{'))
      t.errorHandler(kind, ['conn'], ({ conn }, c) => c.send('no', 409) ?? goOn.then(() => void conn.use()))
      expect(await expectKept(t, goOn)).toBe(409)
    })

    test('so does a layer that has answered', async () => {
      const t = await site(host)
      const goOn = latch()
      t.layer(kind, ['conn'], ({ conn }, c) => c.send('no', 401) ?? goOn.then(conn.use))
      t.plain(() => {})
      expect(await expectKept(t, goOn)).toBe(401)
    })

    test('root.inspect() names the route and what the request waits for, and nothing from the URL', async () => {
      const t = await site(host)
      const [entered, goOn] = [latch(), latch()]
      const showOrder = async () => entered.open((await turns()) ?? t.root.inspect()) ?? goOn
      t.app.get('/orders/:id', kind === 'plain' ? showOrder : t.inject(showOrder))
      const client = await t.open('/orders/secret?key=secret')
      const [scope] = await entered
      await client.leave()
      goOn.open()
      expect(scope).toMatchObject({
        route: 'GET /orders/:id',
        waitingFor: expect.stringContaining('showOrder'),
      })
      expect(scope.requestId).toBe(host.express ? undefined : 'req-1')
    })
  })

  test('an unknown path is not shown', async () => {
    const t = await site(host)
    let scopes
    t.plainHook(() => {
      scopes = t.root.inspect()
    })
    await t.fetch('/secret')
    expect(scopes).toMatchObject([{ route: 'GET (no route)' }])
  })
})

describe.each(expresses)('$name', (host) => {
  const { express } = host
  const workingOn = (goOn) => async (req, res) => {
    const { conn } = req.container.cradle
    res.send('ok')
    await goOn
    conn.use()
  }

  test.each([
    ['a router', (handler) => express.Router().use(express.Router().use(handler))],
    ['a sub-app', (handler) => express().use(handler)],
    ['a sub-app of a sub-app', (handler) => express().use(express().use(handler))],
    ['an app in a router', (handler) => express.Router().use(express().use(handler))],
    [
      'a router that a function calls',
      (handler) => {
        const router = express.Router().get('/', handler)
        return (req, res, next) => void router(req, res, next)
      },
    ],
  ])('a plain handler in %s is watched, from the first request on', async (_, mount) => {
    const t = await site(host)
    for (const path of ['/a', '/b']) {
      const goOn = latch()
      t.app.use(path, mount(workingOn(goOn)))
      expect(await expectKept(t, goOn, path)).toBe(200)
    }
  })

  test('an app.param callback is watched', async () => {
    const t = await site(host)
    const goOn = latch()
    t.app.param('id', workingOn(goOn))
    t.plain(() => {}, '/:id')
    expect(await expectKept(t, goOn, '/7')).toBe(200)
  })

  test('middleware that goes on from a callback after an await keeps the scope of a client that left', async () => {
    const t = await site(host)
    const [entered, goOn, callback] = [latch(), latch(), latch()]
    t.app.use(async (req, _res, next) => {
      await (entered.open(req.container.cradle.conn) ?? goOn)
      callback.then(() => next())
    })
    t.plain((c) => c.send(c.scope.cradle.conn.use()))
    const client = await t.open()
    await entered
    await client.leave()
    goOn.open()
    await t.stillOpen()
    callback.open()
  })

  test('layers keep what tools read of them, and no prototype changes', async () => {
    const t = await site(host)
    const router = express.Router().get('/', function list(_req, res) {
      res.send('ok')
    })
    t.app.use(router)
    const layer = router.stack[0].route.stack[0]
    const prototypes = [layer, router, express.request, express.response].map(Object.getPrototypeOf)
    const look = () => [...prototypes, express.request].map(Object.getOwnPropertyDescriptors)
    const before = look()
    await t.fetch()
    const { handle } = layer
    await t.fetch()
    expect(look()).toEqual(before)
    expect([layer.handle, handle.name, handle.length]).toEqual([handle, 'list', 2])
    expect((t.app._router ?? t.app.router).stack.map((each) => each.handle.stack)).toContain(router.stack)
  })

  test("a mount's parameters are shown by name", async () => {
    const t = await site(host)
    const show = (_req, res) => res.send(t.root.inspect()[0].route)
    t.app.use('/shops/:shop', express.Router().get('/orders/:id', show))
    expect((await t.fetch('/shops/sec%20ret/orders/7')).body).toBe('GET /shops/:shop/orders/:id')
  })
})

describe('Fastify', () => {
  test('a route declared after a registration that is not awaited is watched', async () => {
    const ledger = new Ledger()
    const goOn = latch()
    const app = Fastify().register(scopewire, { root: compose(ledger.registrations()) })
    app.get('/', async (request, reply) => {
      const { conn } = request.diScope.cradle
      reply.send('ok')
      await goOn
      conn.use()
    })
    await app.inject('/')
    await turns()
    goOn.open()
    await app.close()
    expect([ledger.misuses, ledger.outcomes('conn')]).toEqual([[], ['success']])
  })

  test.each(['an unknown path', 'callNotFound()'])('a not-found handler is watched, for %s', async (how) => {
    const t = await site(fastify)
    const goOn = latch()
    t.app.get('/', (_request, reply) => void reply.callNotFound())
    t.app.setNotFoundHandler(async (request, reply) => {
      const { conn } = request.diScope.cradle
      reply.code(404).send()
      await goOn.then(conn.use)
    })
    expect(await expectKept(t, goOn, how === 'an unknown path' ? '/absent' : '/')).toBe(404)
  })

  test.each([
    ['a promise', (use) => async (request) => use(request)],
    ['done', (use) => (request, _reply, done) => void use(request).then(() => done())],
  ])('an onResponse hook with %s, added before the plugin, is watched', async (_, style) => {
    const goOn = latch()
    const hook = style((request) => goOn.then(() => request.diScope.cradle.conn.use()))
    const t = await site(fastify, { before: (app) => app.addHook('onResponse', hook) })
    t.plain((c) => c.send('ok'))
    await expectKept(t, goOn)
    expect(t.ledger.outcomes('conn')).toEqual(['success'])
  })

  test('an injected onResponse hook with done is waited for behind a wrapper', async () => {
    const t = await site(fastify)
    const goOn = latch()
    const hook = t.inject(({ conn }, _request, _reply, done) => void goOn.then(() => conn.use() && done()))
    t.app.addHook('onResponse', (...args) => hook(...args))
    t.plain((c) => c.send('ok'))
    expect(await expectKept(t, goOn)).toBe(200)
  })

  describe.each([
    ['HEAD', { method: 'HEAD' }, 200],
    ['204', {}, 204],
  ])('a stream that is drained for %s', (_, options, status) => {
    test.each(['conn', 'tx'])('keeps %s', async (name) => {
      const t = await site(fastify)
      const goOn = latch()
      t.app.get('/', (request, reply) => {
        const rows = async function* (resource) {
          yield await goOn.then(resource.use)
        }
        reply.code(status).send(Readable.from(rows(request.diScope.resolve(name))))
      })
      expect(await expectKept(t, goOn, '/', options)).toBe(status)
    })

    test('is destroyed after abandonAfterMs if it is endless', async () => {
      const t = await site(fastify, { options: { abandonAfterMs: 20 } })
      t.app.get('/', (request, reply) => {
        const rows = async function* ({ conn }) {
          for (;;) yield (await turns(1)) ?? conn.use()
        }
        reply.code(status).send(Readable.from(rows(request.diScope.cradle)))
      })
      await t.fetch('/', options)
      expect(t.takeReports()).toMatchObject([{ code: 'SW_ABANDONED' }])
    })
  })

  test.each([
    ['cleans up', (goOn) => goOn.open()],
    ['never ends', () => {}],
  ])('the client leaves a generator that %s', async (_, end) => {
    const t = await site(fastify)
    const goOn = latch()
    t.handler('plain', ['conn'], ({ conn }) => {
      const rows = async function* () {
        try {
          yield 'row'
          yield await goOn
        } finally {
          conn.use()
        }
      }
      return Readable.from(rows())
    })
    const client = await t.open()
    await client.firstChunk
    await client.leave()
    await t.stillOpen()
    end(goOn)
  })

  test.each(kinds)('a handler (%s) that awaits the reply beside other work keeps the scope', async (kind) => {
    const t = await site(fastify)
    const goOn = latch()
    const source = new Readable({ read() {} })
    source.push('a')
    t.handler(kind, ['conn'], async ({ conn }, c) => {
      await Promise.all([c.response.send(source), goOn.then(conn.use)])
    })
    const client = await t.open()
    await client.firstChunk
    await client.leave()
    await t.stillOpen()
    goOn.open()
  })

  describe.each(['before', 'after'])('the client leaves %s a hook refuses it', (moment) => {
    const refuse = (_request, reply) => reply.code(401).send()
    test.each([
      ['a hook', () => refuse],
      ['an async hook', () => async (request, reply) => refuse(request, reply)],
      [
        'an injected strategy',
        (t) => t.app.auth([t.inject(async (_, request, reply) => refuse(request, reply))]),
      ],
    ])('the reply that %s returned lets no handler run', async (_, hookFor) => {
      const t = await site(fastify)
      const [entered, arrive, goOn] = [latch(), latch(), latch()]
      let runs = 0
      await t.app.register(fastifyAuth)
      t.app.addHook('onSend', async () => void (await goOn))
      t.app.addHook('onRequest', async () => entered.open() ?? arrive)
      t.app.addHook('preHandler', (_request, _reply, done) => done())
      t.app.get('/', { preHandler: hookFor(t) }, async () => ++runs)
      const client = await t.open()
      await entered
      if (moment === 'after') await (arrive.open() ?? turns())
      await client.leave()
      await (arrive.open() ?? turns())
      goOn.open()
      await t.released()
      expect(runs).toBe(0)
    })
  })

  test('an onResponse hook that forgets done delays only the first release', async () => {
    const container = createContainer().register({ id: asFunction(() => 1).scoped() })
    const root = compose(container)
    const app = await Fastify().register(scopewire, { root })
    app.addHook('onResponse', (_request, _reply, _done) => {}).get('/', async () => 'ok')
    await app.inject('/')
    await until(() => expect(root.stats().openScopes).toBe(0))
    await app.inject('/')
    expect(root.stats().openScopes).toBe(0)
    await app.close()
  })
})
