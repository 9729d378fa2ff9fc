import type { Line, Product } from '../domain/model.js'
import type { Inventory } from '../domain/ports.js'
import type { Queryable } from './sql.js'

const SELECT = 'SELECT sku, name, price, stock FROM products'
const skusOf = (lines: Line[]) => lines.map(({ sku }) => sku)

export class ProductStore implements Inventory {
  constructor(private readonly tx: Queryable) {}

  async list(): Promise<Product[]> {
    return (await this.tx.query<Product>(`${SELECT} ORDER BY sku`)).rows
  }

  async find(lines: Line[]): Promise<Product[]> {
    return (await this.tx.query<Product>(`${SELECT} WHERE sku = ANY($1)`, [skusOf(lines)])).rows
  }

  async lock(lines: Line[]): Promise<Product[]> {
    // In one sequence, or orders with opposite lines would deadlock. NO KEY, or the lock would wait
    // for the foreign keys of other orders' lines.
    const sql = `${SELECT} WHERE sku = ANY($1) ORDER BY sku FOR NO KEY UPDATE`
    return (await this.tx.query<Product>(sql, [skusOf(lines)])).rows
  }

  async adjust(lines: Line[], sign: 1 | -1): Promise<void> {
    await this.tx.query(
      `UPDATE products SET stock = stock + change
       FROM (SELECT sku, sum(n) AS change FROM unnest($1::text[], $2::int[]) AS l (sku, n) GROUP BY sku) lines
       WHERE products.sku = lines.sku`,
      [skusOf(lines), lines.map(({ quantity }) => sign * quantity)],
    )
  }
}
