import { MIGRATIONS } from './migrations.js'
import type { PatientQueryable } from './sql.js'

/** Applies the missing migrations. Instances that start together take turns, each until its transaction ends. */
export async function migrate(tx: PatientQueryable, migrations = MIGRATIONS): Promise<void> {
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
}
