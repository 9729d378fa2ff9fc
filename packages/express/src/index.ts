import { createInjector } from './injector.js'
import { createMiddleware } from './middleware.js'

export const scopePerRequest = createMiddleware
export const injector = createInjector
