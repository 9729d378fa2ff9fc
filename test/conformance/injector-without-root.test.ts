import fastifyAuth from '@fastify/auth'
import fastifyWebsocket from '@fastify/websocket'
import { asValue, createContainer } from 'awilix'
import Fastify from 'fastify'
import { compose, scoped } from 'scopewire'
import * as onExpress from 'scopewire/express'
import scopewire, * as onFastify from 'scopewire/fastify'
import request from 'supertest'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expresses } from './support/hosts.js'

class Orders {
  show(_request, response) {
    response.send('shown')
  }

  recover(error, _req, res, _next) {
    res.send(`recovered from ${error.message}`)
  }
}

const createRoot = () => compose({ orders: scoped(Orders), greeting: asValue('hello') })
const greet = ({ greeting }, _request, response) => void response.send(greeting)
const misspelt = ({ greetnig }, _request, response) => void response.send(greetnig)
const MISSPELT = /needs 'greetnig'.*Did you mean 'greeting'.*injector-without-root\.test\.ts:\d+/

test.each([onFastify, onExpress])('injector(undefined) names the import cycle', ({ injector }) => {
  expect(() => injector(undefined)).toThrow(/import cycle.*injector<typeof root>\(\)/)
})

describe('Fastify', () => {
  const { inject, action } = onFastify.injector()
  function createApp(root = createRoot()) {
    const app = Fastify()
    onTestFinished(() => app.close())
    app.register(scopewire, { root })
    return app
  }

  test("one handler serves each app from that app's root", async () => {
    const handler = inject(greet)
    const apps = [createApp(), createApp(compose({ greeting: asValue('hi') }))]
    apps[0].get('/action', action('orders', 'show'))
    for (const app of apps) app.get('/', handler)
    const responses = [await apps[0].inject('/'), await apps[1].inject('/'), await apps[0].inject('/action')]
    expect(responses.map(({ body }) => body)).toEqual(['hello', 'hi', 'shown'])
  })

  test.each([
    ['of a route declared before the plugin has loaded', (app, handler) => void app.get('/', handler)],
    ['in a plugin', (app, handler) => app.register(async (child) => void child.get('/', handler))],
    ["among a route's hooks", (app, handler) => void app.get('/', { preHandler: [handler] }, () => '')],
    ["among the app's hooks", (app, handler) => void app.addHook('onRequest', handler).get('/', () => '')],
    ['for errors', (app, handler) => void app.setErrorHandler(handler)],
    ['for unknown paths', (app, handler) => void app.setNotFoundHandler(handler)],
    [
      'inside @fastify/auth',
      async (app, handler) => {
        await app.register(fastifyAuth)
        app.get('/', { preHandler: app.auth([handler]) }, () => '')
      },
    ],
    [
      'of a WebSocket',
      async (app, handler) => {
        await app.register(fastifyWebsocket)
        app.get('/', { websocket: true }, handler)
      },
    ],
  ])('the start finds a handler %s', async (_, add) => {
    const app = createApp()
    await add(app, inject(misspelt))
    await expect(app.ready()).rejects.toThrow(MISSPELT)
  })

  test('the start reports every faulty handler at once', async () => {
    const app = createApp().get('/a', inject(misspelt)).get('/b', action('orders', 'shwo'))
    await expect(app.ready()).rejects.toMatchObject({
      errors: [{ code: 'SW_MISSING' }, { code: 'SW_UNKNOWN_METHOD' }],
    })
  })

  test('roots side by side are each checked against their own routes', async () => {
    const app = Fastify()
    onTestFinished(() => app.close())
    for (const name of ['a', 'b']) {
      app.register(async (child) => {
        await child.register(scopewire, { root: compose({ [name]: asValue(name) }) })
        child.get(
          `/${name}`,
          inject((services) => services[name], { needs: [name] }),
        )
      })
    }
    expect([(await app.inject('/a')).body, (await app.inject('/b')).body]).toEqual(['a', 'b'])
  })

  test('strict checks refuse a name that an adopted container lacks at the start', async () => {
    const container = createContainer().register({ greeting: asValue('hello') })
    const app = createApp(compose(container).withChecks({ strict: true })).get('/', inject(misspelt))
    await expect(app.ready()).rejects.toThrow(MISSPELT)
  })

  test('a handler inside another function is checked whenever it is called', async () => {
    const handler = inject(misspelt)
    const app = createApp().get('/', (request, reply) => handler(request, reply))
    for (const _ of [1, 2]) expect((await app.inject('/')).json().message).toMatch(MISSPELT)
  })
})

describe.each(expresses)('$name', ({ express }) => {
  const { inject, action } = onExpress.injector()
  const createApp = (root = createRoot()) =>
    express()
      .use(onExpress.scopePerRequest(root))
      .get('/health', (_req, res) => res.send('well'))
  const showingErrors = (app) => app.use((error, _req, res, _next) => res.status(500).send(error.message))
  const text = async (app, path) => (await request(app).get(path)).text

  test("one router serves each app from that app's root", async () => {
    const router = express.Router().get('/', inject(greet))
    const apps = [createApp().use(router), createApp(compose({ greeting: asValue('hi') })).use(router)]
    expect([await text(apps[0], '/'), await text(apps[1], '/')]).toEqual(['hello', 'hi'])
  })

  test.each([
    ['of a route', (app, handler) => app.get('/other', handler)],
    [
      'in a nested router',
      (app, handler) => app.use('/a', express.Router().use(express.Router().use(handler))),
    ],
    ['of a parameter', (app, handler) => app.param('id', handler)],
  ])('the first request finds a handler %s, although the root has started', async (_, add) => {
    const root = createRoot()
    await root.start()
    const app = showingErrors(add(createApp(root), inject(misspelt)))
    for (const _ of [1, 2]) expect(await text(app, '/health')).toMatch(MISSPELT)
  })

  test('an action with four parameters handles errors', async () => {
    const app = createApp().get('/', () => {
      throw new Error('a fault')
    })
    expect(await text(app.use(action('orders', 'recover')), '/')).toBe('recovered from a fault')
  })

  test('a handler in a mounted app is checked when it is called', async () => {
    const mounted = express().get('/good', inject(greet)).get('/bad', inject(misspelt))
    const app = showingErrors(createApp().use(mounted))
    expect(await text(app, '/good')).toBe('hello')
    expect(await text(app, '/bad')).toMatch(MISSPELT)
  })

  test('with several roots, a handler uses the last that the request entered', async () => {
    const app = createApp().get('/', inject(greet))
    app.use('/admin', onExpress.scopePerRequest(compose({ secret: asValue('hush') })))
    app.get(
      '/admin',
      inject(({ secret }, _req, res) => res.send(secret)),
    )
    expect([await text(app, '/'), await text(app, '/admin')]).toEqual(['hello', 'hush'])
  })
})
