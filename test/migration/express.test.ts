import { createRequire } from 'node:module'
import { scopePerRequest } from 'scopewire/express'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { versions } from './express-hosts.js'

const require = createRequire(import.meta.url)
const { asFunction, asValue, createContainer } = require('awilix')
const awilixExpress = require('awilix-express')
const { controller, createController, inject, loadControllers, makeInvoker } = awilixExpress

// The one import that differs. Every test below is the same application on both.
const middlewares = { 'awilix-express': awilixExpress.scopePerRequest, scopewire: scopePerRequest }

const cases = versions.flatMap(([version, express]) =>
  Object.entries(middlewares).map(([name, middleware]) => [name, version, express, middleware]),
)

class Greetings {
  #user
  constructor({ user }) {
    this.#user = user
  }
  show(req, res) {
    res.json({ user: this.#user, id: req.params.id })
  }
  async refuse() {
    throw new Error(`No, ${this.#user}`)
  }
}

describe.each(cases)('an application on %s and %s', (_name, _version, express, scopePerRequest) => {
  function createApp(routes, container = createContainer()) {
    const app = express()
    app.use(scopePerRequest(container))
    app.use((req, _res, next) => {
      req.container.register({ user: asValue(req.headers.user) })
      next()
    })
    routes(app)
    app.use((error, _req, res, _next) => res.status(500).json({ error: error.message }))
    return async (path, user = 'ann') => (await request(app).get(path).set('user', user)).body
  }

  test('invokes classes and functions, each request with its own values', async () => {
    const get = createApp((app) => {
      app.get('/class/:id', makeInvoker(Greetings)('show'))
      app.get('/function', makeInvoker(({ user }) => ({ show: (_req, res) => res.json({ user }) }))('show'))
    })
    const bodies = await Promise.all([get('/class/1', 'ann'), get('/class/2', 'bob'), get('/function', 'cy')])
    expect(bodies).toEqual([{ user: 'ann', id: '1' }, { user: 'bob', id: '2' }, { user: 'cy' }])
  })

  test('shares a scoped service, registered late, between injected middleware and a handler', async () => {
    const container = createContainer({ injectionMode: 'CLASSIC' })
    const get = createApp((app) => {
      app.use(inject((trail, user) => (_req, _res, next) => next(void trail.push(user))))
      app.get('/', (req, res) => res.json(req.container.resolve('trail')))
    }, container)
    container.register({ trail: asFunction(() => []).scoped() })
    expect([await get('/', 'ann'), await get('/', 'bob')]).toEqual([['ann'], ['bob']])
  })

  test('routes to controllers, given or loaded', async () => {
    const get = createApp((app) => {
      app.use(controller(createController(Greetings).prefix('/given').get('/:id', 'show')))
      app.use(loadControllers('controllers/*.cjs', { cwd: import.meta.dirname }))
    })
    expect([await get('/given/7'), await get('/loaded')]).toEqual([
      { user: 'ann', id: '7' },
      { loaded: 'ann' },
    ])
  })

  test('sends rejections and missing names to the error handler', async () => {
    const get = createApp((app) => {
      app.get('/refuse', makeInvoker(Greetings)('refuse'))
      app.get('/missing', makeInvoker(({ absent }) => absent)('show'))
    })
    expect(await get('/refuse')).toEqual({ error: 'No, ann' })
    expect(await get('/missing')).toEqual({ error: "Could not resolve 'absent'.\n\nResolution path: absent" })
  })
})
