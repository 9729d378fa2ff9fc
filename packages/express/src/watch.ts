// Express has no hook for the start or the end of a handler. So each layer (Express's record of one function in a
// router) gets its own copy of the two methods through which Express calls that function. No prototype is changed,
// and `layer.handle` stays what the app made it, since tools that list routes or trace them read and replace it.
import type { NextFunction, Request } from 'express'
import { type ExpressHost, type ExpressLife, LIFE, type ScopedRequest } from './life.js'
import type { Handler, Step } from './turn.js'

interface Layer {
  handle: Handler & Partial<Router & App>
  readonly name: string
  readonly route?: Router
  /** Only Express 5 has a method of this name. */
  readonly handleRequest?: unknown
}

const EXPRESS_5_METHODS = ['handleRequest', 'handleError'] as const
const EXPRESS_4_METHODS = ['handle_request', 'handle_error'] as const

type LayerMethods = Record<(typeof EXPRESS_5_METHODS | typeof EXPRESS_4_METHODS)[number], Handler>

/** A router or a route. */
interface Router {
  readonly stack: Layer[]
  readonly params?: Record<string, Handler[]>
  [WATCHED]?: number
}

export interface App {
  readonly _router?: Router
  readonly router?: Router
  readonly parent?: App
  readonly lazyrouter?: unknown
  readonly settings: unknown
  use(handler: unknown): unknown
}

/** How many layers a router had when it was last looked at. */
const WATCHED = Symbol('scopewire.watched')

/** Marks `scopePerRequest`. An enumerable key, since OpenTelemetry's wrapper of a layer forwards those. */
export const MIDDLEWARE = '~scopewire'

/** The step of each injected function. */
export const injectedSteps = new WeakMap<object, Step>()
const wrappers = new WeakSet<object>()
const guarded = new WeakSet<App>()

// Express 4 throws when it is asked for `router`.
export const routerOf = (app: App | undefined) => (app?.lazyrouter ? app._router : app?.router)

/** Wraps the layers of the request's app that are new, and hears of each route that the request will match. */
export function watchRequest(host: ExpressHost, req: Request): void {
  const { route } = req
  watchApps(host, req.app as unknown as App | undefined)
  Object.defineProperty(req, 'route', routeAccessor)
  if (route) req.route = route
}

/** Finds routers and apps that a function calls by hand, as vhost does. */
const routeAccessor = {
  configurable: true,
  enumerable: true,
  get(this: ScopedRequest) {
    return this[LIFE]?.matched
  },
  set(this: ScopedRequest, route: (Router & { path?: unknown }) | undefined) {
    const life = this[LIFE] as ExpressLife
    life.matched = route
    life.matchedUnder = this.baseUrl ?? ''
    if (!route?.stack || route[WATCHED] === route.stack.length) return
    watchApps(life.firstHost, this.app as unknown as App)
    watchLayers(life.firstHost, route, true)
  },
}

function watchApps(host: ExpressHost, innermost: App | undefined): void {
  for (let app = innermost; app; app = app.parent) {
    const router = routerOf(app)
    if (!router || router[WATCHED] === router.stack.length) continue
    if (!app.parent && !guarded.has(app)) {
      guarded.add(app)
      app.use(seeError)
    }
    watchLayers(host, router, false)
  }
}

/** Added to an app, so that an error is seen even if the app has no error handler of its own. */
function seeError(error: unknown, _req: unknown, _res: unknown, next: NextFunction): void {
  next(error)
}

function watchLayers(host: ExpressHost, router: Router, isRoute: boolean): void {
  const { stack, params = {} } = router
  if (router[WATCHED] === stack.length) return
  Object.defineProperty(router, WATCHED, { value: stack.length, configurable: true })
  const awaitsThenables = stack[0]?.handleRequest !== undefined
  for (const layer of stack) {
    // A route's own layers are wrapped when it first matches.
    if (layer.route || wrappers.has(layer)) continue
    wrappers.add(layer)
    const isLast = isRoute && layer === stack.at(-1)
    callThroughWrapper(layer, (handle) => {
      const isRouter = Array.isArray(handle.stack) || handle.settings || layer.name === 'mounted_app'
      if (isRouter) return watchedRouter(host, layer)
      if (MIDDLEWARE in handle) return handle
      return watched(host, handle, roleOf(handle, isLast), layer.name, awaitsThenables)
    })
  }
  for (const [name, callbacks] of Object.entries(params)) {
    for (const [index, callback] of callbacks.entries()) {
      if (!wrappers.has(callback))
        callbacks[index] = watched(host, callback, 'middleware', name, awaitsThenables)
    }
  }
}

function roleOf({ length }: Handler, isLastInRoute: boolean): Step['role'] {
  if (length === 4) return 'errorHandler'
  return isLastInRoute || length < 3 ? 'handler' : 'middleware'
}

/**
 * Makes Express call `wrap(layer.handle)` in place of `layer.handle`. Express's own methods still do the calling, on
 * a copy of the layer that holds the wrapper, so its tracing channel and any patch of its prototype keep working.
 */
function callThroughWrapper(layer: Layer, wrap: (handle: Layer['handle']) => Handler): void {
  const properties = Object.getOwnPropertyDescriptors(layer)
  const copyWith = (handle: Layer['handle']): LayerMethods =>
    Object.create(Object.getPrototypeOf(layer), { ...properties, handle: { value: wrap(handle) } })
  let { handle } = layer
  let copy = copyWith(handle)
  for (const name of layer.handleRequest ? EXPRESS_5_METHODS : EXPRESS_4_METHODS) {
    const value = (...args: unknown[]) => {
      // A test's stub or a tracer may replace the function at any time.
      if (layer.handle !== handle) {
        handle = layer.handle
        copy = copyWith(handle)
      }
      return copy[name](...args)
    }
    Object.defineProperty(layer, name, { value, configurable: true, writable: true })
  }
}

function watched(
  host: ExpressHost,
  target: Handler,
  role: Step['role'],
  name: string,
  awaitsThenables: boolean,
) {
  const injected = injectedSteps.get(target)
  const step = injected ? { ...injected, role } : { name, role, target, awaitsThenables }
  const requestIndex = role === 'errorHandler' ? 1 : 0
  return inPlaceOf(target, function (this: unknown, ...args) {
    const life = (args[requestIndex] as ScopedRequest)[LIFE]
    return life
      ? life.enter(step, this, args, true)
      : host.outsideRequests(Function.prototype.apply.bind(target, this, args))
  })
}

function watchedRouter(host: ExpressHost, layer: Layer): Handler {
  const target = layer.handle
  const step: Step = { name: layer.name, role: 'router', target, awaitsThenables: false }
  let inner = target.stack ? (target as Router) : routerOf(target.settings ? (target as App) : undefined)
  if (inner) watchLayers(host, inner, false)
  return inPlaceOf(target, function (this: unknown, ...args) {
    const req = args[0] as ScopedRequest
    const life = req[LIFE]
    if (!life) return target.apply(this, args)
    if (hasAny(req.params)) life.mountParams = [...(life.mountParams ?? []), req.params]
    if (inner) watchLayers(host, inner, false)
    else {
      onSubApp(req, (app) => {
        inner ??= routerOf(app)
        if (inner) watchLayers(host, inner, false)
      })
    }
    return life.enter(step, this, args, true)
  })
}

function hasAny(params: object): boolean {
  for (const _ in params) return true
  return false
}

/** A mounted app is hidden in a closure. It shows as `req.app` when its router first sets `req.params`. */
function onSubApp(req: Request, listener: (app: App) => void): void {
  const outer = req.app
  let { params } = req
  Object.defineProperty(req, 'params', {
    configurable: true,
    enumerable: true,
    get: () => params,
    set(value) {
      const app = req.app as unknown as App
      params = value
      if (app.parent !== (outer as unknown)) return
      Object.defineProperty(req, 'params', { value, writable: true })
      listener(app)
    },
  })
}

/** Express reads a function's length, and subscribers of its tracing channel read its name and properties. */
function inPlaceOf(target: Handler, wrapper: Handler): Handler {
  wrappers.add(wrapper)
  Object.defineProperties(wrapper, { name: { value: target.name }, length: { value: target.length } })
  return Object.setPrototypeOf(wrapper, target)
}
