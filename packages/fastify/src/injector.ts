import { ServerResponse } from 'node:http'
import type { FastifyReply, RouteOptions } from 'fastify'
import { ScopewireError } from 'scopewire'
import { type Injection, injectorFor } from 'scopewire/host'
import { injectorWithoutRoot, isThenable } from '../../core/dist/internal.js'
import { Call } from './call.js'
import { findable } from './found-handlers.js'
import type { Handler } from './internals.js'
import { type FastifyHost, type FastifyLife, LIFE, type ScopedRequest, type Work } from './life.js'
import { INJECTED, marked, openLife } from './watch.js'

export const HOST = Symbol('scopewire.host')

/** `injector()` is told from `injector(undefined)`, which is the sign of an import cycle. */
export function createInjector(...args: [root?: unknown]) {
  if (args.length > 0) return injectorFor(args[0], injected)
  return injectorWithoutRoot((injection) => findable(injected(injection), injection))
}

/** A hook or handler that gets its dependencies from the request's scope. */
function injected(injection: Injection): Handler {
  function handler(this: unknown, ...args: unknown[]): unknown {
    if (args[0] instanceof Call) return args[0].inject(injection, this)
    const life = lifeIn(args) ?? openLate(args)
    return life.within(() => callNested(life, injection, this, args))
  }
  const properties = { name: { value: injection.name }, length: { value: injection.arity } }
  return marked(INJECTED, Object.defineProperties(handler, properties))
}

/**
 * For a caller other than Fastify: @fastify/auth, a tracer's wrapper, @fastify/websocket. The call is work, but
 * its error is no failure of the request, since that caller may recover from it.
 */
function callNested(life: FastifyLife, injection: Injection, self: unknown, args: unknown[]): unknown {
  const outer = life.latest instanceof Call && life.latest.isPending ? life.latest : undefined
  const takesDone = typeof args.at(-1) === 'function'
  if (takesDone && injection.arity >= args.length) outer?.passesDoneOn()
  const dependencies = life.resolve(injection)
  if (!(dependencies instanceof Promise)) {
    life.beforeHandler()
    return asWork(life, injection.name, injection.call(self, dependencies, args))
  }
  // A WebSocket would drop the messages that come before its handler listens.
  const socket = args.length === 2 && args[1] === life.request ? (args[0] as Pausable) : undefined
  const wasSent = life.response.sent
  let result: unknown
  socket?.pause?.()
  const called = dependencies
    .then(([ready]) => {
      // Fastify starts nothing once the reply is sent, as it is after a timeout.
      if (outer?.mayAnswer && !wasSent && life.response.sent) return life.answered()
      life.beforeHandler()
      result = injection.call(self, ready, args)
      socket?.resume?.()
      return result === life.response ? undefined : result
    })
    .finally(() => socket?.resume?.())
  // Waiting for dependencies must not turn a callback-style function into a promise-style one.
  return (asWork(life, injection.name, called) as Promise<unknown>).then((value) => {
    if (socket || (result !== life.response && isThenable(result))) return value
    if (!takesDone) return value === undefined ? life.response : value
    outer?.returned()
    // This promise never settles, because the caller would take that for a second call of `done`.
    return new Promise(() => {})
  })
}

interface Pausable {
  pause?(): void
  resume?(): void
}

/** Keeps the scope until `result` settles, if it is a promise. */
function asWork(life: FastifyLife, name: string, result: unknown): unknown {
  if (result === life.response || !isThenable(result)) return result
  const work: Work = {
    name,
    mayAnswer: true,
    isNested: true,
    isPending: true,
    awaitsReply: false,
    earlier: life.latest,
  }
  life.latest = work
  life.beginWork()
  // Converted once: a query builder runs each time that it is awaited.
  return Promise.resolve(result).finally(() => {
    work.isPending = false
    life.endWork()
  })
}

/** @fastify/websocket calls a route's handler after Fastify's own call of the route has returned. */
export function watchWebSocket(route: RouteOptions & { websocket?: boolean; wsHandler?: unknown }): void {
  if (route.websocket) route.handler = watchedListener(route.handler as Handler)
  if (typeof route.wsHandler === 'function') route.wsHandler = watchedListener(route.wsHandler as Handler)
}

function watchedListener(handler: Handler): Handler {
  if (INJECTED in handler) return handler
  const name = handler.name || 'handler'
  return function (this: unknown, ...args) {
    const life = lifeIn(args)
    return life ? life.within(() => asWork(life, name, handler.apply(this, args))) : handler.apply(this, args)
  }
}

/** Error handlers and WebSocket handlers get the request second. */
function lifeIn(args: unknown[]): FastifyLife | null | undefined {
  return (args[0] as ScopedRequest | undefined)?.[LIFE] ?? (args[1] as ScopedRequest | undefined)?.[LIFE]
}

/** For a hook that runs before the plugin's own, or a reply that was sent before it. */
function openLate(args: unknown[]): FastifyLife {
  const reply = (args as (FastifyReply | undefined)[]).find(
    (arg, index) => index > 0 && arg?.request === args[index - 1],
  )
  const host = (reply?.request?.server as { [HOST]?: FastifyHost } | undefined)?.[HOST]
  if (reply && host) return openLife(host, reply.request, reply)
  const isExpress = args.some((arg) => arg instanceof ServerResponse)
  const advice = isExpress
    ? "On Express, import { injector } from 'scopewire/express'."
    : 'Register the plugin on this Fastify instance or a parent of it, before other hooks: ' +
      'await app.register(scopewire, { root }).'
  throw new ScopewireError('SW_NO_SCOPE', `This request has no scope for inject() or action(). ${advice}`)
}
