import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'

const REQUEST_MS = 10_000
const DRAIN_MS = 8000

/** Serves either framework's app, so that both have the same timeouts and drain alike. */
export async function listen(app: RequestListener, host: string, port: number) {
  const server = createServer({
    requestTimeout: REQUEST_MS,
    connectionsCheckingInterval: 1000,
    // Longer than the usual 60 s of a load balancer, which must be the one to close an idle connection.
    keepAliveTimeout: 65_000,
  })
  const unanswered = new Set<ServerResponse>()
  server.on('request', (request, response) => {
    unanswered.add(response)
    response.once('close', () => {
      unanswered.delete(response)
      if (!server.listening) server.closeIdleConnections()
    })
    app(request, response)
  })

  await once(server.listen(port, host), 'listening').catch((cause) => {
    throw new Error(`HOST ${host} with PORT ${port} cannot be used`, { cause })
  })
  const bound = server.address() as AddressInfo

  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    /** Takes no new connections, lets requests in flight finish, and cuts off those that take too long. */
    async drain(): Promise<void> {
      for (const response of unanswered) if (!response.headersSent) response.setHeader('connection', 'close')
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
      await once(server.close(), 'close')
      clearTimeout(deadline)
    },
  }
}
