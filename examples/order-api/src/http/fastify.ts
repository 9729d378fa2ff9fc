import { randomUUID } from 'node:crypto'
import { maxHeaderSize, type RequestListener } from 'node:http'
import Fastify, { type FastifyReply, type FastifyRequest, LogController } from 'fastify'
import type { Logger } from 'pino'
import scopewire, { injector } from 'scopewire/fastify'
import type { AppRoot } from '../composition-root.js'
import type { Customer } from '../domain/model.js'
import { logWhenOver } from './access-log.js'
import { notJson } from './body.js'
import { docs } from './docs.js'
import { noSuchRoute, toProblem } from './problem.js'

declare module 'fastify' {
  interface FastifyRequest {
    customer?: Customer
  }
}

type ById = { Params: { id: string } }

export async function createApp(root: AppRoot, logger: Logger): Promise<RequestListener> {
  const app = Fastify({
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: () => randomUUID(),
    routerOptions: { maxParamLength: maxHeaderSize },
    frameworkErrors(error, request, reply) {
      greet(request, reply)
      sendProblem(error, request, reply)
    },
  })
  app.decorateRequest('customer')
  app.addHook('onRequest', async (request, reply) => greet(request, reply))
  app.setErrorHandler(sendProblem)
  app.setNotFoundHandler((request, reply) => sendProblem(noSuchRoute(), request, reply))
  // The controller reads the body.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (_request, _payload, done) => done(null))

  await app.register(scopewire, {
    root,
    inputs: { caller: (request) => request.customer, scopeLog: (request) => request.log },
    // The worker shares the root.
    closeRoot: false,
  })
  const { inject } = injector(root)

  const signedIn = {
    onRequest: inject(async ({ authenticate }, request) => {
      request.customer = await authenticate(request.headers.authorization)
      request.log = request.log.child({ customer: request.customer.id })
    }),
  }

  for (const { path, type, body } of docs) app.get(path, (_request, reply) => reply.type(type).send(body))
  app.get(
    '/health',
    inject(({ tx }) => tx.query('SELECT 1').then(() => ({ status: 'ok' }))),
  )
  app.get(
    '/products',
    inject(({ inventory }) => inventory.list()),
  )
  app.get(
    '/account',
    signedIn,
    inject(({ customers, customer }) => customers.account(customer.id)),
  )
  app.post(
    '/orders',
    signedIn,
    inject(async ({ orderController }, request, reply) => {
      const order = await orderController.place(request.raw)
      return reply.code(201).header('location', `/orders/${order.id}`).send(order)
    }),
  )
  app.get(
    '/orders',
    signedIn,
    inject(({ orderController }, request) => orderController.list(request.query)),
  )
  app.get<ById>(
    '/orders/:id',
    signedIn,
    inject(({ orderController }, request) => orderController.show(request.params.id)),
  )
  app.post<ById>(
    '/orders/:id/cancel',
    signedIn,
    inject(({ orderController }, request) => orderController.cancel(request.params.id)),
  )

  await app.ready()
  return app.routing
}

function greet(request: FastifyRequest, reply: FastifyReply): void {
  reply.header('x-request-id', request.id)
  logWhenOver(reply.raw, () => ({ log: request.log, route: request.routeOptions.url }))
}

function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  // Fastify refuses an unreadable Content-Type before our reader sees it.
  const cause = error instanceof Fastify.errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE ? notJson() : error
  const { status, headers, body } = toProblem(cause, request.id, request.log)
  reply.code(status).headers(headers).send(body)
}
