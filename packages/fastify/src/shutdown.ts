import type { Http2Session } from 'node:http2'
import type { AwilixManager } from 'awilix-manager'
import type { FastifyInstance } from 'fastify'
import type { FastifyHost } from './life.js'
import type { Options } from './options.js'

const MAX_DELAY_MS = 2 ** 31 - 1

/** Scopes drain from `preClose`, while Fastify waits for connections. Singletons go in `onClose`, after both. */
export function closeWithApp(
  app: FastifyInstance,
  host: FastifyHost,
  manager: AwilixManager,
  { disposeOnClose = true, closeRoot = disposeOnClose, closeTimeoutMs = 10_000 }: Options,
): void {
  let draining: Promise<void> | undefined
  let deadline: NodeJS.Timeout | undefined

  const sessions = new Set<Http2Session>()
  app.server.on('session', (session: Http2Session) => {
    sessions.add(session.once('close', () => sessions.delete(session)))
  })

  function closeAllConnections(): void {
    app.server.closeAllConnections?.()
    for (const session of sessions) session.destroy()
  }

  async function drain(): Promise<void> {
    const due = performance.now() + closeTimeoutMs
    await (closeRoot ? host.drain(closeTimeoutMs) : host.drainRequests(closeTimeoutMs))
    // The server would wait for these: connections that fell idle after it began to close, and stalled ones.
    app.server.closeIdleConnections?.()
    for (const session of sessions) session.close()
    const left = Math.min(Math.max(0, due - performance.now()), MAX_DELAY_MS)
    deadline = setTimeout(closeAllConnections, left).unref()
  }

  app.addHook('preClose', function startDraining(done) {
    draining ??= drain()
    done()
  })
  app.addHook('onClose', async function closeTheRoot() {
    await (draining ?? drain())
    clearTimeout(deadline)
    if (!closeRoot) return
    try {
      if (manager.config.asyncDispose) await manager.executeDispose()
    } finally {
      await host.close(closeTimeoutMs).catch((err) => {
        app.log.error({ err }, err.message)
        throw err
      })
    }
  })
}
