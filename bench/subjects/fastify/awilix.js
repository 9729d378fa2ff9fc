import { fastifyAwilixPlugin } from '@fastify/awilix'
import { asValue } from 'awilix'
import Fastify from 'fastify'
import { awilixContainer } from '../../graph/awilix.js'
import { quote, userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default async () => {
  const app = Fastify()
  await app.register(fastifyAwilixPlugin, { container: awilixContainer(), disposeOnResponse: true })
  app.addHook('onRequest', (request, _reply, done) => {
    request.diScope.register({ user: asValue(userOf(request)) })
    done()
  })
  app.get('/quote', async (request) => ({ total: quote(request.diScope.resolve('checkout')) }))
  return listen(app)
}
