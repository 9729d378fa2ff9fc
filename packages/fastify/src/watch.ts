import type { FastifyReply } from 'fastify'
import { Call, type Role, type Step } from './call.js'
import {
  contextOf,
  type ErrorHandlers,
  type Handler,
  notFoundContextOf,
  type RouteContext,
} from './internals.js'
import { type FastifyHost, FastifyLife, LIFE, type ScopedRequest } from './life.js'

/** Inherited by an injected function, and so by what Fastify binds of it. Such a function takes a `Call`. */
export const INJECTED = Symbol('scopewire.injected')
/** Likewise, for the plugin's own hooks. */
export const UNWATCHED = Symbol('scopewire.unwatched')
const WATCHED = Symbol('scopewire.watched')

const HOOKS: Readonly<Record<string, Role>> = {
  onRequest: 'hook',
  preParsing: 'hook',
  preValidation: 'hook',
  preHandler: 'hook',
  preSerialization: 'payload',
  onSend: 'payload',
  onError: 'errorHook',
  onResponse: 'after',
  onTimeout: 'after',
  onRequestAbort: 'after',
}

/** Gives a function a mark that `bind` keeps. */
export function marked<F extends object>(mark: symbol, handler: F): F {
  return Object.setPrototypeOf(handler, Object.create(Function.prototype, { [mark]: { value: true } }))
}

/** Opens the request's scope. A route's first request also wraps all that the route runs. */
export function openLife(host: FastifyHost, request: ScopedRequest, reply: FastifyReply): FastifyLife {
  const context = contextOf(request)
  if (context[WATCHED] !== context) watchContext(host, context)
  return FastifyLife.open(host, request, reply)
}

function watchContext(host: FastifyHost, context: RouteContext): void {
  const notFound = notFoundContextOf(context)
  context[WATCHED] = context
  context.handler = watchedRouteHandler(host, notFound ? 'handler' : 'notFound', context.handler)
  context.errorHandler = watchedErrorHandlers(host, context.errorHandler)
  for (const [name, role] of Object.entries(HOOKS)) {
    // The list is changed in place, because Fastify is already running the `onRequest` hooks from it.
    const hooks = (context[name] ?? []) as Handler[]
    for (const [index, hook] of hooks.entries()) hooks[index] = watched(host, role, hook, name)
  }
  if (notFound && notFound[WATCHED] !== notFound) watchContext(host, notFound)
}

/**
 * `request.routeOptions.handler` shows this function to the application, which may call it and await its result.
 * Only Fastify calls it as a method of the route's context, so any other call goes straight to the route's own.
 */
function watchedRouteHandler(host: FastifyHost, role: Role, handler: Handler): Handler {
  const forFastify = watched(host, role, handler)
  if (forFastify === handler) return handler
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const isFromFastify = (this as RouteContext | undefined)?.[WATCHED] !== undefined
    return (isFromFastify ? forFastify : handler).apply(this, args)
  }
  wrappers.add(wrapper)
  return Object.defineProperties(wrapper, {
    name: { value: handler.name },
    length: { value: handler.length },
  })
}

/** A copy, since the last handler in the chain is shared by every app in the process. */
function watchedErrorHandlers(host: FastifyHost, handlers: ErrorHandlers): ErrorHandlers {
  if (!handlers.func) return handlers
  const copy = Object.create(watchedErrorHandlers(host, Object.getPrototypeOf(handlers)))
  return Object.assign(copy, handlers, { func: watched(host, 'errorHandler', handlers.func) })
}

const wrappers = new WeakSet<Handler>()

function watched(host: FastifyHost, role: Role, handler: Handler, kind: string = role): Handler {
  if (wrappers.has(handler) || UNWATCHED in handler) return handler
  const isInjected = INJECTED in handler
  const name = handler.name.replace(/^(bound )+/, '') || kind
  const step: Step = { role, name, handler, isInjected, callsDone: undefined }
  const requestIndex = role === 'errorHandler' ? 1 : 0
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const life = (args[requestIndex] as ScopedRequest)[LIFE]
    if (!life) return host.outsideRequests(Function.prototype.apply.bind(handler, this, args))
    return life.within(start, new Call(life, step, this, args))
  }
  wrappers.add(wrapper)
  return Object.defineProperty(wrapper, 'name', { value: handler.name })
}

function start(call: Call): unknown {
  const { life, step, args } = call
  if (step.role === 'errorHandler') return life.handleError(args[0], call.run.bind(call))
  if (step.role === 'errorHook') return life.handleError(args[2], call.run.bind(call))
  if (call.mayAnswer && life.wasWokenByDisconnect) return undefined
  if (step.role !== 'handler') return call.run()
  // While the error of a failed commit is on its way, the reply looks as if nobody had answered.
  if (life.isReplaced) return undefined
  const committing = (life.request as { ws?: boolean }).ws ? life.commitBeforeUpgrade() : undefined
  return committing ? committing.then(call.run.bind(call)) : call.run()
}
