import { ScopewireError } from 'scopewire'
import { holdOpen } from '../shared/hold-open.js'
import type { Begun } from '../shared/library.js'
import { isCursor } from './pg-cursor.js'
import type { PgClient } from './pg-pool.js'

interface Result {
  rows: unknown[]
  rowCount?: number
  affectedRows?: number
}

interface PgliteTransaction {
  query(text: string, values?: unknown, options?: object): Promise<Result>
  exec(text: string, options?: object): Promise<Result[]>
}

export interface Pglite {
  runExclusive: unknown
  transaction(work: (transaction: PgliteTransaction) => Promise<unknown>): Promise<unknown>
}

export function isPglite(client: object): client is Pglite {
  return 'runExclusive' in client && 'transaction' in client
}

/** A transaction with pg's `query`. PGlite has one connection, and its own `transaction` takes turns on it. */
export function beginOnPglite(db: Pglite, modes: string): Promise<Begun<Pick<PgClient, 'query'>>> {
  return holdOpen((use) =>
    db.transaction(async (transaction) => {
      if (modes) await transaction.exec(`SET TRANSACTION${modes}`)
      await use({ query: (config, values) => query(transaction, config, values) })
    }),
  )
}

async function query(transaction: PgliteTransaction, config: unknown, given: unknown): Promise<unknown> {
  if (isCursor(config))
    throw new ScopewireError('SW_WRONG_CLIENT', "PGlite cannot run pg's cursors and streams.")
  const { text, values, rowMode } = (typeof config === 'string' ? { text: config } : config) as {
    text: string
    values?: unknown
    rowMode?: string
  }
  // As in pg, a text without values may hold several statements, and then gives a result for each.
  const parameters = given ?? values
  const results = parameters
    ? [await transaction.query(text, parameters, { rowMode })]
    : await transaction.exec(text, { rowMode })
  for (const result of results) result.rowCount ??= result.affectedRows || result.rows.length
  return results.length > 1 ? results : (results[0] ?? { rows: [], rowCount: null })
}
