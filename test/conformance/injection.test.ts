import { asFunction, asValue, createContainer } from 'awilix'
import { compose, input, scoped, singleton } from 'scopewire'
import { describe, expect, onTestFinished, test } from 'vitest'
import { exchange, listening } from './support/client.js'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site } from './support/site.js'

class Orders {
  constructor({ conn }) {
    this.conn = conn
  }

  show(request, response) {
    response.send(`${this.conn.use()} ${request.params.id}`)
  }
}

const withUser = (user) => ({ services: () => ({ user: input() }), options: { inputs: { user } } })
const fault = (code, text) =>
  expect.objectContaining({
    errors: [expect.objectContaining({ code, message: expect.stringContaining(text) })],
  })

describe.each(hosts)('$name', (host) => {
  test('a route builds only what its source asks for', async () => {
    const t = await site(host)
    t.app.get(
      '/',
      t.inject(({ conn }, _request, response) => void response.send(conn.use())),
    )
    t.plain((c) => c.send('ok'), '/health')
    await t.fetch('/health')
    expect(t.ledger.resources).toEqual([])
    expect((await t.fetch()).body).toBe('conn')
    expect(t.ledger.resources.map(({ name }) => name)).toEqual(['pool', 'conn'])
  })

  test('hooks, the handler and the scope share one instance', async () => {
    const t = await site(host)
    const seen = new Set()
    t.hook(['conn'], ({ conn }) => seen.add(conn))
    t.route(['conn'], ({ conn }, c) => c.send({ count: seen.add(conn).add(c.scope.resolve('conn')).size }))
    expect((await t.fetch()).body).toBe('{"count":1}')
  })

  test('100 concurrent requests each see their own user and instances', async () => {
    const t = await site(
      host,
      withUser((request) => request.query.user),
    )
    const everyone = latch()
    const conns = new Set()
    t.route(['user', 'tx', 'conn'], async ({ conn }, c) => {
      if (conns.add(conn).size === 100) everyone.open()
      await everyone
      c.send(c.scope.cradle.user)
    })
    await t.start()
    const users = Array.from({ length: 100 }, (_, i) => `u${i}`)
    const ask = async (user) => (await (await t.open(`/?user=${user}`)).response).body
    expect(await Promise.all(users.map(ask))).toEqual(users)
    expect(t.ledger.commits).toBe(100)
  })

  test('an input runs once, on first use, so it sees what a hook set', async () => {
    let calls = 0
    const t = await site(
      host,
      withUser(async (request, response) => `${request.who} ${response.statusCode} ${++calls}`),
    )
    t.plainHook((c) => Object.assign(c.request, { who: 'ada' }))
    t.hook(['user'], () => {})
    t.route(['user'], ({ user }, c) => c.send(user))
    expect((await t.fetch()).body).toBe('ada 200 1')
  })

  test.each([
    ['gives undefined', () => undefined, 'SW_INPUT_UNDEFINED'],
    ['rejects', () => Promise.reject(Object.assign(new Error('who?'), { code: 'DENIED' })), 'DENIED'],
  ])('an input that %s reaches the error handler', async (_, user, code) => {
    const t = await site(host, withUser(user))
    t.route(['user'], (_, c) => c.send('ok'))
    t.onError((error, c) => c.send(error.code, 401))
    expect(await t.fetch()).toMatchObject({ status: 401, body: code })
  })

  test('a handler with async dependencies may still answer later', async () => {
    const t = await site(host)
    t.ledger.arrival.open()
    t.route(['slow'], ({ slow }, c) => void setImmediate(() => c.send(slow.use())))
    expect((await t.fetch()).body).toBe('slow')
  })

  test('a dependency named then is not taken for a promise', async () => {
    const name = 'then'
    const t = await site(host, { services: () => ({ [name]: asValue(() => 'a function') }) })
    t.ledger.arrival.open()
    t.route(['slow', name], (services, c) => c.send(services[name]()))
    expect((await t.fetch()).body).toBe('a function')
  })

  test("action calls a method of the request's controller", async () => {
    const t = await site(host, { services: () => ({ orders: scoped(Orders) }) })
    t.app.get('/:id', t.action('orders', 'show'))
    expect((await t.fetch('/7')).body).toBe('conn 7')
  })

  test('an absent name or method fails where the route is defined', async () => {
    const t = await site(host, { services: () => ({ orders: scoped(Orders) }) })
    expect(() => t.inject(({ odrers }) => odrers)).toThrow(fault('SW_MISSING', "'orders'"))
    expect(() => t.action('odrers', 'show')).toThrow(fault('SW_MISSING', 'odrers'))
    expect(() => t.action('orders', 'shwo')).toThrow(fault('SW_UNKNOWN_METHOD', "'show'"))
    expect(() => t.inject('orders')).toThrow(/takes a function/)
  })

  test.each([
    ['an input without a supplier', { services: () => ({ user: input() }) }, /SW_NO_SUPPLIER/],
    ['a supplier without an input', { options: { inputs: { user: () => 1 } } }, /SW_UNKNOWN_INPUT/],
    ['a value in place of a supplier', withUser('ada'), /must be a function of the request/],
    ['an unknown option', { options: { abandonAfter: 1 } }, /no option 'abandonAfter'/],
  ])('%s fails before any request', async (_, { services, options }, message) => {
    const starting = async () => {
      const { app } = await host.create(compose(services?.() ?? {}), options ?? {}, {})
      await app.ready?.()
    }
    await expect(starting()).rejects.toThrow(message)
  })

  test("routes defined with one root get the services of the app's overridden root", async () => {
    const original = await site(host)
    const handler = original.inject(({ conn }, _request, response) => void response.send(conn.name))
    const derive = () => original.root.override({ conn: asValue({ name: 'fake' }) })
    const overridden = await site(host, { derive })
    for (const t of [original, overridden]) t.app.get('/', handler)
    const bodies = []
    for (const t of [overridden, original, overridden]) bodies.push((await t.fetch()).body)
    expect(bodies).toEqual(['fake', 'conn', 'fake'])
  })

  test('two apps share nothing', async () => {
    const services = () => ({ counter: singleton(() => ({ count: 0 })) })
    const apps = [await site(host, { services }), await site(host, { services })]
    for (const t of apps) t.route(['counter'], ({ counter }, c) => c.send(String(++counter.count)))
    await apps[0].fetch()
    await apps[0].close()
    expect((await apps[1].fetch()).body).toBe('1')
  })

  test('a bare awilix container serves as the root, with names that a hook registers', async () => {
    const disposed = latch()
    const container = createContainer().register({
      greeting: asFunction(({ user }) => `hello ${user}`)
        .scoped()
        .disposer(disposed.open),
    })
    const kit = await host.create(container, {}, {})
    kit.plainHook((c) => c.scope.register({ user: asValue('ada') }))
    kit.route(['greeting'], ({ greeting }, c) => c.send(greeting))
    const server = await kit.listen()
    onTestFinished(() => server.close())
    const { body } = await exchange(await listening(server), '/').response
    expect([body, await disposed]).toEqual(['hello ada', 'hello ada'])
  })
})
