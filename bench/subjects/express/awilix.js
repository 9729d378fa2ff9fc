import { asValue } from 'awilix'
import { makeInvoker, scopePerRequest } from 'awilix-express'
import express from 'express'
import { awilixContainer } from '../../graph/awilix.js'
import { quote, userOf } from '../../graph/work.js'
import { listen } from './listen.js'

const api = makeInvoker(({ checkout }) => ({
  async show(_req, res) {
    res.json({ total: quote(checkout) })
  },
}))

export default () => {
  const app = express()
  app.use(scopePerRequest(awilixContainer()))
  app.use((req, res, next) => {
    req.container.register({ user: asValue(userOf(req)) })
    // awilix-express never disposes a scope.
    res.on('close', () => req.container.dispose())
    next()
  })
  app.get('/quote', api('show'))
  return listen(app)
}
