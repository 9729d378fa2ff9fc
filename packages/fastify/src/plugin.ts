import { AwilixManager } from 'awilix-manager'
import type { FastifyInstance } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { type FastifyHost, FastifyLife, LIFE, type ScopedRequest } from './life.js'
import { hostFor, type Options, refuse } from './options.js'
import { closeWithApp } from './shutdown.js'
import { HOST, watchHooks, watchRoute } from './watch.js'

async function scopewire(app: FastifyInstance, options: Options): Promise<void> {
  const host = hostFor(options)
  const earlier = (app as { [HOST]?: FastifyHost })[HOST]
  if (earlier?.source === host.source) return
  if (earlier) {
    refuse(
      'is already registered here with another root. Give each root an encapsulated plugin of its own, ' +
        'side by side.',
    )
  }

  const manager = new AwilixManager({
    diContainer: host.container,
    asyncInit: options.asyncInit ?? true,
    asyncDispose: options.asyncDispose ?? true,
    eagerInject: options.eagerInject ?? true,
    strictBooleanEnforced: options.strictBooleanEnforced ?? true,
    enableDebugLogging: options.enableDebugLogging,
    loggerFn: options.loggerFn,
  })
  app.decorate(HOST, host)
  app.decorate<unknown>('diContainer' as string, host.container)
  app.decorate<unknown>('awilixManager' as string, manager)
  app.decorateRequest('diScope' as string, null)
  app.decorateRequest(LIFE, null)

  app.addHook('onReady', async function startRoot() {
    await host.start()
    await manager.executeInit()
    logWarnings(app, host)
  })
  app.addHook('onRoute', watchRoute)
  app.addHook('onRequest', function openScope(request: ScopedRequest, reply, done) {
    ;(request[LIFE] ?? FastifyLife.open(host, request, reply)).within(done)
  })
  app.addHook('onError', function markFailure(request: ScopedRequest, reply, error, done) {
    // An earlier hook's error still reaches an error handler that expects a scope.
    const life =
      request[LIFE] ?? (error?.code === 'SW_CLOSED' ? undefined : FastifyLife.open(host, request, reply))
    if (error?.code === 'FST_ERR_HANDLER_TIMEOUT') life?.timedOut()
    life?.failed()
    done()
  })
  closeWithApp(app, host, manager, options)
  watchHooks(app)
}

function logWarnings({ log }: FastifyInstance, { warnings }: FastifyHost): void {
  const unverified = warnings.filter(({ code }) => code === 'SW_UNVERIFIED').map(({ path }) => path[0])
  for (const { code, path, message } of warnings)
    if (code !== 'SW_UNVERIFIED') log.warn({ code, path }, message)
  // One line for all: in an adopted container, that is every registration.
  if (unverified.length > 0) {
    log.info(
      { code: 'SW_UNVERIFIED', names: unverified },
      'Some dependencies are unverified until they are resolved.',
    )
  }
}

export const plugin = fastifyPlugin(scopewire, { fastify: '5.x', name: 'scopewire' })
