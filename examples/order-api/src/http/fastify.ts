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
import { charsetOf, checkBodyHeaders, notJson } from './body.js'
import { about, docs } from './docs.js'
import { LIMITS, TIMEOUTS } from './limits.js'
import * as api from './operations.js'
import { invalidPart, noSuchRoute, toResponse } from './problem.js'

declare module 'fastify' {
  interface FastifyRequest {
    customer?: Customer
  }
}

/** A client may put its key anywhere in a request, so the log gets only the method and the route's pattern. */
const withoutSecrets = {
  serializers: { req: ({ method, routeOptions }: FastifyRequest) => ({ method, route: routeOptions?.url }) },
  redact: ['err.rawPacket'],
}

export async function serve(root: AppRoot, logger: Logger, address: { host: string; port: number }) {
  const app = Fastify({
    ...TIMEOUTS,
    http: TIMEOUTS,
    bodyLimit: LIMITS.bodyBytes,
    loggerInstance: logger.child({}, withoutSecrets),
    logController: new LogController({ requestIdLogLabel: 'requestId' }),
    genReqId: () => randomUUID(),
    routerOptions: { maxParamLength: maxHeaderSize },
    // Fastify's own 503 would skip the error handler, and so not be a problem detail.
    return503OnClosing: false,
    frameworkErrors: sendProblem,
    schemaErrorFormatter: ([first], part) =>
      invalidPart(part, (first as RequestValidationError).params.error),
  }).withTypeProvider<FastifyZodOpenApiTypeProvider>()

  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
  // A route that does not exist is a 404 even if its body cannot be parsed.
  app.setErrorHandler((error, request, reply) =>
    sendProblem(request.is404 ? noSuchRoute() : error, request, reply),
  )
  app.setNotFoundHandler((request, reply) => sendProblem(noSuchRoute(), request, reply))
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, parseJson)
  app.decorateRequest('customer')
  app.addHook('onRequest', async (request, reply) => void reply.header('x-request-id', request.id))

  await app.register(fastifyZodOpenApiPlugin)
  await app.register(swagger, { openapi: about, ...fastifyZodOpenApiTransformers })
  await app.register(scopewire, {
    root,
    inputs: { caller: (request) => request.customer, scopeLog: (request) => request.log },
    closeTimeoutMs: LIMITS.drainMs,
  })
  const { inject, action } = injector(root)

  const signIn = inject(async ({ authenticate }, request, reply) => {
    request.customer = await authenticate(request.headers.authorization)
    request.log = reply.log = request.log.child({ customer: request.customer.id })
  })

  app.get(
    '/health',
    { schema: api.checkHealth },
    inject(({ tx }) => tx.query('SELECT 1').then(() => ({ status: 'ok' as const }))),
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
  app.post(
    '/orders',
    { schema: api.placeOrder, onRequest: signIn, preParsing: async (req) => checkBodyHeaders(req.headers) },
    action('orderController', 'place'),
  )

  await app.register(async (cancelling) => {
    // This route takes no body, but clients label an empty one as JSON or a form, which Fastify would refuse.
    cancelling.removeAllContentTypeParsers()
    cancelling.addContentTypeParser('*', async () => undefined)
    const options = { schema: api.cancelOrder, onRequest: signIn }
    cancelling.post('/orders/:id/cancel', options, action('orderController', 'cancel'))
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

/** As Fastify's own JSON parser, but it reads UTF-16 too, and says where a body goes wrong. */
async function parseJson(_request: FastifyRequest, body: Buffer): Promise<unknown> {
  try {
    return JSON.parse(new TextDecoder(charsetOf(body)).decode(body))
  } catch (error) {
    throw notJson(error as Error)
  }
}

function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, headers, body } = toResponse(error, request.id, request.log)
  // Fastify would hang up on an oversized body, and a client that is still sending would miss the answer.
  if (status === 413) reply.removeHeader('connection')
  reply.code(status).headers(headers).send(body)
}
