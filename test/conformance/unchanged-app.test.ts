// Adding Scopewire must change nothing else about an app.
import { EventEmitter } from 'node:events'
import { Agent } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { asFunction, createContainer } from 'awilix'
import Fastify from 'fastify'
import { compose, ScopewireError, singleton } from 'scopewire'
import { scopePerRequest } from 'scopewire/express'
import scopewire from 'scopewire/fastify'
import { describe, expect, test, vi } from 'vitest'
import { expresses, fastify, hosts, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

describe.each(expresses)('$name', (host) => {
  const { express } = host

  test("each layer keeps the app's own function, and one that replaces it later is watched", async () => {
    const t = await site(host)
    const list = (_req, res) => res.send('list')
    const router = express.Router().get('/', list)
    t.app.use(router)
    const [layer] = router.stack[0].route.stack
    const keys = Object.keys(layer)
    await t.fetch()
    expect([layer.handle, Object.keys(layer)]).toEqual([list, keys])
    expect((t.app._router ?? t.app.router).stack.map(({ handle }) => handle)).toContain(router)

    const goOn = latch()
    layer.handle = async (_req, res) => res.send('stub') && goOn
    expect((await (await t.open()).response).body).toBe('stub')
    await t.stillOpen()
    goOn.open()
  })

  test.each(kinds)(
    'middleware (%s) gets req.next as its next, also after a router and an error',
    async (kind) => {
      const t = await site(host)
      const seen = []
      const compare = (_, c) => c.next(void seen.push(c.next === c.request.next))
      t.layer(kind, [], compare)
      t.app.use(express.Router().get('/', (_req, _res, next) => next()))
      t.layer(kind, [], compare)
      t.plain((c) => c.request.next(new Error('no')))
      t.errorHandler(kind, [], (given, c) => compare(given, c))
      t.layer(kind, [], compare)
      await t.fetch()
      expect(seen).toEqual([true, true, true, true])
    },
  )

  test("a route's req.next still skips the route's other handlers", async () => {
    const t = await site(host)
    t.app.get(
      '/',
      (req) => req.next(),
      (_req, res) => res.send('same route'),
    )
    t.plain((c) => c.send('next route'))
    expect((await t.fetch()).body).toBe('next route')
  })

  test.each(kinds)("a promise (%s) that rejects with no value gives Express's own error", async (kind) => {
    const t = await site(host)
    t.handler(kind, [], () => Promise.reject())
    t.onError((error, c) => c.send(error.message, 500))
    expect((await t.fetch()).body).toBe('Rejected promise')
  })

  describe.each([
    ['sendFile', (res) => res.sendFile('/absent/deadlines.pdf')],
    ['render', (res) => res.render('timeout.txt')],
  ])("an error of %s is the handler's own, whatever its words", (_, answer) => {
    test.each(['handler', 'layer', 'wrapped handler'])('in a %s', async (place) => {
      const t = await site(host)
      let signal
      const handler = (given, res) => {
        signal = given.signal
        answer(res)
      }
      const injected = t.inject((given, _req, res) => handler(given, res), { needs: ['tx', 'signal'] })
      if (place === 'wrapped handler') t.app.get('/', (req, res, next) => injected(req, res, next))
      else t[place]('plain', ['tx', 'signal'], (given, c) => handler(given, c.raw))
      expect((await t.fetch()).status).toBeGreaterThanOrEqual(404)
      expect([signal.aborted, t.ledger.commits]).toEqual([false, 0])
    })
  })

  test('an error with the status 503 that a timer gives to req.next is still a timeout', async () => {
    const t = await site(host)
    const entered = latch()
    t.handler('plain', ['conn'], (_, c) => entered.open(c))
    const client = await t.open()
    const c = await entered
    c.request.next(Object.assign(new Error('Busy'), { status: 503 }))
    expect((await client.response).status).toBe(503)
    await t.stillOpen()
    c.next()
  })
})

test.each([
  ['no singleton', {}],
  ['an eager singleton', { clock: singleton(() => ({}), { eager: true }) }],
])("Express's middleware attaches the scope in its first call, for a root with %s", async (_, services) => {
  const [root, req, res, next] = [compose(services), new EventEmitter(), new EventEmitter(), vi.fn()]
  scopePerRequest(root)(req, res, next)
  expect([typeof req.container?.resolve, next.mock.calls.length]).toEqual(['function', 1])
})

describe('Fastify', () => {
  test.each(kinds)('a hook can await the result of routeOptions.handler (%s)', async (kind) => {
    const t = await site(fastify)
    t.app.addHook('preHandler', async (request, reply) =>
      reply.send({ data: await request.routeOptions.handler(request, reply) }),
    )
    t.handler(kind, ['tx'], async ({ tx }) => tx.use())
    expect([(await t.fetch()).body, t.ledger.commits]).toEqual(['{"data":"tx"}', 1])
  })

  test.each([
    [undefined, 0],
    [false, 1200],
  ])('with forceCloseConnections: %s, a request %i ms after the last gets a 503', async (force, pause) => {
    const t = await site(fastify, { server: { forceCloseConnections: force } })
    const agent = new Agent({ keepAlive: true, maxSockets: 1 })
    let closing
    t.plain(async () => {
      closing = t.close()
      return (await turns()) ?? 'ok'
    })
    const first = await t.fetch('/', { agent })
    await sleep(pause)
    expect([first.status, (await t.fetch('/', { agent })).status]).toEqual([200, 503])
    await closing
  })

  describe.each([
    [
      'singleton',
      (start) => compose({ quick: singleton(async () => 1), migrations: singleton(async () => start()) }),
    ],
    [
      'asyncInit hook',
      (start) =>
        createContainer().register({
          migrations: asFunction(() => ({ start }), { lifetime: 'SINGLETON', asyncInit: 'start' }),
        }),
    ],
  ])('a slow %s', (_, rootWith) => {
    const appWith = (pluginTimeout, start) =>
      Fastify({ pluginTimeout }).register(scopewire, { root: rootWith(start) })

    test('is named when it outlasts pluginTimeout', async () => {
      const goOn = latch()
      const message = expect.stringMatching(/waits for 'migrations' after .* 500 ms.*pluginTimeout: 0/)
      await expect(appWith(500, () => goOn).ready()).rejects.toMatchObject({
        code: 'SW_START_TIMEOUT',
        message,
      })
      goOn.open()
    })

    test('is waited for once that limit is lifted', async () => {
      const start = vi.fn(() => sleep(50))
      await (await appWith(0, start).ready()).close()
      expect(start).toHaveResolvedTimes(1)
    })
  })
})

describe.each(hosts)('$name', (host) => {
  test('a cancelled request whose scope holds nothing is released without a warning', async () => {
    const t = await site(host, { options: { abandonAfterMs: 20 } })
    const entered = latch()
    t.plain(() => entered.open())
    const client = await t.open()
    await entered
    await client.leave()
    await t.released()
    expect(t.takeReports()).toEqual([])
  })

  const timeout = () => new ScopewireError('SW_ACQUIRE_TIMEOUT', 'No connection came.')
  const wrapper = (properties) => Object.assign(new Error('Query failed'), properties)
  const circle = wrapper({})
  circle.cause = circle

  test.each([
    ['causes', wrapper({ cause: wrapper({ cause: timeout() }) }), 503],
    ['an AggregateError', new AggregateError([wrapper({}), timeout()]), 503],
    ["Sequelize's original", wrapper({ original: timeout() }), 503],
    ["TypeORM's driverError", wrapper({ driverError: timeout() }), 503],
    ['an error with a status of its own', wrapper({ cause: timeout(), status: 429 }), 429],
    ['nothing, though the causes form a circle', circle, 500],
  ])('SW_ACQUIRE_TIMEOUT inside %s', async (_, error, status) => {
    const t = await site(host)
    t.plain(() => Promise.reject(error))
    expect((await t.fetch()).status).toBe(status)
  })
})
