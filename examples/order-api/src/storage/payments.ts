import type { Customer } from '../domain/model.js'
import type { Payment, Rates } from '../domain/ports.js'
import { Refusal } from '../domain/refusal.js'
import type { Queryable } from './sql.js'

export const payByInvoice = ({ tx }: { tx: Queryable }): Payment => ({
  async charge({ id, total, currency }) {
    const sql = 'INSERT INTO invoices (order_id, amount, currency) VALUES ($1, $2, $3)'
    await tx.query(sql, [id, total, currency])
  },
  async refund({ id }) {
    await tx.query('UPDATE invoices SET voided_at = now() WHERE order_id = $1', [id])
  },
})

export const payByStoreCredit = ({ tx, customer }: { tx: Queryable; customer: Customer }): Payment => ({
  async charge({ baseTotal }) {
    const { rows } = await tx.query(
      'UPDATE customers SET store_credit = store_credit - $2 WHERE id = $1 AND store_credit >= $2 RETURNING id',
      [customer.id, baseTotal],
    )
    if (rows.length === 0) {
      throw new Refusal('insufficient-credit', `Your store credit does not cover ${baseTotal} euro cents`)
    }
  },
  async refund({ baseTotal }) {
    const sql = 'UPDATE customers SET store_credit = store_credit + $2 WHERE id = $1'
    await tx.query(sql, [customer.id, baseTotal])
  },
})

export const rateTable = ({ tx }: { tx: Queryable }): Rates => ({
  async find(currency) {
    const sql = 'SELECT per_million_cents AS rate FROM rates WHERE currency = $1'
    return (await tx.query<{ rate: number }>(sql, [currency])).rows[0]?.rate
  },
})
