import type { NextFunction, Response } from 'express'
import { ScopewireError } from 'scopewire'
import { type Injection, injectorFor } from 'scopewire/host'
import { injectorWithoutRoot } from '../../core/dist/internal.js'
import { INJECTION } from './found-handlers.js'
import { LIFE, type ScopedRequest } from './life.js'
import { skippedMiddleware } from './middleware.js'
import type { Step } from './turn.js'
import { injectedSteps } from './watch.js'

/** `injector()` is told from `injector(undefined)`, which is the sign of an import cycle. */
export function createInjector(...args: [root?: unknown]) {
  if (args.length > 0) return injectorFor(args[0], injected)
  return injectorWithoutRoot((injection) =>
    Object.defineProperties(injected(injection), {
      [INJECTION]: { value: injection, enumerable: true },
      // The parameters of an action's method are known only once its root is.
      length: { get: () => lengthFor(injection) },
    }),
  )
}

/** Express knows an error handler by its four parameters. */
const lengthFor = (injection: Injection) => (injection.arity >= 4 ? 4 : 3)

function injected(injection: Injection): (...args: unknown[]) => void {
  const step: Step = { name: injection.name, role: 'handler', target: injection, awaitsThenables: true }
  const errorStep: Step = { ...step, role: 'errorHandler' }
  function handler(this: unknown, ...args: unknown[]): unknown {
    // `app.param` callbacks have four parameters too, but begin like any handler.
    const hasError = typeof args[2] !== 'function'
    const nextIndex = hasError ? 3 : 2
    const req = args[nextIndex - 2] as ScopedRequest
    const life = req[LIFE]
    const next = args[nextIndex] as NextFunction
    // Where Express calls it as a layer, the layer's wrapper has taken its place, unless that router is not watched.
    if (life) return life.enter(hasError ? errorStep : step, this, args, !hasError && life.isRouterNext(next))
    if (typeof next !== 'function' || 'diScope' in req) {
      throw noScope("On Fastify, import { injector } from 'scopewire/fastify'.")
    }
    if (!hasError) return next(noScope('Add app.use(scopePerRequest(root)) before the route.'))
    // The error came from before the middleware, such as a body parser's, or from the middleware itself.
    const middleware = skippedMiddleware(req)
    if (!middleware) return next(args[0])
    const retry = () => (req[LIFE] ? handler.apply(this, args) : next(args[0]))
    return middleware(req, args[2] as Response, retry)
  }
  const length = lengthFor(injection)
  injectedSteps.set(handler, step)
  return Object.defineProperties(handler, { name: { value: injection.name }, length: { value: length } })
}

function noScope(advice: string): Error {
  return new ScopewireError('SW_NO_SCOPE', `This request has no scope for inject() or action(). ${advice}`)
}
