import type { AwilixManager } from 'awilix-manager'
import type { FastifyInstance } from 'fastify'
import type { FastifyHost } from './life.js'

const MAX_DELAY_MS = 2 ** 31 - 1

/** Scopes drain from `preClose`, while Fastify waits for connections. Singletons go in `onClose`, after both. */
export function closeWithApp(
  app: FastifyInstance,
  host: FastifyHost,
  manager: AwilixManager,
  { closeRoot = true, closeTimeoutMs = 10_000 }: { closeRoot?: boolean; closeTimeoutMs?: number },
): void {
  let draining: Promise<void> | undefined
  let deadline: NodeJS.Timeout | undefined

  async function drain(): Promise<void> {
    const due = performance.now() + closeTimeoutMs
    await (closeRoot ? host.drain(closeTimeoutMs) : host.drainRequests(closeTimeoutMs))
    // The server would wait for these: connections that fell idle after it began to close, and stalled ones.
    app.server.closeIdleConnections?.()
    const left = Math.min(Math.max(0, due - performance.now()), MAX_DELAY_MS)
    deadline = setTimeout(() => app.server.closeAllConnections?.(), left).unref()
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
      await host.close(closeTimeoutMs).catch((err) => app.log.error({ err }, err.message))
    }
  })
}
