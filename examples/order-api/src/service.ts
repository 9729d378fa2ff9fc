import type { AddressInfo } from 'node:net'
import type { AppRoot } from './composition-root.js'
import { LIMITS } from './http/limits.js'

/** Starts the server, the worker or both, as `ROLE` says. `close` finishes the work in flight and closes the root. */
export async function startService(root: AppRoot) {
  const { config, logger } = await root.run({}, ({ config, logger }) => ({ config, logger }))
  let url: string | undefined
  let close = () => root.close({ timeoutMs: LIMITS.drainMs })

  if (config.ROLE !== 'worker') {
    const { FRAMEWORK, HOST: host, PORT: port } = config
    const { serve } = await (FRAMEWORK === 'express'
      ? import('./http/express.js')
      : import('./http/fastify.js'))
    const http = await serve(root, logger, { host, port }).catch((cause) => {
      throw cause.syscall ? new Error(`HOST ${host} with PORT ${port} cannot be used`, { cause }) : cause
    })
    const bound = http.server.address() as AddressInfo
    url = `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`
    close = http.close
  }
  if (config.ROLE !== 'api') {
    const worker = await root.run({}, ({ worker }) => worker)
    worker.start(({ id, data }, scopeLog) =>
      root.run({ caller: { id: data.customerId }, scopeLog }, async ({ shipper, shippingQueue }) => {
        await shipper.dispatch(data.orderId)
        await shippingQueue.complete(id)
      }),
    )
  }
  return { config, logger, url, close }
}
