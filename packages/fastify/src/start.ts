import type { AwilixManager } from 'awilix-manager'
import type { FastifyInstance } from 'fastify'
import { ScopewireError } from 'scopewire'
import { checkInjections, quote, servicesStarting } from '../../core/dist/internal.js'
import { foundHandlers } from './found-handlers.js'
import { HOST } from './injector.js'
import type { FastifyHost } from './life.js'
import { initOnce, MAX_DELAY_MS, serviceInAsyncInit } from './manager.js'

/** Our timer must fire before Fastify's, whose error blames a missing `done` and names no service. */
const AHEAD_OF_FASTIFY_MS = 10

/** Checks the app's handlers and starts the root when the app gets ready. */
export function startWithApp(app: FastifyInstance, host: FastifyHost, manager: AwilixManager): void {
  async function start(): Promise<void> {
    const isServed = (instance: object) => (instance as { [HOST]?: FastifyHost })[HOST] === host
    checkInjections(host, foundHandlers(app, isServed))
    await host.start()
    await initOnce(host, manager)
    host.logWarnings(app.log)
  }

  app.addHook('onReady', function startRoot() {
    const { pluginTimeout } = app.initialConfig
    if (!pluginTimeout) return start()
    return new Promise<void>((resolve, reject) => {
      const delay = Math.min(Math.max(1, pluginTimeout - AHEAD_OF_FASTIFY_MS), MAX_DELAY_MS)
      const timer = setTimeout(() => reject(tooSlow(host, pluginTimeout)), delay)
      start()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer))
    })
  })
}

function tooSlow(host: FastifyHost, pluginTimeout: number): Error {
  const names = host.started ? serviceInAsyncInit(host) : servicesStarting(host)
  return new ScopewireError(
    'SW_START_TIMEOUT',
    `The start still waits for ${names.map(quote).join(', ') || 'a service'} after Fastify's pluginTimeout of ` +
      `${pluginTimeout} ms. If it needs longer, raise that limit, or lift it with Fastify({ pluginTimeout: 0 }).`,
  )
}
