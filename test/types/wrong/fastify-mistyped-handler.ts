import Fastify from 'fastify'
import { injector } from 'scopewire/fastify'
import { root } from '../root.js'

const { inject } = injector(root)

// error: Types of property 'user' are incompatible
inject(({ user }: { user: number }) => user)

Fastify().get<{ Reply: { id: number } }>(
  '/',
  // error: No overload matches this call
  inject(({ user }) => user),
)
