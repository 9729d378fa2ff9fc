// Schemas written in the route's options, where each is a generic call of its own.
import { Type, type TypeBoxTypeProvider } from '@fastify/type-provider-typebox'
import Fastify, { type FastifyReply, type FastifyRequest, type RouteHandler } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { pino } from 'pino'
import { compose, scoped } from 'scopewire'
import { injector } from 'scopewire/fastify'
import { z } from 'zod'
import { typeOf } from '../exact.js'

declare class Prices {
  quote(request: { body: { n: number } }): Promise<{ total: number }>
  sends(request: unknown, reply: { send(body: unknown): unknown }): Promise<unknown>
  raw(request: FastifyRequest, reply: FastifyReply): Promise<void>
}
const { inject, action } = injector(compose({ rate: scoped(() => 2), prices: scoped(Prices) }))

const zod = Fastify({ loggerInstance: pino() }).withTypeProvider<ZodTypeProvider>()
zod.post(
  '/:id',
  {
    schema: {
      params: z.object({ id: z.string() }),
      querystring: z.object({ dry: z.boolean() }),
      body: z.object({ n: z.number() }),
      response: { 200: z.object({ status: z.literal('ok') }) },
    },
    onRequest: inject((_, _request, _reply, done) => done()),
    preHandler: [inject(async (_, request) => request.url)],
    onSend: inject((_, _request, _reply, payload, done) => done(null, payload)),
    onRequestAbort: inject((_, _request, done) => done()),
    errorHandler: inject((_, error, request) => request.log.error(error.code)),
  },
  inject(async function ({ rate }, request, reply) {
    typeOf(rate).is<number>()
    typeOf(request.params.id).is<string>()
    typeOf(request.query.dry).is<boolean>()
    typeOf(request.body.n).is<number>()
    typeOf(this.log.msgPrefix).is<string | undefined>()
    // @ts-expect-error: the response schema reaches `send`
    reply.send({ status: 'bad' })
    return { status: 'ok' }
  }),
)
zod.post(
  '/',
  { schema: { body: z.object({ n: z.number() }) }, config: { limit: 5 } },
  inject((_, request) => request.body.n < request.routeOptions.config.limit),
)
// A hook in the same object as the schema is typed by it only if the schema is made beforehand.
const body = z.object({ n: z.number() })
zod.post(
  '/',
  {
    schema: { body },
    preHandler: inject(async (_, request) => typeOf(request.body.n).is<number>()),
    errorHandler: inject((_, _error, request) => typeOf(request.body.n).is<number>()),
  },
  inject((_, request) => typeOf(request.body.n).is<number>()),
)
zod.route({
  method: 'POST',
  url: '/',
  schema: { body: z.object({ n: z.number() }) },
  handler: inject(({ rate }, request) => rate * request.body.n),
})
zod.post('/', {
  schema: { body: z.object({ n: z.number() }) },
  handler: inject(({ rate }, request) => rate * request.body.n, { needs: ['rate'] }),
})

const box = Fastify().withTypeProvider<TypeBoxTypeProvider>()
box.post(
  '/',
  { schema: { body: Type.Object({ n: Type.Number() }) } },
  inject((_, request) => typeOf(request.body.n).is<number>()),
)
box.post(
  '/',
  { schema: { body: Type.Object({ n: Type.Number() }) } },
  inject(({ rate }: { rate: number }, request: FastifyRequest, reply) => reply.send(rate + request.url)),
)

// A schema with no type provider leaves the types to the handler's annotation.
Fastify().get(
  '/:id',
  { schema: { params: { type: 'object' } } },
  inject((_, request: FastifyRequest<{ Params: { id: string } }>, reply) => reply.send(request.params.id)),
)

const reply = { 200: z.object({ total: z.number() }) }
zod.post('/', { schema: { body: z.object({ n: z.number() }), response: reply } }, action('prices', 'quote'))
zod.post('/', { schema: { body: z.object({ n: z.number() }) } }, action('prices', 'raw'))
box.post(
  '/',
  { schema: { response: { 200: Type.Object({ total: Type.Number() }) } } },
  action('prices', 'quote'),
)
zod.get('/', { schema: { response: reply } }, action('prices', 'sends'))

// A handler that returns a generic call, whose type arguments are inferred from the response.
zod.get(
  '/',
  { schema: { response: { 200: z.object({ status: z.literal('ok') }) } } },
  inject(({ prices }) => prices.sends(1, { send() {} }).then(() => ({ status: 'ok' as const }))),
)
zod.get(
  '/',
  { schema: { response: { 200: z.array(z.object({ status: z.literal('ok') })) } } },
  inject(async () => [{ status: 'ok' }]),
)

type ByStatus = { 200: { status: 'ok' }; '4xx': { error: 'no' } }
// In Fastify 5.0, no handler may return the body of a single status.
type Reply =
  (() => ByStatus[200]) extends RouteHandler<{ Reply: ByStatus }> ? ByStatus : ByStatus[keyof ByStatus]
Fastify().get<{ Reply: Reply }>(
  '/',
  inject(async ({ rate }) => (rate ? { status: 'ok' } : { error: 'no' })),
)
