import Fastify from 'fastify'
import scopewire, { injector } from 'scopewire/fastify'
import { authenticate } from './orders.js'

export async function serve(root, noteError) {
  const { inject } = injector(root)
  const app = Fastify()
  await app.register(scopewire, { root, onError: noteError })
  app.addHook('onError', async (_request, _reply, error) => noteError(error))

  const place = inject(async ({ orders }, request, reply) => {
    const body = await orders.place(request.body)
    reply.code(201)
    return body
  })
  const onRequest = async (request) => {
    await authenticate(request.diScope)
  }
  app.post('/orders', place)
  app.post('/authenticated/orders', { onRequest }, place)

  await app.listen({ host: '127.0.0.1', port: 0 })
  return app.server
}
