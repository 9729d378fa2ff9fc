import Fastify from 'fastify'
import scopewire from 'scopewire/fastify'
import { root } from '../root.js'

await Fastify().register(scopewire, {
  root,
  inputs: {
    // error: Type 'string' is not assignable to type
    user: (request) => request.url,
  },
})
