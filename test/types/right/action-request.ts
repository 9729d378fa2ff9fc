import express, { type Request, Router } from 'express'
import Fastify, { type FastifyRequest } from 'fastify'
import type { ZodTypeProvider } from 'fastify-type-provider-zod'
import { compose, scoped } from 'scopewire'
import * as onExpress from 'scopewire/express'
import { injector } from 'scopewire/fastify'
import { z } from 'zod'

declare class Articles {
  create(request: { body: { title: string } }): void
  show(request: FastifyRequest<{ Params: { id: string } }>): void
  list(request: { query: { limit: number }; user: { id: string } }): void
  sign(request: { headers: { authorization: string; 'x-version'?: string } }): void
  comment(req: Request<{ postId: string; id: string }>): void
}
const root = compose({ articles: scoped(Articles) })
const { action } = injector(root)
const app = Fastify().withTypeProvider<ZodTypeProvider>()

// The route gives at least what the method asks for.
app.post<{ Body: { title: 'a' | 'b'; draft: boolean } }>('/', action('articles', 'create'))
app.post('/', { schema: { body: z.looseObject({ title: z.string() }) } }, action('articles', 'create'))
app.get('/', { schema: { querystring: z.object({ limit: z.coerce.number() }) } }, action('articles', 'list'))
app.get<{ Params: { id: string }; Querystring: { full: boolean } }>('/:id', action('articles', 'show'))

// The route says nothing of that part, which a JSON schema or a hook may have checked.
app.post('/', action('articles', 'create'))
Fastify().get('/:id', { schema: { params: { type: 'object' } } }, action('articles', 'show'))
app.get('/', action('articles', 'sign'))

const forExpress = onExpress.injector(root).action
express().post('/', forExpress('articles', 'create'))
express().get('/', forExpress('articles', 'list'), forExpress('articles', 'sign'))
express().get<object, unknown, unknown, { full: boolean }>('/', forExpress('articles', 'create'))
// A parent router's parameters are not in the path.
Router({ mergeParams: true }).get('/:id', forExpress('articles', 'comment'))
Router({ mergeParams: true }).route('/:id').get(forExpress('articles', 'comment'))

export const create = action('articles', 'create')
