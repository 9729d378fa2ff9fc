import PgBoss from 'pg-boss'
import type { Queryable } from '../storage/sql.js'
import { KEEP_MINUTES, SHIPPING } from './boss.js'

/** Runs under the migrations' lock: pg-boss's own does not stop two instances from colliding on a new database. */
export async function installQueue(tx: Queryable): Promise<void> {
  // The COMMIT of pg-boss's scripts would end our transaction, and the lock with it.
  const executeSql = (text: string, values: unknown[]) =>
    tx.query(text.replace(/^\s*BEGIN;|COMMIT;\s*$/g, ''), values)
  const installer = await new PgBoss({ db: { executeSql }, schedule: false, supervise: false }).start()
  await installer.createQueue(SHIPPING, {
    name: SHIPPING,
    // The job of a worker that died is offered again after this long.
    expireInSeconds: 15,
    retryLimit: 16,
    retryDelay: 1,
    retryBackoff: true,
  })
  await installer.stop()
  const { rows } = await tx.query(`SELECT WHERE to_regclass('pgboss.job_in_fetch_order') IS NULL`)
  if (rows.length > 0) await tx.query(TUNE_QUEUE)
}

/** Runs once, on a new queue or on one that was made with pg-boss's defaults. */
const TUNE_QUEUE = `
  -- Without it, each poll sorts the whole backlog.
  CREATE INDEX job_in_fetch_order ON pgboss.job (name, priority DESC, created_on, id, start_after) WHERE state < 'active';

  -- By default, pg-boss archives a job that has failed or has waited for 14 days, and later deletes it.
  UPDATE pgboss.queue SET retention_minutes = ${KEEP_MINUTES} WHERE name = '${SHIPPING}';
  WITH unfinished AS (
    DELETE FROM pgboss.archive WHERE name = '${SHIPPING}' AND state NOT IN ('completed', 'cancelled') RETURNING *
  )
  INSERT INTO pgboss.job SELECT job.* FROM unfinished, jsonb_populate_record(NULL::pgboss.job, to_jsonb(unfinished)) job;
  UPDATE pgboss.job SET keep_until = now() + interval '${KEEP_MINUTES} minutes'
  WHERE name = '${SHIPPING}' AND state <> 'completed'`
