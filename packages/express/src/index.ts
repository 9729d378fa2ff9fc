import type { RequestHandler } from 'express'
import type { ServicesOf, Source } from 'scopewire/host'
import { createInjector } from './injector.js'
import { createMiddleware } from './middleware.js'
import type { Injector, OptionsParameter } from './types.js'

export type { Action } from 'scopewire/host'
export type { Inject, Injector, RequestCradle, ScopewireOptions } from './types.js'

/**
 * Middleware that gives each request a scope of a root or an awilix container, and releases it afterwards.
 *
 * @example
 * ```ts
 * import express from 'express'
 * import { compose, input } from 'scopewire'
 * import { scopePerRequest } from 'scopewire/express'
 *
 * const root = compose({ path: input<string>() })
 * express().use(scopePerRequest(root, { inputs: { path: (req) => req.path } }))
 * ```
 */
export const scopePerRequest = createMiddleware as <S extends Source>(
  root: S,
  ...options: OptionsParameter<S>
) => RequestHandler

/**
 * Gives `inject` and `action`, typed by a root or an awilix container.
 *
 * `injector(root)` checks each handler's names as its route is defined. `injector<typeof root>()` checks them
 * at the app's first request. It needs only `import type { root }`, so the root may import the file that calls it.
 *
 * @example
 * ```ts
 * import { Router } from 'express'
 * import { compose, scoped } from 'scopewire'
 * import { injector } from 'scopewire/express'
 *
 * const root = compose({ orders: scoped(() => ({ list: () => ['first'] })) })
 * const { inject } = injector<typeof root>()
 *
 * export const router = Router()
 * router.get('/orders', inject(({ orders }, _req, res) => res.json(orders.list())))
 * ```
 */
export const injector = createInjector as <S extends Source>(
  ...root: [root: S] | []
) => Injector<ServicesOf<S>>
