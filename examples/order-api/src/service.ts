import type { AppRoot } from './composition-root.js'
import { listen } from './http/server.js'
import { runWorker } from './jobs/worker.js'

/** Starts the server, the worker or both, as `ROLE` says. */
export async function startService(root: AppRoot) {
  const { config, logger } = await root.run({}, ({ config, logger }) => ({ config, logger }))

  async function serve() {
    const { createApp } = await (config.FRAMEWORK === 'express'
      ? import('./http/express.js')
      : import('./http/fastify.js'))
    return listen(await createApp(root, logger), config.HOST, config.PORT)
  }

  const server = config.ROLE === 'worker' ? undefined : await serve()
  const stopping = new AbortController()
  const worker = config.ROLE === 'api' ? undefined : runWorker(root, stopping.signal)

  return {
    config,
    logger,
    url: server?.url,
    /** Finishes the requests and jobs in flight. The root stays open for its owner to close. */
    async stop(): Promise<void> {
      stopping.abort()
      await Promise.all([server?.drain(), worker])
    },
  }
}
