// Finds the handlers of `injector<typeof root>()` that an app uses, so that they can be checked when it starts.
//
// Fastify has no list of an app's handlers, and its `onRoute` hook misses app-wide hooks, error handlers and
// routes that were declared before the plugin loaded. But Fastify binds each of them to its instance, and so
// does @fastify/auth. So these handlers have a `bind` of their own, which takes note of the instance.
// See "finds a handler" in test/conformance/injector-without-root.test.ts.

import type { FastifyInstance, RouteOptions } from 'fastify'
import type { Injection } from 'scopewire/host'
import type { Handler } from './internals.js'

interface Found {
  instance: FastifyInstance
  injection: Injection
}

/** By `instance.server`, which all the encapsulated instances of one app share. */
const foundByServer = new WeakMap<object, Found[]>()
const injections = new WeakMap<object, Injection>()

function note(instance: FastifyInstance | undefined, handler: unknown): void {
  const injection = injections.get(handler as object)
  if (!injection || typeof instance?.addHook !== 'function') return
  const found = foundByServer.get(instance.server) ?? []
  found.push({ instance, injection })
  foundByServer.set(instance.server, found)
}

export function findable(handler: Handler, injection: Injection): Handler {
  injections.set(handler, injection)
  function bind(this: Handler, instance: FastifyInstance | undefined, ...args: unknown[]) {
    note(instance, handler)
    return Function.prototype.bind.call(this, instance, ...args)
  }
  return Object.defineProperty(handler, 'bind', { value: bind })
}

/** An `onRoute` hook. @fastify/websocket and tracers replace a route's functions before Fastify binds them. */
export function noteRoute(this: FastifyInstance, route: RouteOptions): void {
  for (const option of Object.values(route).flat()) note(this, option)
}

/** The handlers found so far in the app, on those of its instances that pass the test. */
export function foundHandlers(
  app: FastifyInstance,
  test: (instance: FastifyInstance) => boolean,
): Injection[] {
  const found = foundByServer.get(app.server) ?? []
  return found.filter(({ instance }) => test(instance)).map(({ injection }) => injection)
}
