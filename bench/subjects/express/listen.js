import { once } from 'node:events'

/** Adds the route that resolves nothing, listens, and gives the port. */
export async function listen(app) {
  app.get('/empty', async (_req, res) => {
    res.json({ ok: true })
  })
  const server = app.listen(0, '127.0.0.1')
  // Fastify's default. Node's 5 s would close connections while other subjects warm up.
  server.keepAliveTimeout = 72_000
  await once(server, 'listening')
  return { port: server.address().port }
}
