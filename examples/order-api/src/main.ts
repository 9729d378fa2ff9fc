import { root } from './composition-root.js'
import { explain } from './explain.js'
import { startService } from './service.js'

function printFirstOrder(url: string): void {
  const order = { lines: [{ sku: 'COFFEE', quantity: 2 }], currency: 'EUR', payment: 'invoice' }
  const headers = `-H 'Authorization: Bearer demo-1' -H 'Content-Type: application/json'`
  console.log(`\nPlace an order at ${url}/docs, or with:`)
  console.log(`curl ${url}/orders ${headers} -d '${JSON.stringify(order)}'\n`)
}

try {
  const { config, logger, url, stop } = await startService(root)
  // `on`, not `once`: a package manager passes on a signal that the terminal has already sent.
  const stopRequested = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
  const log = logger.child({ component: 'main' })
  log.info({ role: config.ROLE, framework: config.FRAMEWORK, url }, 'started')
  if (url && config.DEMO) printFirstOrder(url)

  await stopRequested
  log.info('draining')
  await stop()
} catch (error) {
  console.error(explain(error))
  process.exitCode = 1
} finally {
  await root.close({ timeoutMs: 1000 })
}
