import type { Rates } from '../domain/ports.js'
import type { Queryable } from './sql.js'

export const rateTable = ({ tx }: { tx: Queryable }): Rates => ({
  async find(currency) {
    const sql = 'SELECT per_million_cents AS rate FROM rates WHERE currency = $1'
    return (await tx.query<{ rate: number }>(sql, [currency])).rows[0]?.rate
  },
})
