import express from 'express'
import { quoteByHand } from '../../graph/by-hand.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default () => {
  const app = express()
  app.get('/quote', async (req, res) => {
    res.json({ total: quoteByHand(userOf(req)) })
  })
  app.get('/sync', (req, res) => {
    res.json({ total: quoteByHand(userOf(req)) })
  })
  return listen(app)
}
