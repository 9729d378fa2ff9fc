import express from 'express'
import Fastify from 'fastify'
import { alias, compose, input, provider, scoped } from 'scopewire'
import { injector as expressInjector, scopePerRequest } from 'scopewire/express'
import scopewire, { injector as fastifyInjector } from 'scopewire/fastify'
import supertest from 'supertest'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

// Each host serves two requests. `hook` runs first, and `request.user` is what it returns; before that it is `absent`.
const hosts = {
  async fastify(root, { absent, supplier, hook, handler }) {
    const { inject } = fastifyInjector(root)
    const app = Fastify()
    app.addHook('onRequest', async (request) => void Object.assign(request, { user: absent }))
    await app.register(scopewire, { root, inputs: { user: supplier } })
    if (hook)
      app.addHook(
        'onRequest',
        inject(async ({ auth }, request) => void Object.assign(request, { user: hook(auth) })),
      )
    app.get('/', inject(handler))
    await app.inject('/')
    const { statusCode, body } = await app.inject('/')
    await app.close()
    return statusCode === 200 ? body : statusCode
  },
  async express(root, { absent, supplier, hook, handler }) {
    const { inject } = expressInjector(root)
    const app = express().use((req, _, next) => next(void Object.assign(req, { user: absent })))
    app.use(scopePerRequest(root, { inputs: { user: supplier } }))
    if (hook) app.use(inject(({ auth }, req, _, next) => next(void Object.assign(req, { user: hook(auth) }))))

    app.get('/', inject(handler))
    app.use((_error, _req, res, _next) => res.status(500).end())
    await supertest(app).get('/')
    const { status, text } = await supertest(app).get('/')
    return status === 200 ? text : status
  },
}

let warnings
beforeEach(() => {
  warnings = []
  vi.spyOn(process, 'emitWarning').mockImplementation(
    (message, { code }) => void warnings.push(`${code} ${message}`),
  )
})
afterEach(() => vi.restoreAllMocks())

const signIn = () => 'ann'
const fromRequest = (request) => request.user
const sendUser = ({ user }, _, reply) => void reply.send(String(user))
const sendName = ({ auth }, _, reply) => void reply.send(String(auth.name()))
const auth = ({ user }) => ({ name: () => user })

describe.each(Object.entries(hosts))('on %s', (_, host) => {
  const serve = (module, options) =>
    host(compose(module), { supplier: fromRequest, handler: sendUser, ...options })

  test.each([fromRequest, async (request) => request.user])(
    'null for a required input is warned of once',
    async (supplier) => {
      expect(await serve({ user: input() }, { absent: null, supplier })).toBe('null')
      expect(warnings).toEqual([
        expect.stringMatching(/^SW_INPUT_NULL 'user'.*give undefined.*nullable: true/),
      ])
    },
  )

  test('the advice for null works', async () => {
    expect(await serve({ user: input({ nullable: true }) }, { absent: null })).toBe('null')
    expect(
      await serve({ user: input() }, { absent: null, supplier: (request) => request.user ?? undefined }),
    ).toBe(500)
    expect(warnings).toEqual([])
  })

  describe.each([undefined, null])('where the user is %s until a hook signs in', (absent) => {
    const tooEarly = [expect.stringMatching(/^SW_BUILT_TOO_EARLY 'auth'.*'user'.*provider\('user'\)/)]
    const withHook = (module, options) =>
      serve(
        { user: input({ optional: true }), ...module },
        { absent, hook: signIn, handler: sendName, ...options },
      )

    test('a service that the hook built is warned of once, though nothing asks for the user again', async () => {
      expect(await withHook({ auth: scoped(auth) })).toBe(String(absent))
      expect(warnings).toEqual(tooEarly)
    })

    test('also through an alias, and the handler gets the user', async () => {
      const module = { me: alias('user'), auth: scoped(({ me }) => ({ me })) }
      expect(await withHook(module, { handler: sendUser })).toBe('ann')
      expect(warnings).toEqual(tooEarly)
    })

    test('a stranger is no cause for a warning', async () => {
      expect(await withHook({ auth: scoped(auth) }, { hook: () => absent })).toBe(String(absent))
      expect(warnings).toEqual([])
    })

    test('the advice works, and so does this.deps', async () => {
      class Auth {
        constructor(deps) {
          this.deps = deps
        }
        name() {
          return this.deps.user
        }
      }
      const sendProfile = ({ profile }, _, reply) => void reply.send(profile.name())
      expect(
        await withHook({ auth: scoped(() => ({})), profile: scoped(auth) }, { handler: sendProfile }),
      ).toBe('ann')
      expect(await withHook({ get: provider('user'), auth: scoped(({ get }) => ({ name: get })) })).toBe(
        'ann',
      )
      expect(await withHook({ auth: scoped(Auth) }, { hook: (auth) => auth.name() ?? 'ann' })).toBe('ann')
      expect(warnings).toEqual([])
    })
  })

  test("an async supplier's late value is warned of when it is asked for", async () => {
    const module = { user: input({ optional: true }), auth: scoped(auth) }
    expect(await serve(module, { hook: signIn, supplier: async (request) => request.user })).toBe('ann')
    expect(warnings).toEqual([expect.stringContaining("SW_BUILT_TOO_EARLY 'auth'")])
  })
})
