import type { FastifyPluginAsync } from 'fastify'
import type { ServicesOf, Source } from 'scopewire/host'
import { createInjector } from './injector.js'
import { plugin } from './plugin.js'
import type { CheckedByRegister, Injector } from './types.js'

export type { Action } from 'scopewire/host'
export type { Cradle, Inject, Injector, RequestCradle, ScopewireOptions } from './types.js'

/** `inject` and `action`, typed by a root or an awilix container and checked against it as routes are defined. */
export const injector = createInjector as <S extends Source>(root: S) => Injector<ServicesOf<S>>

/**
 * Gives each request a scope, starts the root when the app is ready, and closes it with the app:
 * `await app.register(scopewire, { root, inputs })`.
 */
const scopewire = plugin as unknown as FastifyPluginAsync<CheckedByRegister>

export default scopewire
