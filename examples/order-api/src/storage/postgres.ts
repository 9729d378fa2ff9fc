import pg from 'pg'
import type { Logger } from 'pino'
import { DatabaseUnavailable, type Driver } from './driver.js'
import { HOLD_MS } from './pool.js'

/** SQLSTATEs worth a retry: connection, deadlock, resources, shutdown or timeout, read-only standby. */
const TRANSIENT = /^(08|40|53|57|55P03|25P03|25006)/

const unavailable = (cause: unknown) => new DatabaseUnavailable('The database did not answer', { cause })

export function openPostgres(url: string, size: number, log: Logger): Driver {
  const types = new pg.TypeOverrides()
  // Every bigint that we store is a safe integer, and PGlite gives those as numbers too.
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    types,
    connectionTimeoutMillis: 3000,
    // The server's own limits free our locks if this machine vanishes.
    statement_timeout: HOLD_MS,
    idle_in_transaction_session_timeout: HOLD_MS,
  })
  // A lost connection is an 'error' event, which would end the process if nobody listened.
  // The pool repeats those of idle clients. Only the message is logged: the error holds the client.
  pool.on('connect', (client) => client.on('error', ({ message }) => log.warn(`connection lost: ${message}`)))
  pool.on('error', () => {})

  return {
    size,
    async connect() {
      const client = await pool.connect().catch((cause) => Promise.reject(unavailable(cause)))
      return {
        async query(text, values) {
          try {
            const result = await client.query(text, values)
            return Array.isArray(result) ? result.at(-1) : result
          } catch (error) {
            const ourFault = error instanceof pg.DatabaseError && !TRANSIENT.test(error.code ?? '')
            throw ourFault ? error : unavailable(error)
          }
        },
        // A dirty connection is closed, and the server rolls it back.
        release: async (dirty) => client.release(dirty),
      }
    },
    close: () => pool.end(),
  }
}
