import { IncomingMessage } from 'node:http'
import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { ScopewireError } from 'scopewire'
import { Host, type HostOptions } from 'scopewire/host'
import { checkInjections } from '../../core/dist/internal.js'
import { foundHandlers, SOURCE } from './found-handlers.js'
import { type ExpressHost, ExpressLife, LIFE, type ScopedRequest } from './life.js'
import { type App, MIDDLEWARE, routerOf, watchRequest } from './watch.js'

// Before V8 13 (Node 24), an object whose prototype Express has replaced gets a new hidden class of its own for
// each property added, and every later read of it misses V8's caches. Dictionaries share one class.
const HAS_OWN_SHAPES = Number.parseInt(process.versions.v8, 10) < 13

/** Deleting any property but the newest makes an object a dictionary. */
function toDictionaries(req: { res?: unknown }, res: { req?: unknown }): void {
  const { res: linkedRes } = req
  const { req: linkedReq } = res
  delete req.res
  delete res.req
  req.res = linkedRes
  res.req = linkedReq
}

export function createMiddleware(root: unknown, options?: HostOptions<Request, Response>): RequestHandler {
  checkCall(root)
  const host: ExpressHost = new Host('scopePerRequest()', root, options)
  host.checkInputs()
  host.logWarnings()

  function enter(req: ScopedRequest, res: Response, next: NextFunction): void {
    if (HAS_OWN_SHAPES) toDictionaries(req, res)
    const known = req[LIFE]
    const life = known ?? new ExpressLife(host, req, res)
    req[LIFE] = life
    if (!known) watchRequest(host, req)
    ;(req as { container?: unknown }).container = known ? life.join(host) : life.open()
    life.within(next)
  }

  let hasCheckedHandlers = false

  function scopePerRequest(req: Request, res: Response, next: NextFunction): unknown {
    if (!hasCheckedHandlers) checkInjections(host, foundHandlers(req.app as unknown as App | undefined))
    hasCheckedHandlers = true
    const starting = host.started ? undefined : host.start()
    // A root with no async singleton has started by now, so even the first call attaches `req.container` at once.
    if (host.started) return enter(req, res, next)
    void starting?.then(() => enter(req, res, next)).catch(next)
  }
  return Object.assign(scopePerRequest, { [MIDDLEWARE]: scopePerRequest, [SOURCE]: host.source })
}

/** Catches `app.use(scopePerRequest)`, and the Fastify plugin's `{ root }`. */
function checkCall(first: unknown): void {
  if (!(first instanceof IncomingMessage) && !Object.hasOwn(Object(first), 'root')) return
  throw new ScopewireError(
    'SW_INVALID_ARGUMENT',
    'scopePerRequest() takes the root first, and gives the middleware: app.use(scopePerRequest(root, { inputs })).',
  )
}

/** Finds the app's `scopePerRequest`, for a request that skipped it because earlier middleware raised an error. */
export function skippedMiddleware(req: Request): RequestHandler | undefined {
  for (let app = req.app as unknown as App | undefined; app; app = app.parent) {
    for (const { handle } of routerOf(app)?.stack ?? []) {
      if (MIDDLEWARE in handle) return handle[MIDDLEWARE] as RequestHandler
    }
  }
  return undefined
}
