import { randomUUID } from 'node:crypto'
import type { RequestListener } from 'node:http'
import express, { type ErrorRequestHandler } from 'express'
import type { Logger } from 'pino'
import { injector, scopePerRequest } from 'scopewire/express'
import type { AppRoot } from '../composition-root.js'
import type { Customer } from '../domain/model.js'
import { logWhenOver } from './access-log.js'
import { docs } from './docs.js'
import { noSuchRoute, toProblem } from './problem.js'

declare global {
  namespace Express {
    interface Request {
      id: string
      log: Logger
      customer?: Customer
    }
  }
}

export function createApp(root: AppRoot, logger: Logger): RequestListener {
  // As Fastify has them.
  const app = express().enable('strict routing').enable('case sensitive routing')
  app.disable('x-powered-by').disable('etag')

  app.use((req, res, next) => {
    req.id = randomUUID()
    req.log = logger.child({ requestId: req.id })
    res.set('x-request-id', req.id)
    logWhenOver(res, () => ({ log: req.log, route: req.route?.path }))
    next()
  })

  app.use(scopePerRequest(root, { inputs: { caller: (req) => req.customer, scopeLog: (req) => req.log } }))
  const { inject } = injector(root)

  const signedIn = inject(async ({ authenticate }, req, _res, next) => {
    req.customer = await authenticate(req.headers.authorization)
    req.log = req.log.child({ customer: req.customer.id })
    next()
  })

  for (const { path, type, body } of docs) app.get(path, (_req, res) => res.type(type).send(body))
  app.get(
    '/health',
    inject(({ tx }, _req, res) => tx.query('SELECT 1').then(() => res.json({ status: 'ok' }))),
  )
  app.get(
    '/products',
    inject(async ({ inventory }, _req, res) => res.json(await inventory.list())),
  )
  app.get(
    '/account',
    signedIn,
    inject(async ({ customers, customer }, _req, res) => res.json(await customers.account(customer.id))),
  )
  app.post(
    '/orders',
    signedIn,
    inject(async ({ orderController }, req, res) => {
      const order = await orderController.place(req)
      res.status(201).location(`/orders/${order.id}`).json(order)
    }),
  )
  app.get(
    '/orders',
    signedIn,
    inject(async ({ orderController }, req, res) => res.json(await orderController.list(req.query))),
  )
  app.get(
    '/orders/:id',
    signedIn,
    inject(async ({ orderController }, req, res) => res.json(await orderController.show(req.params.id))),
  )
  app.post(
    '/orders/:id/cancel',
    signedIn,
    inject(async ({ orderController }, req, res) => res.json(await orderController.cancel(req.params.id))),
  )

  app.use((_req, _res, next) => next(noSuchRoute()))
  app.use(sendProblem)
  return app
}

const sendProblem: ErrorRequestHandler = (error, req, res, next) => {
  if (res.headersSent) return next(error)
  const { status, headers, body } = toProblem(error, req.id, req.log)
  res.status(status).set(headers).send(body)
}
