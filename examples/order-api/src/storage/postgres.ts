import pg from 'pg'
import type { Logger } from 'pino'
import type { Pool } from './sql.js'

// Every bigint that we store is a safe integer, and PGlite gives those as numbers too.
pg.types.setTypeParser(pg.types.builtins.INT8, Number)

export function openPostgres(connectionString: string, max: number, log: Logger): Pool {
  // No `statement_timeout` here: pg would send it as a start-up parameter, which PgBouncer refuses.
  const pool = new pg.Pool({ connectionString, max, connectionTimeoutMillis: 10_000, query_timeout: 6000 })
  // Without a listener, losing an idle connection ends the process. The error holds the client, so log only its message.
  return pool.on('error', ({ message }) => log.warn({ component: 'pool' }, `connection lost: ${message}`))
}

/** SQLSTATEs worth a retry: connection, deadlock, resources, shutdown or timeout, read-only standby. */
const TRANSIENT = /^(08|40|53|57|55P03|25P03|25006)/
/** pg gives its own errors no code. */
const NO_ANSWER = /^(Connection terminated|Query read timeout|timeout exceeded|Client .* not queryable)/

/** Whether the database is down or too busy, so that the same request may work later. */
export function isUnavailable(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return error.severity === 'FATAL' || TRANSIENT.test(error.code ?? '')
  if (error instanceof AggregateError) return error.errors.some(isUnavailable)
  return (
    error instanceof Error &&
    ('syscall' in error || NO_ANSWER.test(error.message) || isUnavailable(error.cause))
  )
}
