import type { Http2Session } from 'node:http2'
import type { Socket } from 'node:net'
import type { AwilixManager } from 'awilix-manager'
import type { FastifyInstance } from 'fastify'
import { keepsIdleConnections, servesWhileClosing } from './internals.js'
import type { FastifyHost } from './life.js'
import { disposeOnce, MAX_DELAY_MS } from './manager.js'
import type { Options } from './options.js'

// What `asyncDispose` hooks get even if requests have used up the deadline.
const GRACE_MS = 500
// How long a keep-alive client has, after the last request, to send another and get Fastify's 503 for it.
const IDLE_MS = 1000

/** Scopes drain from `preClose`, while Fastify waits for connections. Singletons go in `onClose`, after both. */
export function closeWithApp(
  app: FastifyInstance,
  host: FastifyHost,
  manager: AwilixManager,
  { disposeOnClose = true, closeRoot = disposeOnClose, closeTimeoutMs = 10_000 }: Options,
): void {
  const { server } = app
  const sessions = tracked<Http2Session>(app, 'session')
  const sockets = tracked<Socket>(app, 'connection')
  let draining: Promise<void> | undefined
  let deadline: NodeJS.Timeout | undefined
  let idleTimer: NodeJS.Timeout | undefined
  let due = 0
  const timeLeft = () => Math.min(Math.max(0, due - performance.now()), MAX_DELAY_MS)

  /**
   * Node closes only the connections that are idle as the server begins to close. One that falls idle later, or has
   * never been used, would delay the disposal of the singletons until the deadline.
   */
  function closeIdleConnections(): void {
    server.closeIdleConnections?.()
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy()
    for (const session of sessions) session.close()
  }

  function closeAllConnections(): void {
    server.closeAllConnections?.()
    for (const session of sessions) session.destroy()
  }

  async function drain(): Promise<void> {
    due = performance.now() + closeTimeoutMs
    // Fastify decides which requests get a 503 while it closes. Every request that it accepts must get a scope.
    host.admitsWhileDraining = true
    await (closeRoot ? host.drain(closeTimeoutMs) : host.drainRequests(closeTimeoutMs))
    if (!keepsIdleConnections(app)) idleTimer = setTimeout(closeIdleConnections, IDLE_MS).unref()
    deadline = setTimeout(closeAllConnections, timeLeft()).unref()
  }

  app.addHook('preClose', function startDraining(done) {
    if (servesWhileClosing(app)) {
      // An app with `return503OnClosing: false` may pause in `preClose` for its load balancer, and serves until the
      // server closes.
      const { close } = server
      server.close = (callback) => {
        server.close = close
        draining ??= drain()
        return server.close(callback)
      }
    } else draining ??= drain()
    done()
  })
  app.addHook('onClose', async function closeTheRoot() {
    draining ??= drain()
    await draining
    host.admitsWhileDraining = false
    await host.drainRequests(timeLeft())
    clearTimeout(deadline)
    clearTimeout(idleTimer)
    if (!closeRoot) return
    const logged = (err: Error) => {
      app.log.error({ err }, err.message)
      throw err
    }
    try {
      await disposeOnce(host, manager, Math.max(timeLeft(), GRACE_MS)).catch(logged)
    } finally {
      await host.close(closeTimeoutMs).catch(logged)
    }
  })
}

/** What the server has announced with `event`, and is still open. */
function tracked<Item extends Socket | Http2Session>(app: FastifyInstance, event: string): Set<Item> {
  const items = new Set<Item>()
  app.server.on(event, (item: Item) => {
    items.add(item)
    item.once('close', () => items.delete(item))
  })
  return items
}
