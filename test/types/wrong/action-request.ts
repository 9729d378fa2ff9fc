import express, { type Request } from 'express'
import Fastify, { type FastifyRequest } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { compose, scoped } from 'scopewire'
import * as onExpress from 'scopewire/express'
import { injector } from 'scopewire/fastify'
import { z } from 'zod'

declare class Articles {
  create(request: { body: { title: number } }): void
  show(request: FastifyRequest<{ Params: { id: string } }>): void
  list(request: { query: { limit: number } }): void
  sign(request: { headers: { 'x-version': number } }): void
  update(req: Request<{ id: string }, unknown, { title: number }>): void
}
const root = compose({ articles: scoped(Articles) })
const { action } = injector(root)
const app = Fastify().withTypeProvider<ZodTypeProvider>()

// error: Type 'string' is not assignable to type 'number'
app.post<{ Body: { title: string } }>('/', {}, action('articles', 'create'))
// error: Type 'string' is not assignable to type 'number'
app.post('/', { schema: { body: z.object({ title: z.string() }) } }, action('articles', 'create'))
// error: Property 'id' is missing
app.post<{ Params: { slug: string } }>('/:slug', {}, action('articles', 'show'))
// error: Type 'undefined' is not assignable to type 'number'
app.post<{ Querystring: { limit: number | undefined } }>('/', {}, action('articles', 'list'))
// error: Type 'string' is not assignable to type 'number'
app.post<{ Headers: { 'x-version': string } }>('/', {}, action('articles', 'sign'))
// error: Type 'string' is not assignable to type 'number'
app.post<{ Body: { title: string } }>('/', { preHandler: action('articles', 'create') }, () => '')
app.route<{ Body: { title: string } }>({
  method: 'POST',
  url: '/',
  // error: Type 'string' is not assignable to type 'number'
  handler: action('articles', 'create'),
})

const forExpress = onExpress.injector(root).action
// error: Type 'string' is not assignable to type 'number'
express().post<{ id: string }, unknown, { title: string }>('/:id', forExpress('articles', 'create'))
// error: Type 'string' is not assignable to type 'number'
express().put<{ id: string }, unknown, { title: string }>('/:id', forExpress('articles', 'update'))
// error: Property 'id' is missing
express().put<{ slug: string }>('/:slug', forExpress('articles', 'update'))
