import express from 'express'
import Fastify from 'fastify'
import { compose } from 'scopewire'
import { injector as expressInjector, scopePerRequest } from 'scopewire/express'
import scopewire, { injector as fastifyInjector } from 'scopewire/fastify'
import request from 'supertest'
import { expect, test } from 'vitest'

const answer = () => 'ok'

async function errorFrom(app) {
  app.use((error, _req, res, _next) => res.status(500).send(error.message))
  return (await request(app).get('/').expect(500)).text
}

test.each([
  ['no options', (app) => app.register(scopewire)],
  ['the root as its options', (app, root) => app.register(scopewire, root)],
  ['a direct call', (app, root) => app.register(scopewire({ root }))],
])('the plugin shows its use after %s', async (_, register) => {
  await expect(register(Fastify(), compose({})).ready()).rejects.toThrow('app.register(scopewire, { root })')
})

test('the middleware shows its use when it is not called, or is given { root }', async () => {
  const usage = 'app.use(scopePerRequest(root, { inputs }))'
  expect(() => scopePerRequest({ root: compose({}) })).toThrow(usage)
  expect(await errorFrom(express().use(scopePerRequest))).toContain(usage)
})

test("Fastify's inject on Express names the right import", async () => {
  const root = compose({})
  const app = express().use(scopePerRequest(root)).get('/', fastifyInjector(root).inject(answer))
  expect(await errorFrom(app)).toContain("import { injector } from 'scopewire/express'")
})

test.each(['/handler', '/hook'])("Express's inject on Fastify names the right import: %s", async (url) => {
  const root = compose({})
  const injected = expressInjector(root).inject(answer)
  const app = await Fastify().register(scopewire, { root })
  app.get('/handler', injected).get('/hook', { preHandler: injected }, answer)
  expect((await app.inject(url)).json().message).toContain("import { injector } from 'scopewire/fastify'")
  await app.close()
})
