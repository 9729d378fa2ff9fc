import Fastify from 'fastify'
import { compose, input, singleton } from 'scopewire'
import scopewire, { injector } from 'scopewire/fastify'
import { transaction } from 'scopewire/pg'
import { openPool, quoteFrom } from '../../graph/postgres.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default async () => {
  const root = compose({ pool: singleton(openPool), tx: transaction('pool'), user: input() })
  const app = Fastify()
  await app.register(scopewire, { root, inputs: { user: userOf } })
  app.get(
    '/stored',
    injector(root).inject(({ tx, user }) => quoteFrom(tx, user)),
  )
  return listen(app)
}
