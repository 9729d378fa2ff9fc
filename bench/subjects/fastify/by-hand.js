import Fastify from 'fastify'
import { asyncByHand, quoteByHand } from '../../graph/by-hand.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default ({ hooked, variant }) => {
  const app = Fastify()
  // The least that any plugin needs in order to learn of each request and of its end.
  if (hooked) {
    app.addHook('onRequest', (_request, reply, done) => {
      reply.raw.on('close', () => {})
      done()
    })
  }
  const quoteLater = asyncByHand[variant]
  if (quoteLater) app.get('/quote', async (request) => ({ total: await quoteLater(userOf(request)) }))
  else app.get('/quote', async (request) => ({ total: quoteByHand(userOf(request)) }))
  app.get('/sync', (request) => ({ total: quoteByHand(userOf(request)) }))
  return listen(app)
}
