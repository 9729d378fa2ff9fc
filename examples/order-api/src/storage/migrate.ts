import { MIGRATIONS } from './migrations.js'
import type { Pool } from './pool.js'
import { Transaction } from './transaction.js'

/** Applies the missing migrations, all or none. Instances that start together take turns. */
export async function migrate(pool: Pool, migrations = MIGRATIONS): Promise<void> {
  const tx = new Transaction(pool, { holdMs: 600_000 })
  try {
    await tx.query(`
      SET LOCAL statement_timeout = 0;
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
    await tx.commit()
  } finally {
    await tx.close()
  }
}
