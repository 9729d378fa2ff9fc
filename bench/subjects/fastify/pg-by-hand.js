import Fastify from 'fastify'
import { openPool, quoteFrom } from '../../graph/postgres.js'
import { userOf } from '../../graph/work.js'
import { listen } from './listen.js'

export default () => {
  const pool = openPool()
  const app = Fastify()
  app.get('/stored', async (request) => {
    const client = await pool.connect()
    try {
      await client.query('BEGIN')
      const answer = await quoteFrom(client, userOf(request))
      await client.query('COMMIT')
      return answer
    } catch (error) {
      await client.query('ROLLBACK')
      throw error
    } finally {
      client.release()
    }
  })
  return listen(app)
}
