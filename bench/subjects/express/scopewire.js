import express from 'express'
import { compose } from 'scopewire'
import { injector, scopePerRequest } from 'scopewire/express'
import { registrations } from '../../graph/scopewire.js'
import { quote, userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default async ({ variant }) => {
  const root = compose(registrations(variant))
  await root.start()
  const { inject } = injector(root)
  const app = express()
  app.use(scopePerRequest(root, { inputs: { user: userOf } }))
  app.get(
    '/quote',
    inject(async ({ checkout }, _req, res) => {
      res.json({ total: quote(checkout) })
    }),
  )
  app.get(
    '/sync',
    inject(({ checkout }, _req, res) => {
      res.json({ total: quote(checkout) })
    }),
  )
  return listen(app)
}
