import type { FastifyPluginAsync } from 'fastify'
import type { ServicesOf, Source } from 'scopewire/host'
import { createInjector } from './injector.js'
import { plugin } from './plugin.js'
import type { CheckedByRegister, Injector } from './types.js'

export type { Action } from 'scopewire/host'
export type { Cradle, Inject, Injector, RequestCradle, ScopewireOptions } from './types.js'

/**
 * Gives `inject` and `action`, typed by a root or an awilix container.
 *
 * `injector(root)` checks each handler's names as its route is defined. `injector<typeof root>()` checks them
 * when the app starts. It needs only `import type { root }`, so the root may import the file that calls it.
 *
 * @example
 * ```ts
 * import type { FastifyInstance } from 'fastify'
 * import { compose, scoped } from 'scopewire'
 * import { injector } from 'scopewire/fastify'
 *
 * const root = compose({ orders: scoped(() => ({ list: () => ['first'] })) })
 * const { inject } = injector<typeof root>()
 *
 * export async function routes(app: FastifyInstance) {
 *   app.get('/orders', inject(({ orders }) => orders.list()))
 * }
 * ```
 */
export const injector = createInjector as <S extends Source>(
  ...root: [root: S] | []
) => Injector<ServicesOf<S>>

/**
 * Gives each request a scope, starts the root when the app is ready, and closes it with the app.
 *
 * @example
 * ```ts
 * import Fastify from 'fastify'
 * import { compose, input } from 'scopewire'
 * import scopewire from 'scopewire/fastify'
 *
 * const root = compose({ requestId: input<string>() })
 * await Fastify().register(scopewire, { root, inputs: { requestId: (request) => request.id } })
 * ```
 */
const scopewire = plugin as unknown as FastifyPluginAsync<CheckedByRegister>

export default scopewire
