import Fastify, { type FastifyPluginAsync } from 'fastify'
import 'scopewire/fastify'

declare const limiter: FastifyPluginAsync<{ max: number }>

// Our overload of `register` must neither accept this nor change what is said about it.
// error: Type 'string' is not assignable to type 'number'
await Fastify().register(limiter, { max: 'ten' })
