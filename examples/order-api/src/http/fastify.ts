import { randomUUID } from 'node:crypto'
import { maxHeaderSize } from 'node:http'
import swagger from '@fastify/swagger'
import Fastify, { type FastifyReply, type FastifyRequest, LogController } from 'fastify'
import {
  type FastifyZodOpenApiTypeProvider,
  fastifyZodOpenApiPlugin,
  fastifyZodOpenApiTransformers,
  type RequestValidationError,
  serializerCompiler,
  validatorCompiler,
} from 'fastify-zod-openapi'
import type { Logger } from 'pino'
import scopewire, { injector } from 'scopewire/fastify'
import type { AppRoot } from '../composition-root.js'
import type { Customer } from '../domain/model.js'
import { accessFields, accessMessage } from './access-log.js'
import { charsetOf, checkBodyHeaders, unreadableBody } from './body.js'
import { about, docs } from './docs.js'
import { LIMITS, TIMEOUTS } from './limits.js'
import * as api from './operations.js'
import { invalidPart, refusals, toResponse } from './problem.js'

declare module 'fastify' {
  interface FastifyRequest {
    customer?: Customer
  }
}

export async function serve(root: AppRoot, logger: Logger, address: { host: string; port: number }) {
  const app = Fastify({
    ...TIMEOUTS,
    http: TIMEOUTS,
    bodyLimit: LIMITS.bodyBytes,
    loggerInstance: logger,
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: () => randomUUID(),
    routerOptions: { maxParamLength: maxHeaderSize },
    // The plugin's 503 goes through the error handler, and Fastify's own does not.
    return503OnClosing: false,
    frameworkErrors(error, request, reply) {
      logWhenOver(request, reply)
      sendProblem(error, request, reply)
    },
    schemaErrorFormatter: (errors, part) =>
      invalidPart(
        part,
        (errors as RequestValidationError[]).map(({ params }) => params.issue),
      ),
  }).withTypeProvider<FastifyZodOpenApiTypeProvider>()

  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
  app.setErrorHandler(sendProblem)
  app.setNotFoundHandler((request, reply) => sendProblem(refusals.noSuchRoute(), request, reply))
  app.decorateRequest('customer')
  app.addHook('onRequest', async (request, reply) => {
    reply.header('x-request-id', request.id)
    logWhenOver(request, reply)
  })

  await app.register(fastifyZodOpenApiPlugin)
  await app.register(swagger, { openapi: about, ...fastifyZodOpenApiTransformers })
  await app.register(scopewire, {
    root,
    inputs: { caller: (request) => request.customer, scopeLog: (request) => request.log },
    closeTimeoutMs: LIMITS.drainMs,
  })
  const { inject, action } = injector(root)

  const signIn = inject(async ({ authenticate }, request) => {
    request.customer = await authenticate(request.headers.authorization)
    request.log = request.log.child({ customer: request.customer.id })
  })

  app.get(
    '/health',
    { schema: api.checkHealth },
    inject(async ({ tx }) => {
      await tx.query('SELECT 1')
      return { status: 'ok' }
    }),
  )
  app.get(
    '/products',
    { schema: api.listProducts },
    inject(({ inventory }) => inventory.list()),
  )
  app.get(
    '/account',
    { schema: api.showAccount, onRequest: signIn },
    inject(({ customers, customer }) => customers.account(customer.id)),
  )
  app.get('/orders', { schema: api.listOrders, onRequest: signIn }, action('orderController', 'list'))
  app.get('/orders/:id', { schema: api.showOrder, onRequest: signIn }, action('orderController', 'show'))

  await app.register(async (placing) => {
    const parseJson = placing.getDefaultJsonParser('error', 'error')
    placing.addContentTypeParser<Buffer>(
      'application/json',
      { parseAs: 'buffer' },
      (request, bytes, done) => {
        const text = new TextDecoder(charsetOf(bytes)).decode(bytes)
        parseJson(request, text, (error, body) => done(error && unreadableBody(), body))
      },
    )
    placing.addHook('preParsing', async (request) => checkBodyHeaders(request.headers))
    placing.post('/orders', { schema: api.placeOrder, onRequest: signIn }, action('orderController', 'place'))
  })

  await app.register(async (cancelling) => {
    // This route takes no body, but clients label an empty one as JSON or a form, which Fastify would refuse.
    cancelling.addContentTypeParser(['application/json', 'text/plain', '*'], (_request, _payload, done) =>
      done(null),
    )
    cancelling.post(
      '/orders/:id/cancel',
      { schema: api.cancelOrder, onRequest: signIn },
      action('orderController', 'cancel'),
    )
  })

  const hidden = { schema: { hide: true } }
  app.get('/', hidden, (_request, reply) => reply.redirect('/docs'))
  app.get('/openapi.json', hidden, () => app.swagger())
  for (const { path, type, body } of docs)
    app.get(path, hidden, (_request, reply) => reply.type(type).send(body))

  await app.listen(address)
  // The plugin waits for the requests in flight, then closes the root.
  return { server: app.server, close: () => app.close() }
}

/** Not an `onResponse` hook, which is skipped when the client leaves first. */
function logWhenOver(request: FastifyRequest, reply: FastifyReply): void {
  reply.raw.once('close', () => {
    const fields = accessFields(reply.raw, request.routeOptions.url)
    request.log.info({ ...fields, ms: Math.round(reply.elapsedTime) }, accessMessage(reply.raw))
  })
}

function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, headers, body } = toResponse(error, request.id, request.log)
  // Fastify would hang up on an oversized body, and a client that is still sending would miss the answer.
  if (status === 413) reply.removeHeader('connection')
  reply.code(status).headers(headers).send(body)
}
