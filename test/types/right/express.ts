import express, {
  type ErrorRequestHandler,
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
} from 'express'
import { compose, scoped } from 'scopewire'
import { injector, scopePerRequest } from 'scopewire/express'
import { typeOf } from '../exact.js'
import { root } from '../root.js'
import type { Order, OrderProcessor, User } from '../shop.js'

declare global {
  namespace Express {
    interface Request {
      user?: User
    }
  }
}

const app = express()
app.use(scopePerRequest(compose()))
app.use(
  scopePerRequest(root, {
    inputs: {
      user: (req) => req.user,
      locale: async (req, res) => {
        typeOf(req).is<Request>()
        typeOf(res).is<Response>()
        return 'en'
      },
    },
    shouldCommit: (_req, res) => res.statusCode < 500,
  }),
)

export const { inject, action } = injector(root)

app.post(
  '/orders/:id',
  inject(async ({ processor }, req, res, next) => {
    typeOf(processor).is<OrderProcessor>()
    typeOf(req.params.id).is<string>()
    typeOf(next).is<NextFunction>()
    // @ts-expect-error: the path has no such parameter
    req.params.sku
    res.json(await processor.process(req.body))
  }),
)
app.post<{ id: string }, { sku: string }, Order>(
  '/orders/:id',
  inject((_, req, res) => res.json({ sku: req.body.sku })),
)
app.post(
  '/annotated/:id',
  inject((_, req: Request<{ id: string }, unknown, Order>, res) => res.json(req.body.sku)),
)
express
  .Router()
  .route('/orders/:id')
  .get(inject((_, req) => typeOf(req.params.id).is<string>()))

const signedIn = inject(({ user }, req, _res, next) => {
  req.user = user
  next()
})
export const handler: RequestHandler = signedIn
app.use(signedIn)
app.use(inject((_, req) => typeOf(req.url).is<string>()))
app.use('/api', [
  inject((_, req, res) => {
    typeOf(req.url).is<string>()
    typeOf(res.headersSent).is<boolean>()
  }),
])
app.get(
  '/after-middleware/:id',
  express.json(),
  signedIn,
  inject((_, req, res) => res.json(req.params.id)),
)

app.use(
  inject(({ user }, error, req, res, next) => {
    typeOf(user).is<User>()
    typeOf(error).is<unknown>()
    typeOf(req).is<Request>()
    typeOf(res).is<Response>()
    next(error)
  }),
)
app.use(inject((_, error: Error, _req, res, _next) => res.status(500).send(error.message)))
export const onError: ErrorRequestHandler = inject((_, _error, _req, res, _next) => res.sendStatus(500))
app.param(
  'id',
  inject((_, _req: Request, _res: Response, next: NextFunction, id: string) => next(id)),
)

declare class Controller {
  show(req: Request<{ id: string }>, res: Response): Promise<void>
}
app.get('/orders/:id', injector(compose({ orders: scoped(Controller) })).action('orders', 'show'))
