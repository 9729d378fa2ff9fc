import Fastify from 'fastify'
import scopewire from 'scopewire/fastify'
import { root } from '../root.js'

await Fastify().register(scopewire, {
  root,
  // error: Property 'user' is missing
  inputs: { locale: () => 'en' },
})

// error: Property 'inputs' is missing
await Fastify().register(scopewire, { root })
