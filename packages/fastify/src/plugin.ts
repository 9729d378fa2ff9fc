import type { FastifyInstance, FastifyReply } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { noteRoute } from './found-handlers.js'
import { HOST, watchWebSocket } from './injector.js'
import { promoteRouteHook } from './internals.js'
import { type FastifyHost, LIFE, type ScopedRequest } from './life.js'
import { managerFor } from './manager.js'
import { hostFor, type Options } from './options.js'
import { refuse } from './refuse.js'
import { closeWithApp } from './shutdown.js'
import { startWithApp } from './start.js'
import { marked, openLife, UNWATCHED } from './watch.js'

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

  const manager = managerFor(host, options)
  app.decorate(HOST, host)
  app.decorate<unknown>('diContainer' as string, host.container)
  app.decorate<unknown>('awilixManager' as string, manager)
  app.decorateRequest('diScope' as string, null)
  app.decorateRequest(LIFE, null)

  function openScope(request: ScopedRequest, reply: FastifyReply, done: () => void): void {
    const life = request[LIFE] ?? openLife(host, request, reply)
    // serverless-express returns at once a response that already looks ended, as one that waits for its commit
    // does. A tick later it is listening for 'finish' instead.
    if (hasStubSocket(reply)) life.within(process.nextTick, done)
    else life.within(done)
  }

  /** An earlier hook's error still reaches an error handler that expects a scope. */
  function markFailure(
    request: ScopedRequest,
    reply: FastifyReply,
    error: { code?: string },
    done: () => void,
  ) {
    const life = request[LIFE] ?? (error?.code === 'SW_CLOSED' ? undefined : openLife(host, request, reply))
    if (life) life.handleError(error, done)
    else done()
  }

  startWithApp(app, host, manager)
  app.addHook('onRoute', watchWebSocket)
  promoteRouteHook(app)
  app.addHook('onRoute', noteRoute)
  promoteRouteHook(app)
  app.addHook('onRequest', marked(UNWATCHED, openScope))
  app.addHook('onError', marked(UNWATCHED, markFailure))
  closeWithApp(app, host, manager, options)
}

/** Serverless adapters give a response a plain object for a socket. */
function hasStubSocket({ raw }: FastifyReply): boolean {
  return raw.req?.httpVersionMajor !== 2 && raw.socket?.constructor === Object
}

export const plugin = fastifyPlugin(scopewire, { fastify: '5.x', name: 'scopewire' })
