// A feature file that the root imports, and that has the root's type for its routes.
import { Router } from 'express'
import type { FastifyInstance } from 'fastify'
import { type AfterCommit, type CradleOf, type Owned, type Provider, scoped, singleton } from 'scopewire'
import * as onExpress from 'scopewire/express'
import { injector } from 'scopewire/fastify'
import { typeOf } from '../../exact.js'
import type { root } from './root.js'

export declare class Posts {
  constructor(dependencies: { afterCommit: AfterCommit })
  list(): string[]
}
export declare class Digest {
  constructor(dependencies: {
    withPosts: Owned<Posts>
    currentUser: Provider<{ id: string }>
    maybeUser: Provider<{ id: string } | undefined>
  })
}

export const posts = { posts: scoped(Posts), digest: singleton(Digest) }

declare const services: CradleOf<typeof root>
typeOf(services.afterCommit).is<AfterCommit>()
typeOf(services.withPosts).is<Owned<Posts>>()
typeOf(services.currentUser).is<Provider<{ id: string }>>()

const { inject, action } = injector<typeof root>()

export async function routes(app: FastifyInstance) {
  app.get(
    '/',
    inject(({ posts }) => typeOf(posts).is<Posts>()),
  )
  app.get('/all', action('posts', 'list'))
}

export const router: Router = Router().get(
  '/',
  onExpress.injector<typeof root>().inject(({ posts }) => typeOf(posts).is<Posts>()),
)
