import type { RequestHandler } from 'express'
import type { ServicesOf, Source } from 'scopewire/host'
import { createInjector } from './injector.js'
import { createMiddleware } from './middleware.js'
import type { Injector, OptionsParameter } from './types.js'

export type { Action } from 'scopewire/host'
export type { Inject, Injector, RequestCradle, ScopewireOptions } from './types.js'

/** Middleware that gives each request a scope of a root or an awilix container, and releases it afterwards. */
export const scopePerRequest = createMiddleware as <S extends Source>(
  root: S,
  ...options: OptionsParameter<S>
) => RequestHandler

/** `inject` and `action`, typed by a root or an awilix container and checked against it as routes are defined. */
export const injector = createInjector as <S extends Source>(root: S) => Injector<ServicesOf<S>>
