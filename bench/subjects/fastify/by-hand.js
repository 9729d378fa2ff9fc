import Fastify from 'fastify'
import { quoteByHand } from '../../graph/by-hand.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default () => {
  const app = Fastify()
  app.get('/quote', async (request) => ({ total: quoteByHand(userOf(request)) }))
  app.get('/sync', (request) => ({ total: quoteByHand(userOf(request)) }))
  return listen(app)
}
