import { type AwilixContainer, asClass, asValue, createContainer } from 'awilix'
import type { AwilixManager } from 'awilix-manager'
import express from 'express'
import Fastify from 'fastify'
import type { CradleOf } from 'scopewire'
import { injector as expressInjector, scopePerRequest } from 'scopewire/express'
import scopewire, { type Cradle, injector } from 'scopewire/fastify'
import { typeOf } from '../exact.js'
import type { root } from '../root.js'
import { type Clock, Pool, type User, user } from '../shop.js'

// As with @fastify/awilix, but for the module's name.
declare module 'scopewire/fastify' {
  interface Cradle {
    pool: Pool
  }
  interface RequestCradle {
    user: User
  }
}
declare module 'scopewire/express' {
  interface RequestCradle extends CradleOf<typeof root> {}
}

const container = createContainer<Cradle>()
const app = Fastify()
await app.register(scopewire, { container, asyncInit: true, asyncDispose: true, eagerInject: false })
await app.register(scopewire, { root: createContainer(), strictBooleanEnforced: true })

app.diContainer.register({ pool: asClass(Pool, { asyncDispose: 'end' }).singleton() })
typeOf(app.diContainer).is<AwilixContainer<Cradle>>()
typeOf(app.diContainer.resolve('pool')).is<Pool>()
typeOf(app.awilixManager).is<AwilixManager>()
app.addHook('onRequest', async (request) => {
  request.diScope.register({ user: asValue(user) })
  typeOf(request.diScope.cradle.user).is<User>()
  typeOf(request.diScope.resolve('pool')).is<Pool>()
})

export const { inject, action } = injector(container)
app.get(
  '/',
  inject(({ pool, late }) => {
    typeOf(pool).is<Pool>()
    typeOf(late).is<unknown>()
  }),
)
app.get(
  '/declared',
  inject(({ clock }: { clock: Clock }, request) => clock.now() + request.url),
)
app.get('/late', action('late', 'show'))

express()
  .use(scopePerRequest(container))
  .use((req) => typeOf(req.container.cradle.user).is<User>())
  .use(expressInjector(createContainer()).inject(({ late }) => typeOf(late).is<unknown>()))
  .use(expressInjector(container).inject(({ clock }: { clock: Clock }, _req, res) => res.json(clock.now())))
