import { ServerResponse } from 'node:http'
import type { FastifyInstance, FastifyReply, RouteOptions } from 'fastify'
import { ScopewireError } from 'scopewire'
import type { Injection } from 'scopewire/host'
import { Call, type Handler } from './call.js'
import { type FastifyHost, FastifyLife, LIFE, type ScopedRequest } from './life.js'

export const HOST = Symbol('scopewire.host')

const watched = new WeakSet<object>()

/** A hook or handler that gets its dependencies from the request's scope, and keeps that scope while it works. */
export function injected(injection: Injection): Handler {
  return named(injection.name, function handler(this: unknown, ...args): unknown {
    const life = lifeIn(args) ?? openLate(args)
    life.hookBegins(handler)
    return life.within(() => new Call(life, this, args).inject(injection))
  })
}

/** Makes a route keep its request's scope while it works. */
export function watchRoute(route: RouteOptions & { websocket?: boolean; wsHandler?: unknown }): void {
  route.handler = watchedHandler(route.handler as Handler)
  if (typeof route.wsHandler === 'function') route.wsHandler = watchedHandler(route.wsHandler as Handler)
  if (route.websocket || route.wsHandler)
    route.preHandler = [...listOf(route.preHandler), commitBeforeUpgrade]
  const heralds = listOf(route.onResponse).flatMap(heraldOf)
  if (heralds.length > 0) route.onSend = [...heralds, ...listOf(route.onSend)]
}

/** Notices injected `onResponse` hooks. Fastify has no hook that tells of new hooks. */
export function watchHooks(app: FastifyInstance): void {
  const addHook = app.addHook as Handler
  app.addHook = function (this: FastifyInstance, name: unknown, hook: unknown) {
    if (name === 'onResponse') for (const herald of heraldOf(hook)) addHook.call(this, 'onSend', herald)
    return addHook.call(this, name, hook)
  } as FastifyInstance['addHook']
}

/** An `onSend` hook beside the injected one, so that Fastify works out which requests it applies to. */
function heraldOf(hook: unknown) {
  const herald = (request: ScopedRequest, _reply: unknown, _payload: unknown, done: () => void) => {
    request[LIFE]?.expectHook(hook)
    done()
  }
  return watched.has(hook as object) ? [herald] : []
}

function commitBeforeUpgrade(request: ScopedRequest, _reply: unknown, done: (error?: Error) => void): void {
  const life = request[LIFE]
  if (life && (request as { ws?: boolean }).ws) life.beforeUpgrade(done)
  else done()
}

function watchedHandler(handler: Handler): Handler {
  if (watched.has(handler)) return handler
  return named(handler.name, function (this: unknown, ...args) {
    const life = lifeIn(args)
    if (!life) return handler.apply(this, args)
    return life.within(() => new Call(life, this, args).watch(handler))
  })
}

function named(name: string, handler: Handler): Handler {
  watched.add(handler)
  return Object.defineProperty(handler, 'name', { value: name })
}

function listOf<Hook>(hooks: Hook | Hook[] | undefined): Hook[] {
  return Array.isArray(hooks) ? hooks : hooks ? [hooks] : []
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
  if (reply && host) return FastifyLife.open(host, reply.request, reply)
  const isExpress = args.some((arg) => arg instanceof ServerResponse)
  const advice = isExpress
    ? "On Express, import { injector } from 'scopewire/express'."
    : 'Register the plugin on this Fastify instance or a parent of it, before other hooks: ' +
      'await app.register(scopewire, { root }).'
  throw new ScopewireError('SW_NO_SCOPE', `This request has no scope for inject() or action(). ${advice}`)
}
