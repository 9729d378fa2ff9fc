import { hashKey } from './customers.js'
import type { Queryable } from './sql.js'

/** Adds the demo rows that are missing, and leaves the stock and credit of the others alone. */
export async function seedDemo(db: Queryable): Promise<void> {
  await db.query(`
    INSERT INTO products (sku, name, price, stock) VALUES
      ('COFFEE', 'Coffee beans, 1 kg', 1899, 1000),
      ('GRINDER', 'Hand grinder', 6450, 200),
      ('KETTLE', 'Gooseneck kettle', 4900, 5)
    ON CONFLICT DO NOTHING;
    INSERT INTO rates VALUES ('USD', 1080000), ('GBP', 850000), ('JPY', 1625000) ON CONFLICT DO NOTHING`)
  await db.query(
    `INSERT INTO customers (name, key_hash, store_credit)
     VALUES ('Demo customer 1', $1, 50000), ('Demo customer 2', $2, 50000) ON CONFLICT DO NOTHING`,
    [hashKey('demo-1'), hashKey('demo-2')],
  )
}
