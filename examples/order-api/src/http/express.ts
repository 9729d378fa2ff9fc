import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import express, { type ErrorRequestHandler, type Request, type RequestHandler } from 'express'
import type { Logger } from 'pino'
import { pinoHttp } from 'pino-http'
import { injector, scopePerRequest } from 'scopewire/express'
import type { AppRoot } from '../composition-root.js'
import type { Customer } from '../domain/model.js'
import { charsetOf, checkBodyHeaders, notJson } from './body.js'
import { docs } from './docs.js'
import { openapi } from './express-openapi.js'
import { LIMITS, TIMEOUTS } from './limits.js'
import * as api from './operations.js'
import { invalidPart, noSuchRoute, toResponse } from './problem.js'

declare global {
  namespace Express {
    interface Request {
      customer?: Customer
    }
  }
}

export async function serve(root: AppRoot, logger: Logger, { host, port }: { host: string; port: number }) {
  const { inject, action } = injector(root)

  const signIn = inject(async ({ authenticate }, req, _res, next) => {
    req.customer = await authenticate(req.headers.authorization)
    req.log = req.log.child({ customer: req.customer.id })
    next()
  })

  const json = [detectCharset, express.json({ limit: LIMITS.bodyBytes })]
  const router = express.Router({ strict: true, caseSensitive: true })
  router.get(
    '/health',
    inject(({ tx }, _req, res) => tx.query('SELECT 1').then(() => res.json({ status: 'ok' }))),
  )
  router.get(
    '/products',
    inject(async ({ inventory }, _req, res) => res.json(await inventory.list())),
  )
  router.get(
    '/account',
    signIn,
    inject(async ({ customers, customer }, _req, res) => res.json(await customers.account(customer.id))),
  )
  router.get('/orders', signIn, validate(api.listOrders), action('orderController', 'list'))
  router.get('/orders/:id', signIn, validate(api.showOrder), action('orderController', 'show'))
  router.post('/orders', signIn, json, validate(api.placeOrder), action('orderController', 'place'))
  router.post('/orders/:id/cancel', signIn, validate(api.cancelOrder), action('orderController', 'cancel'))

  router.get('/', (_req, res) => res.redirect('/docs'))
  router.get('/openapi.json', (_req, res) => res.json(openapi))
  for (const { path, type, body } of docs) router.get(path, (_req, res) => res.type(type).send(body))

  const app = express().disable('x-powered-by').disable('etag')
  app.use(logRequests(logger))
  app.use(scopePerRequest(root, { inputs: { caller: (req) => req.customer, scopeLog: (req) => req.log } }))
  app.use(router)
  app.use((_req, _res, next) => next(noSuchRoute()))
  app.use(sendProblem)

  const server = Object.assign(app.listen(port, host), TIMEOUTS, { headersTimeout: TIMEOUTS.requestTimeout })
  await once(server, 'listening')
  return {
    server,
    async close() {
      server.close()
      // The root waits for the requests in flight, so the connections that remain are idle or overdue.
      await root.close({ timeoutMs: LIMITS.drainMs }).finally(() => server.closeAllConnections())
    },
  }
}

const logRequests = (logger: Logger) =>
  pinoHttp<Request>({
    logger,
    genReqId(_req, res) {
      const id = randomUUID()
      res.setHeader('x-request-id', id)
      return id
    },
    customAttributeKeys: { reqId: 'requestId' },
    // A client may put its key in the URL or a header, so the log gets the route's pattern instead.
    quietReqLogger: true,
    quietResLogger: true,
    serializers: { res: ({ statusCode }) => ({ statusCode }) },
    customProps: ({ method, route, customer }) => ({ method, route: route?.path, customer: customer?.id }),
  })

/** `express.json()` takes the charset from the header alone, so this puts the body's real one there. */
const detectCharset: RequestHandler = async (req, _res, next) => {
  checkBodyHeaders(req.headers)
  if (req.readable && !req.complete) await once(req, 'readable')
  const firstByte = req.read(1)
  if (firstByte) req.unshift(firstByte)
  req.headers['content-type'] = `application/json; charset=${charsetOf(firstByte)}`
  next()
}

/** Replaces each part of the request with its parsed value, as Fastify does. */
function validate({ params, body, querystring: query, headers }: api.RequestSchemas): RequestHandler {
  return (req, _res, next) => {
    for (const [part, schema] of Object.entries({ params, body, query, headers })) {
      if (!schema) continue
      const { data, error } = schema.safeParse(req[part as keyof Request])
      if (error) throw invalidPart(part, error)
      // Not an assignment, since `req.query` is a getter.
      Object.defineProperty(req, part, { value: data, writable: true })
    }
    next()
  }
}

const sendProblem: ErrorRequestHandler = (error, req, res, next) => {
  if (res.headersSent) return next(error)
  const cause = error?.type === 'entity.parse.failed' ? notJson(error) : error
  const { status, headers, body } = toResponse(cause, String(req.id), req.log)
  res.status(status).set(headers).json(body)
}
