import type { Order, OrderStatus } from '../domain/model.js'
import type { Orders } from '../domain/ports.js'
import type { Queryable } from './sql.js'

export class OrderStore implements Orders {
  constructor(private readonly tx: Queryable) {}

  async add(customerId: string, order: Order, idempotencyKey?: string): Promise<void> {
    const { id, status, payment, currency, total, baseTotal, createdAt, lines } = order
    await this.tx.query(
      `INSERT INTO orders (id, customer_id, idempotency_key, status, payment, currency, total, base_total, created_at)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)`,
      [id, customerId, idempotencyKey ?? null, status, payment, currency, total, baseTotal, createdAt],
    )
    await this.tx.query(
      `INSERT INTO order_lines (order_id, sku, quantity, price, position)
       SELECT $1, * FROM unnest($2::text[], $3::int[], $4::int[]) WITH ORDINALITY`,
      [id, lines.map((l) => l.sku), lines.map((l) => l.quantity), lines.map((l) => l.price)],
    )
  }

  async find(customerId: string, id: string): Promise<Order | undefined> {
    return (await this.#select(customerId, 'id = $2', id))[0]
  }

  /** Newest first, from the order after `cursor`. */
  list(customerId: string, limit: number, cursor?: string): Promise<Order[]> {
    const older = '($2::uuid IS NULL OR serial < (SELECT serial FROM orders WHERE id = $2))'
    return this.#select(customerId, `${older} ORDER BY serial DESC LIMIT $3`, cursor ?? null, limit)
  }

  async lock(customerId: string, id: string): Promise<Order | undefined> {
    return (await this.#select(customerId, 'id = $2 FOR NO KEY UPDATE', id))[0]
  }

  async lockByKey(customerId: string, idempotencyKey: string): Promise<Order | undefined> {
    // There may be no row to lock yet. The lock is the database's, so it holds across instances.
    const sql = 'SELECT pg_advisory_xact_lock(hashtextextended($1, 0))'
    await this.tx.query(sql, [customerId + idempotencyKey])
    return (await this.#select(customerId, 'idempotency_key = $2', idempotencyKey))[0]
  }

  async setStatus(id: string, status: OrderStatus): Promise<void> {
    await this.tx.query('UPDATE orders SET status = $2 WHERE id = $1', [id, status])
  }

  async addShipment(id: string): Promise<void> {
    await this.tx.query('INSERT INTO shipments (order_id) VALUES ($1)', [id])
  }

  /** Every read goes through here, so none can reach another customer's orders. */
  async #select(customerId: string, condition: string, ...values: unknown[]): Promise<Order[]> {
    const { rows } = await this.tx.query<Omit<Order, 'createdAt'> & { createdAt: Date }>(
      `SELECT id, status, total, currency, base_total AS "baseTotal", payment,
         (SELECT json_agg(json_build_object('sku', sku, 'quantity', quantity, 'price', price) ORDER BY position)
          FROM order_lines WHERE order_id = orders.id) AS lines,
         created_at AS "createdAt"
       FROM orders WHERE customer_id = $1 AND ${condition}`,
      [customerId, ...values],
    )
    return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }))
  }
}
