import fastifyAuth from '@fastify/auth'
import fastifyCompress from '@fastify/compress'
import compression from 'compression'
import connectTimeout from 'connect-timeout'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import * as onExpress from 'scopewire/express'
import scopewire, * as onFastify from 'scopewire/fastify'

const fastifyMinor = Number(Fastify().version.split('.')[1])

/** For what Fastify itself lacks in the oldest releases that are supported. */
export const fastifyIsBefore5 = (minor) => fastifyMinor < minor

/** `(dependencies, ...args)` as a function of the framework's: wrapped by `inject`, or using the scope by hand. */
function inStyle(kind, inject, scopeIn, needs, handler) {
  if (kind === 'injected') return inject(handler, { needs })
  const plain = (...args) => {
    const scope = scopeIn(args)
    return handler(Object.fromEntries(needs.map((name) => [name, scope.resolve(name)])), ...args)
  }
  return Object.defineProperty(plain, 'length', { value: handler.length - 1 })
}

export const kinds = ['injected', 'plain']

// Each host gives the same few verbs, so that one case runs on all. A handler here is `(dependencies, context)`.

export const fastify = {
  name: 'Fastify',
  async create(root, options, { server, before, timeoutMs }) {
    // A copy, because older releases write to their options.
    const app = Fastify({ ...server, ...(timeoutMs && { handlerTimeout: timeoutMs }) })
    await before?.(app)
    await app.register(scopewire, { root, ...options })
    const { inject, action } = onFastify.injector(root)
    const context = (request, reply) => ({
      request,
      response: reply,
      raw: reply.raw,
      scope: request.diScope,
      header: (name, value) => void reply.header(name, value),
      send: (body, status = 200) => void reply.code(status).send(body),
      reply: (body) => void reply.send(body),
      stream: (source) => void reply.send(source),
      redirect: (url) => void reply.redirect(url),
      /** Takes Node's response, to write to by hand. */
      take: () => reply.hijack().raw,
    })
    const wrap = (handler, needs) =>
      inject((dependencies, request, reply) => handler(dependencies, context(request, reply)), { needs })
    const styled = (kind, needs, handler) =>
      inStyle(kind, inject, (args) => args[0].diScope ?? args[1].diScope, needs, handler)
    const step = (kind, needs, layer) =>
      styled(kind, needs, (d, request, reply, done) => layer(d, { ...context(request, reply), next: done }))
    return {
      app,
      inject,
      action,
      /** A step before the handler. It calls `c.next`, or gives a promise. */
      layer: (kind, needs, layer) => app.addHook('preHandler', step(kind, needs, layer)),
      /** The same for a step whose error the application recovers from. */
      async forgivenLayer(kind, needs, layer) {
        if (!app.auth) await app.register(fastifyAuth)
        app.addHook('preHandler', app.auth([step(kind, needs, layer), async () => {}]))
      },
      handler: (kind, needs, handler, path = '/') =>
        app.all(
          path,
          styled(kind, needs, (d, request, reply) => handler(d, context(request, reply))),
        ),
      errorHandler: (kind, needs, handler) =>
        app.setErrorHandler(
          styled(kind, needs, (d, error, request, reply) => handler(d, context(request, reply), error)),
        ),
      route: (needs, handler, path = '/') => app.all(path, wrap(handler, needs)),
      plain: (handler, path = '/') => app.all(path, (request, reply) => handler(context(request, reply))),
      hook: (needs, hook) =>
        app.addHook(
          'onRequest',
          wrap(async (dependencies, c) => void (await hook(dependencies, c)), needs),
        ),
      plainHook: (hook) =>
        app.addHook('onRequest', async (request, reply) => void (await hook(context(request, reply)))),
      onError: (handler) =>
        app.setErrorHandler((error, request, reply) => handler(error, context(request, reply))),
      compress: () => app.register(fastifyCompress, { threshold: 0 }),
      async listen() {
        await app.listen({ port: 0, host: '127.0.0.1' })
        return app.server
      },
      close: () => app.close(),
    }
  },
}

const expressHost = (name, express) => ({
  name,
  express,
  async create(root, { closeTimeoutMs, ...options }, { before, timeoutMs }) {
    const app = express().set('env', 'test')
    if (timeoutMs) app.use(connectTimeout(timeoutMs))
    await before?.(app)
    app.use(onExpress.scopePerRequest(root, options))
    const { inject, action } = onExpress.injector(root)
    const context = (req, res, next) => ({
      request: req,
      response: res,
      raw: res,
      scope: req.container,
      next,
      header: (name, value) => void res.set(name, value),
      send: (body, status = 200) => void res.status(status).send(body),
      reply: (body) => void res.send(body),
      stream: (source) => void source.on('error', () => res.destroy()).pipe(res),
      redirect: (url) => void res.redirect(url),
      take: () => res,
    })
    const wrap = (handler, needs) =>
      inject((dependencies, req, res, next) => handler(dependencies, context(req, res, next)), { needs })
    const styled = (kind, needs, handler) =>
      inStyle(kind, inject, (args) => args[0].container ?? args[1].container, needs, handler)
    const step = (kind, needs, layer) =>
      styled(kind, needs, (d, req, res, next) => layer(d, context(req, res, next))?.then(() => next()))
    let server
    return {
      app,
      inject,
      action,
      layer: (kind, needs, layer) => app.use(step(kind, needs, layer)),
      forgivenLayer: (kind, needs, layer) =>
        void app.use(express.Router().use(step(kind, needs, layer), (_error, _req, _res, next) => next())),
      handler: (kind, needs, handler, path = '/') =>
        app.all(
          path,
          styled(kind, needs, (d, req, res, next) => handler(d, context(req, res, next))),
        ),
      errorHandler: (kind, needs, handler) =>
        app.use(
          styled(kind, needs, (d, error, req, res, next) => handler(d, context(req, res, next), error)),
        ),
      route: (needs, handler, path = '/') => app.all(path, express.json(), wrap(handler, needs)),
      plain: (handler, path = '/') => app.all(path, (req, res, next) => handler(context(req, res, next))),
      hook: (needs, hook) =>
        app.use(
          wrap(async (dependencies, c) => {
            await hook(dependencies, c)
            c.next()
          }, needs),
        ),
      plainHook: (hook) =>
        app.use(async (req, res, next) => {
          await hook(context(req, res, next))
          next()
        }),
      onError: (handler) => app.use((error, req, res, next) => handler(error, context(req, res, next))),
      compress: () => app.use(compression({ threshold: 0, filter: () => true })),
      listen() {
        server = app.listen(0, '127.0.0.1')
        return server
      },
      async close() {
        server?.close()
        await root.close({ timeoutMs: closeTimeoutMs })
      },
    }
  },
})

export const expresses = [expressHost('Express 5', express5), expressHost('Express 4', express4)]
export const hosts = [fastify, ...expresses]
