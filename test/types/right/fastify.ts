import type { Readable } from 'node:stream'
import { Type, type TypeBoxTypeProvider } from '@fastify/type-provider-typebox'
import websocket, { type WebSocket } from '@fastify/websocket'
import { asValue } from 'awilix'
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify'
import { pino } from 'pino'
import { compose, type Root, scoped } from 'scopewire'
import scopewire, { injector, type ScopewireOptions } from 'scopewire/fastify'
import { typeOf } from '../exact.js'
import { root } from '../root.js'
import { type Order, type OrderProcessor, type User, user } from '../shop.js'

declare module 'fastify' {
  interface FastifyRequest {
    user?: User
  }
}
type ById = { Params: { id: string } }

const app = Fastify()
await app.register(websocket)
await app.register(scopewire, {
  root,
  inputs: {
    user: (request) => request.user,
    locale: async (request, reply) => {
      typeOf(request).is<FastifyRequest>()
      typeOf(reply).is<FastifyReply>()
      return 'en'
    },
  },
  shouldCommit: (_request, reply) => reply.statusCode < 500,
  onError: (error, request) => request.log.error(error),
  closeRoot: false,
})

const options: ScopewireOptions<typeof root> = { root, inputs: { user: (request) => request.user } }
app.register(scopewire, options)
app.register(scopewire, () => options)
app.register(import('scopewire/fastify'), options)
app.register(scopewire, { root: root.override({ user: asValue(user) }) })
app.register(scopewire, { root: compose() }).after(() => {})
export const serveAny = (root: Root) => app.register(scopewire, { root })
Fastify({ http2: true }).register(scopewire, options)

export const { inject, action } = injector(root)

// Handlers
app.get(
  '/',
  inject(function ({ processor }, request, reply) {
    typeOf(processor).is<OrderProcessor>()
    typeOf(request.body).is<unknown>()
    typeOf(this.version).is<string>()
    return reply.code(201).send({ ok: true })
  }),
)
app.post<ById & { Body: Order; Reply: { id: number } }>(
  '/orders/:id',
  inject(({ processor }, request, reply) => {
    typeOf(request.params.id).is<string>()
    // @ts-expect-error: the route's reply type reaches `send`
    reply.send({ id: 'one' })
    return processor.process(request.body)
  }),
)
app.get<{ Reply: { status: 'ok' } }>(
  '/health',
  inject(async () => ({ status: 'ok' })),
)
app.get(
  '/annotated/:id',
  inject(({ user }: { user: User }, request: FastifyRequest<ById>, reply) =>
    reply.send(user.id + request.params.id),
  ),
)
app.get(
  '/whole',
  inject((dependencies) => dependencies.user, { needs: ['user'] }),
)

const typed = app.withTypeProvider<TypeBoxTypeProvider>()
const schema = { body: Type.Object({ sku: Type.String() }) }
typed.post(
  '/typed',
  { schema, preHandler: inject(async (_, request) => typeOf(request.body.sku).is<string>()) },
  inject((_, request) => typeOf(request.body.sku).is<string>()),
)
typed.get(
  '/status',
  {
    schema: { response: { 200: Type.Object({ status: Type.Literal('ok') }) } },
    onSend: inject((_, _request, _reply, payload, done) => done(null, payload)),
  },
  inject(function ({ user }) {
    this.log.info(user.id)
    return { status: 'ok' }
  }),
)
typed.route({
  method: 'POST',
  url: '/typed',
  schema,
  handler: inject((_, request) => typeOf(request.body.sku).is<string>()),
})

// Hooks, in both styles
app.addHook(
  'onRequest',
  inject(async ({ user }, request, reply) => {
    typeOf(user).is<User>()
    typeOf(request.url).is<string>()
    typeOf(reply.sent).is<boolean>()
  }),
)
app.addHook(
  'preHandler',
  inject((_, _request, _reply, done) => done()),
)
app.addHook(
  'preValidation',
  inject(({ tx }) => tx.commit()),
)
app.addHook(
  'preParsing',
  inject(async (_, _request, _reply, payload): Promise<Readable> => payload),
)
app.addHook(
  'preParsing',
  inject((_, _request, _reply, payload, done) => done(null, payload)),
)
app.addHook(
  'preSerialization',
  inject(async (_, _request, _reply, payload) => typeOf(payload).is<unknown>()),
)
app.addHook(
  'onSend',
  inject((_, _request, _reply, payload, done) => done(null, payload)),
)
app.addHook(
  'onError',
  inject(async (_, _request, _reply, error) => typeOf(error).is<FastifyError>()),
)
app.addHook(
  'onResponse',
  inject(async (_, _request, reply) => typeOf(reply.statusCode).is<number>()),
)
app.addHook(
  'onTimeout',
  inject((_, _request, _reply, done) => done()),
)
app.addHook(
  'onRequestAbort',
  inject((_, _request, done) => done()),
)
app.get<ById>(
  '/hooks/:id',
  {
    onRequest: inject((_, _request, _reply, done) => done()),
    preHandler: [inject(async (_, request) => typeOf(request.params.id).is<string>())],
    onSend: inject(async (_, _request, _reply, payload) => payload),
    errorHandler: inject((_, error) => typeOf(error).is<FastifyError>()),
  },
  () => 'ok',
)
// Whatever Fastify gives a plain error handler, which differs between its releases.
app.setErrorHandler((plain) => {
  app.setErrorHandler(
    inject((_, error, _request, reply) => {
      typeOf(error).is<typeof plain>()
      return reply.code(500).send()
    }),
  )
})
app.setErrorHandler(inject((_, error: FastifyError, _request, reply) => reply.send(error.code)))
app.setNotFoundHandler(inject((_, request, reply) => reply.code(404).send(request.url)))

// Declared apart from any route, and used on an app with its own logger.
export const signedIn = inject(async ({ user }, request, reply) => reply.header(user.id, request.url))
export const withDone = inject((_, _request, _reply, done) => done())
Fastify({ loggerInstance: pino() })
  .get(
    '/',
    inject(function () {
      typeOf(this.log.msgPrefix).is<string | undefined>()
    }),
  )
  .get(
    '/user',
    inject(({ user }) => user),
  )
  .get<ById>('/:id', { preHandler: [signedIn, withDone] }, signedIn)
  .addHook('onRequest', signedIn)
  .addHook('onRequest', withDone)

app.get(
  '/socket',
  { websocket: true },
  inject(({ user }, socket, request) => {
    typeOf(socket).is<WebSocket>()
    socket.send(user.id + request.url)
  }),
)
app.get(
  '/not-a-socket',
  { config: {} },
  inject((_, request) => typeOf(request.body).is<unknown>()),
)

declare class Controller {
  show(request: FastifyRequest<ById>, reply: FastifyReply): Promise<Order>
  inOwnWords(request: { params: { id: string } }): Order
  list: () => Promise<Order[]>
}
const controllers = injector(compose({ orders: scoped(Controller) }))
app.get('/orders/:id', controllers.action('orders', 'show'))
app.get<{ Reply: Order }>('/orders/:id', controllers.action('orders', 'inOwnWords'))
app.get('/orders', { preHandler: controllers.action('orders', 'list') }, controllers.action('orders', 'list'))
app.addHook('preHandler', controllers.action('orders', 'show'))
