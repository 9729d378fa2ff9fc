import Fastify from 'fastify'
import scopewire from 'scopewire/fastify'

// error: Property 'root' is missing
await Fastify().register(scopewire, { closeRoot: false })
