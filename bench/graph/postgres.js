import pg from 'pg'
import { expectedQuote } from './work.js'

export const openPool = () =>
  new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, idleTimeoutMillis: 0 })

/** The one statement of a request. */
export async function quoteFrom(tx, user) {
  const { rows } = await tx.query('SELECT $1::int AS total', [expectedQuote(user.id)])
  return { total: rows[0].total }
}
