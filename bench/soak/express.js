import { once } from 'node:events'
import { pipeline } from 'node:stream/promises'
import express from 'express'
import { injector, scopePerRequest } from 'scopewire/express'
import { authenticate } from './orders.js'

export async function serve(root, noteError) {
  await root.start()
  const { inject } = injector(root)
  const app = express()
  app.use(scopePerRequest(root, { onError: noteError }))

  const place = inject(async ({ orders }, req, res) => {
    // express.json() skips a request whose client has already left.
    if (!req.body) return void res.sendStatus(400)
    const body = await orders.place(req.body)
    res.status(201)
    if (typeof body === 'string') res.send(body)
    else await pipeline(body, res)
  })
  const early = async (req, _res, next) => {
    await authenticate(req.container)
    next()
  }
  app.post('/orders', express.json(), place)
  app.post('/authenticated/orders', early, express.json(), place)
  app.use((error, _req, res, _next) => {
    noteError(error)
    if (res.headersSent) res.destroy()
    else res.sendStatus(500)
  })

  const server = app.listen(0, '127.0.0.1')
  // Node's 5 s could close a connection just as a client reuses it after a pause.
  server.keepAliveTimeout = 72_000
  await once(server, 'listening')
  return server
}
