import { once } from 'node:events'
import express from 'express'
import Fastify from 'fastify'
import * as onExpress from 'scopewire/express'
import scopewire, { injector } from 'scopewire/fastify'
import supertest from 'supertest'
import { onTestFinished } from 'vitest'

/*
 * Each host serves a root on a loopback port, with one POST route for each entry of `routes`.
 * A route is `(dependencies, request, response) => response.send(…)`, which suits both frameworks.
 * An error is answered with its `message`.
 */

async function fastify(root, routes, inputs) {
  const app = Fastify()
  await app.register(scopewire, { root, inputs })
  const { inject } = injector(root)
  for (const [name, route] of Object.entries(routes)) app.post(`/${name}`, inject(route))
  await app.listen({ port: 0, host: '127.0.0.1' })
  return client(app.server, () => app.close())
}

async function expressHost(root, routes, inputs) {
  await root.start()
  const app = express().use(express.json(), onExpress.scopePerRequest(root, { inputs }))
  const { inject } = onExpress.injector(root)
  for (const [name, route] of Object.entries(routes)) app.post(`/${name}`, inject(route))
  app.use((error, _req, res, _next) => res.status(500).json({ message: error.message }))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return client(server, async () => {
    await new Promise((resolve) => server.close(resolve))
    await root.close()
  })
}

function client(server, close) {
  let closing
  const stop = () => {
    closing ??= close()
    return closing
  }
  onTestFinished(stop)
  const post = async (name, body = {}, headers = {}) =>
    (await supertest(server).post(`/${name}`).set(headers).send(body)).body
  return { post, close: stop }
}

export const hosts = [
  ['Fastify', fastify],
  ['Express', expressHost],
]

/** Gives a function whose promise resolves once `count` callers are waiting, which makes them overlap. */
export function meeting(count) {
  const waiting = []
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) >= count) for (const release of waiting) release()
    })
}
