// All that the plugin uses of Fastify's private state. Fastify has no public way to reach hooks that were added
// before a plugin, or routes that were declared before it loaded. CI runs this on 5.0.0 and on the newest 5.x.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { refuse } from './refuse.js'

export type Handler = (this: unknown, ...args: unknown[]) => unknown

/** Each error handler inherits from the one that takes over if it fails. */
export interface ErrorHandlers {
  func?: Handler
}

/** What Fastify runs for a route: its handlers, and a list or null for each kind of hook. */
export interface RouteContext {
  handler: Handler
  errorHandler: ErrorHandlers
  [hook: string | symbol]: unknown
}

type Holder = Record<symbol, unknown>

function keyIn(holder: object | null, description: string): symbol | undefined {
  if (holder === null) return undefined
  const key = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description)
  return key ?? keyIn(Object.getPrototypeOf(holder), description)
}

function read(holder: object, description: string): unknown {
  const key = keyIn(holder, description)
  return key && (holder as Holder)[key]
}

// Two copies of Fastify in one process have different keys, so a key that finds nothing is looked up again.
let contextKey = Symbol()
let timerKey = Symbol()
let headersKey = Symbol()

export function contextOf(request: FastifyRequest): RouteContext {
  const holder = request as unknown as Holder
  if (holder[contextKey] === undefined) {
    contextKey =
      keyIn(request, 'fastify.context') ?? refuse(`does not support Fastify ${request.server.version}.`)
  }
  return holder[contextKey] as RouteContext
}

/** What `reply.callNotFound()` runs. Null in a context that is itself for unknown paths. */
export function notFoundContextOf(context: RouteContext): RouteContext | null {
  return (read(context, 'fastify.404ContextKey') ?? null) as RouteContext | null
}

export function hasHeaders(reply: FastifyReply): boolean {
  const holder = reply as unknown as Holder
  if (holder[headersKey] === undefined) headersKey = keyIn(reply, 'fastify.reply.headers') ?? headersKey
  const own = holder[headersKey] as object | undefined
  if (own === undefined) return true
  for (const _ in own) return true
  return reply.raw.getHeaderNames().length > 0
}

/** With trailers, Fastify gives an error both a length and chunks, which clients refuse to read. */
export function removeTrailers(reply: FastifyReply): void {
  const key = keyIn(reply, 'fastify.reply.trailers')
  if (key) (reply as unknown as Holder)[key] = null
}

/** A response whose work is stored gets at least this long to finish. */
const MIN_RESTARTED_TIMEOUT_MS = 1000

/** Stops the timer of the option `handlerTimeout`. Gives the function that starts it afresh, if it was running. */
export function pauseHandlerTimeout(request: FastifyRequest): (() => void) | undefined {
  const holder = request as unknown as Holder
  const timeoutMs = contextOf(request).handlerTimeout as number | undefined
  if (!timeoutMs) return undefined
  if (holder[timerKey] === undefined) timerKey = keyIn(request, 'fastify.request.timeoutTimer') ?? timerKey
  const key = timerKey
  const timer = holder[key] as NodeJS.Timeout | null | undefined
  // Node cannot restart a timer that was cleared, so a new one gets the old one's callback.
  const onTimeout = timer?._onTimeout
  if (!timer || !onTimeout) return undefined
  clearTimeout(timer)
  return () => {
    holder[key] = setTimeout(onTimeout, Math.max(timeoutMs, MIN_RESTARTED_TIMEOUT_MS)).unref()
  }
}

/** Makes the newest `onRoute` hook the first, so that it sees routes as they were declared. */
export function promoteRouteHook(app: FastifyInstance): void {
  const hooks = (read(app, 'fastify.hooks') as { onRoute?: unknown[] } | undefined)?.onRoute
  hooks?.unshift(hooks.pop())
}

export function keepsIdleConnections(app: FastifyInstance): boolean {
  return (
    (read(app, 'fastify.options') as { forceCloseConnections?: unknown })?.forceCloseConnections === false
  )
}

export function servesWhileClosing(app: FastifyInstance): boolean {
  return (read(app, 'fastify.options') as { return503OnClosing?: boolean })?.return503OnClosing === false
}
