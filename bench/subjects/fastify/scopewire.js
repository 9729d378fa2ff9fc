import Fastify from 'fastify'
import { compose } from 'scopewire'
import scopewire, { injector } from 'scopewire/fastify'
import { registrations } from '../../graph/scopewire.js'
import { quote, userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default async ({ variant }) => {
  const root = compose(registrations(variant))
  const { inject } = injector(root)
  const app = Fastify()
  await app.register(scopewire, { root, inputs: { user: userOf } })
  app.get(
    '/quote',
    inject(async ({ checkout }) => ({ total: quote(checkout) })),
  )
  app.get(
    '/sync',
    inject(({ checkout }) => ({ total: quote(checkout) })),
  )
  return listen(app)
}
