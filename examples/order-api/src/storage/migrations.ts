import type { Queryable } from './sql.js'

/** The schema's version is this list's length. Append only: an entry that has been released never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE customers (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name text NOT NULL,
    key_hash text NOT NULL UNIQUE,
    store_credit bigint NOT NULL CHECK (store_credit BETWEEN 0 AND 1e15)
  );
  CREATE TABLE products (
    sku text PRIMARY KEY CHECK (sku ~ '^[A-Za-z0-9._-]{1,64}$'),
    name text NOT NULL,
    price integer NOT NULL CHECK (price >= 0),
    stock integer NOT NULL CHECK (stock >= 0)
  );
  CREATE TABLE rates (
    currency text PRIMARY KEY CHECK (currency ~ '^[A-Z]{3}$'),
    per_million_cents bigint NOT NULL CHECK (per_million_cents BETWEEN 1 AND 1e15)
  );
  INSERT INTO rates VALUES ('EUR', 1000000);

  CREATE TABLE orders (
    id uuid PRIMARY KEY,
    serial bigint GENERATED ALWAYS AS IDENTITY,
    customer_id uuid NOT NULL REFERENCES customers,
    idempotency_key text,
    status text NOT NULL CHECK (status IN ('placed', 'shipped', 'cancelled')),
    payment text NOT NULL,
    currency text NOT NULL,
    total bigint NOT NULL,
    base_total bigint NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (customer_id, idempotency_key)
  );
  CREATE INDEX ON orders (customer_id, serial);
  CREATE TABLE order_lines (
    order_id uuid REFERENCES orders,
    position integer,
    sku text NOT NULL REFERENCES products,
    quantity integer NOT NULL CHECK (quantity > 0),
    price integer NOT NULL,
    PRIMARY KEY (order_id, position)
  );
  CREATE TABLE invoices (
    order_id uuid PRIMARY KEY REFERENCES orders,
    amount bigint NOT NULL,
    currency text NOT NULL,
    voided_at timestamptz
  );
  CREATE TABLE shipments (
    order_id uuid PRIMARY KEY REFERENCES orders,
    shipped_at timestamptz NOT NULL DEFAULT now()
  );
  `,
]

/** Applies the missing migrations. Instances that start together take turns, each until its transaction ends. */
export async function migrate(tx: Queryable, migrations = MIGRATIONS): Promise<void> {
  await tx.query(`
    SELECT pg_advisory_xact_lock(hashtext('order-api migrations'));
    CREATE TABLE IF NOT EXISTS migrations (version integer PRIMARY KEY, applied_at timestamptz DEFAULT now())`)
  const version = (await tx.query('SELECT version FROM migrations')).rows.length
  if (version > migrations.length) {
    throw new Error(`its schema is version ${version}, and this release knows only ${migrations.length}`)
  }
  for (const [index, sql] of migrations.entries()) {
    if (index < version) continue
    await tx.query(sql)
    await tx.query('INSERT INTO migrations (version) VALUES ($1)', [index + 1])
  }
}
