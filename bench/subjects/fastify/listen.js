/** Adds the route that resolves nothing, listens, and gives the port. */
export async function listen(app) {
  app.get('/empty', async () => ({ ok: true }))
  await app.listen({ host: '127.0.0.1', port: 0 })
  return { port: app.server.address().port }
}
