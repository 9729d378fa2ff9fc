import { once } from 'node:events'
import { pipeline } from 'node:stream/promises'
import express from 'express'
import Fastify from 'fastify'
import * as onExpress from 'scopewire/express'
import scopewire, * as onFastify from 'scopewire/fastify'

// Each serves one handler, `(dependencies, context)`, whose result is the body: text or a stream.
// An error is answered with its status and its code, and is added to `errors`.

const answer = (error) => JSON.stringify({ code: error.code, message: error.message })

async function serveFastify(root, needs, handler, errors) {
  const app = Fastify({ forceCloseConnections: true })
  await app.register(scopewire, { root, onError: (error) => errors.push(error) })
  app.setErrorHandler((error, _, reply) => {
    errors.push(error)
    reply.code(error.statusCode ?? 500).send(answer(error))
  })
  const route = (dependencies, request, reply) =>
    handler(dependencies, {
      scope: request.diScope,
      headers: request.headers,
      socket: request.socket,
      status: (code) => void reply.code(code),
    })
  app.get('/', onFastify.injector(root).inject(route, { needs }))
  return { url: await app.listen({ port: 0, host: '127.0.0.1' }), close: () => app.close() }
}

async function serveExpress(root, needs, handler, errors) {
  const app = express()
  app.use(onExpress.scopePerRequest(root, { onError: (error) => errors.push(error) }))
  const route = async (dependencies, req, res) => {
    const body = await handler(dependencies, {
      scope: req.container,
      headers: req.headers,
      socket: req.socket,
      status: (code) => void res.status(code),
    })
    if (body?.pipe) await pipeline(body, res)
    else res.send(body)
  }
  app.get('/', onExpress.injector(root).inject(route, { needs }))
  app.use((error, _req, res, _next) => {
    errors.push(error)
    if (!res.headersSent) res.status(error.statusCode ?? 500).send(answer(error))
  })
  await root.start()
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const close = () => {
    server.close().closeAllConnections()
    return root.close()
  }
  return { url: `http://127.0.0.1:${server.address().port}`, close }
}

export const frameworks = [
  { name: 'Fastify', serve: serveFastify },
  { name: 'Express', serve: serveExpress },
]
