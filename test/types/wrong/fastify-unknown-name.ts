import Fastify from 'fastify'
import { injector } from 'scopewire/fastify'
import { root } from '../root.js'

Fastify().get(
  '/',
  // error: Property 'orders' does not exist
  injector(root).inject(({ orders }) => orders),
)
