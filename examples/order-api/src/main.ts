import { setImmediate, setTimeout } from 'node:timers/promises'
import { root } from './composition-root.js'
import { explain } from './explain.js'
import { startService } from './service.js'

function printFirstOrder(url: string): void {
  const order = { lines: [{ sku: 'COFFEE', quantity: 2 }], currency: 'EUR', payment: 'invoice' }
  const headers = `-H 'Authorization: Bearer demo-1' -H 'Content-Type: application/json'`
  console.log(`\nPlace an order at ${url}/docs, or with:`)
  console.log(`curl ${url}/orders ${headers} -d '${JSON.stringify(order)}'\n`)
}

/** A package manager passes on the Ctrl-C that the terminal has already sent, so an immediate repeat is ignored. */
async function exitOnSecondInterrupt(): Promise<void> {
  await setTimeout(100)
  // One more turn of the event loop, for a repeat that arrived while the thread was busy.
  await setImmediate()
  process.on('SIGINT', () => process.exit(130))
}

const hasCollector = ['', 'TRACES_', 'METRICS_'].some(
  (signal) => process.env[`OTEL_EXPORTER_OTLP_${signal}ENDPOINT`],
)

try {
  // Before the framework is loaded, since the SDK hooks into its `require` of node:http.
  const flush = hasCollector ? (await import('./telemetry.js')).startTelemetry(root) : undefined
  const { config, logger, url, close } = await startService(root)
  const stopRequested = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
  const log = logger.child({ component: 'main' })
  log.info({ role: config.ROLE, framework: config.FRAMEWORK, url }, 'started')
  if (url && config.DEMO) printFirstOrder(url)

  await stopRequested
  await Promise.all([close(), exitOnSecondInterrupt().then(() => log.info('draining'))])
  await flush?.().catch((err) => log.warn({ err }, 'telemetry was not sent'))
} catch (error) {
  console.error(explain(error))
  // Closes what a failed start has opened. A connection that would not close must not keep the process alive.
  await root.close({ timeoutMs: 1000 }).finally(() => process.exit(1))
}
