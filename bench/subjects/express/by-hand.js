import express from 'express'
import { asyncByHand, quoteByHand } from '../../graph/by-hand.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default ({ variant }) => {
  const app = express()
  const quoteLater = asyncByHand[variant]
  app.get('/quote', async (req, res) => {
    res.json({ total: quoteLater ? await quoteLater(userOf(req)) : quoteByHand(userOf(req)) })
  })
  app.get('/sync', (req, res) => {
    res.json({ total: quoteByHand(userOf(req)) })
  })
  return listen(app)
}
