import type { AddressInfo } from 'node:net'
import type { AppRoot } from './composition-root.js'
import { LIMITS } from './http/limits.js'

/** Starts the server, the worker or both, as `ROLE` says. `close` finishes the work in flight and closes the root. */
export async function startService(root: AppRoot) {
  const { config, logger, worker } = await root.run({}, ({ config, logger, worker }) => ({
    config,
    logger,
    worker,
  }))
  const http = config.ROLE === 'worker' ? undefined : await listen()
  if (config.ROLE !== 'api') {
    worker.start(({ id, data }, scopeLog) =>
      root.run({ caller: { id: data.customerId }, scopeLog }, async ({ warehouse, shippingQueue }) => {
        await warehouse.dispatch(data.orderId)
        await shippingQueue.complete(id)
      }),
    )
  }
  return {
    config,
    logger,
    url: http?.url,
    close: http?.close ?? (() => root.close({ timeoutMs: LIMITS.drainMs })),
  }

  async function listen() {
    const { FRAMEWORK, HOST: host, PORT: port } = config
    const { serve } = await (FRAMEWORK === 'express'
      ? import('./http/express.js')
      : import('./http/fastify.js'))
    const { server, close } = await serve(root, logger, { host, port }).catch((cause) => {
      throw cause.syscall ? new Error(`HOST ${host} with PORT ${port} cannot be used`, { cause }) : cause
    })
    const { family, address, port: bound } = server.address() as AddressInfo
    return { url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}`, close }
  }
}
