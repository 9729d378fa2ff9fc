import { AwilixManager } from 'awilix-manager'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { ScopewireError } from 'scopewire'
import { Host, type HostOptions } from 'scopewire/host'
import { type FastifyHost, FastifyLife, LIFE, type ScopedRequest } from './life.js'
import { closeWithApp } from './shutdown.js'
import { type Handler, HOST, watchedRoute } from './watch.js'

export interface Options extends HostOptions<FastifyRequest, FastifyReply> {
  root?: unknown
  container?: unknown
  closeRoot?: boolean
  closeTimeoutMs?: number
  asyncInit?: boolean
  asyncDispose?: boolean
  eagerInject?: boolean
  strictBooleanEnforced?: boolean
}

const ownOptions = {
  root: 'any',
  container: 'any',
  closeRoot: 'boolean',
  closeTimeoutMs: 'amount',
  asyncInit: 'boolean',
  asyncDispose: 'boolean',
  eagerInject: 'boolean',
  strictBooleanEnforced: 'boolean',
} as const

async function scopewire(app: FastifyInstance, given: Options): Promise<void> {
  // Fastify's own options for any plugin mean nothing to one that is not encapsulated.
  const {
    prefix: _,
    logLevel: _level,
    logSerializers: _serializers,
    ...options
  } = given as Options & Record<string, unknown>
  const host: FastifyHost = new Host(
    'The scopewire plugin',
    options.root ?? options.container,
    options,
    ownOptions,
  )
  const earlier = (app as { [HOST]?: FastifyHost })[HOST]
  if (earlier?.source === host.source) return
  if (earlier) {
    throw new ScopewireError(
      'SW_INVALID_ARGUMENT',
      'The scopewire plugin is already registered here with another root. Give each root an encapsulated ' +
        'plugin of its own, side by side.',
    )
  }

  const manager = new AwilixManager({
    diContainer: host.container,
    asyncInit: options.asyncInit ?? true,
    asyncDispose: options.asyncDispose ?? true,
    eagerInject: options.eagerInject ?? true,
    strictBooleanEnforced: options.strictBooleanEnforced ?? true,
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
  app.addHook('onRoute', (route) => {
    route.handler = watchedRoute(route.handler as Handler)
  })
  app.addHook('onRequest', function openScope(request: ScopedRequest, reply, done) {
    ;(request[LIFE] ?? FastifyLife.open(host, request, reply)).within(done)
  })
  app.addHook('onError', function markFailure(request: ScopedRequest, reply, error, done) {
    // An earlier hook's error still reaches an error handler that expects a scope.
    const life =
      request[LIFE] ?? (error?.code === 'SW_CLOSED' ? undefined : FastifyLife.open(host, request, reply))
    life?.failed()
    if (error?.code === 'FST_ERR_HANDLER_TIMEOUT') life?.timedOut()
    done()
  })
  closeWithApp(app, host, manager, options)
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
