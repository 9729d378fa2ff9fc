import express from 'express'
import { asyncByHand, quoteByHand } from '../../graph/by-hand.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

function toDictionaries(req, res, next) {
  delete req.res
  delete res.req
  req.res = res
  res.req = req
  next()
}

export default ({ variant }) => {
  const app = express()
  // Scopewire's middleware does this too, and it makes Express itself faster.
  if (Number.parseInt(process.versions.v8, 10) < 13) app.use(toDictionaries)
  const quoteLater = asyncByHand[variant]
  app.get('/quote', async (req, res) => {
    res.json({ total: quoteLater ? await quoteLater(userOf(req)) : quoteByHand(userOf(req)) })
  })
  app.get('/sync', (req, res) => {
    res.json({ total: quoteByHand(userOf(req)) })
  })
  return listen(app)
}
