import { ScopewireError } from 'scopewire'
import { type Ambient, route } from '../shared/ambient.js'
import type { Connection, Route } from '../shared/connection.js'
import { holdOpen } from '../shared/hold-open.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { heldConnection } from './held.js'
import { isCursor } from './pg-cursor.js'

interface Result {
  rows: unknown[]
  rowCount?: number
  affectedRows?: number
}

export interface PgliteTransaction {
  query(text: string, values?: unknown, options?: object): Promise<Result>
  exec(text: string, options?: object): Promise<Result[]>
}

type Work = (transaction: PgliteTransaction) => Promise<unknown>

export interface Pglite extends PgliteTransaction {
  runExclusive: unknown
  sql: unknown
  transaction(work: Work): Promise<unknown>
}

export function isPglite(client: object): client is Pglite {
  return 'runExclusive' in client && 'transaction' in client
}

/** PGlite has one connection, and its own `transaction` takes turns on it. */
export async function takeFromPglite(db: Pglite): Promise<Connection<PgliteTransaction>> {
  const held = await holdOpen<PgliteTransaction>((use) => db.transaction(use))
  return heldConnection(held, (sql, values) => held.value.query(sql, values))
}

/** Stands for a PGlite, and sends everything by `way`. */
export function pgliteOn(way: Route<PgliteTransaction>): PgliteTransaction {
  return {
    query: (...args) => way.run(args[0], (raw) => raw.query(...args)) as Promise<Result>,
    exec: (...args) => way.run(args[0], (raw) => raw.exec(...args)) as Promise<Result[]>,
  }
}

export function joinPglite(db: Pglite, ambient: Ambient<PgliteTransaction>): void {
  ambient.replace(
    db,
    'query',
    (original, destination) =>
      (...args: Parameters<Pglite['query']>) =>
        route(
          destination,
          (transaction) => pgliteOn(transaction).query(...args),
          () => original.apply(db, args),
        ),
  )
  ambient.replace(
    db,
    'exec',
    (original, destination) =>
      (...args: Parameters<Pglite['exec']>) =>
        route(
          destination,
          (transaction) => pgliteOn(transaction).exec(...args),
          () => original.apply(db, args),
        ),
  )
  ambient.replace(
    db,
    'transaction',
    (original, destination) => (work: Work) =>
      route(
        destination,
        (transaction) => asSavepoint(db, transaction, work),
        () => original.call(db, work),
      ),
  )
}

/** After its `rollback()`, PGlite's own `transaction` still gives the result of `work`. */
async function asSavepoint(db: Pglite, transaction: ScopedTransaction<PgliteTransaction>, work: Work) {
  const undone = new Error('The transaction was rolled back by hand.')
  let result: unknown
  const running = transaction.inSavepoint(async (nested) => {
    const inner = {
      ...pgliteOn(transaction.routeIn(nested)),
      sql: db.sql,
      closed: false,
      async rollback() {
        inner.closed = true
      },
    }
    result = await work(inner)
    if (inner.closed) throw undone
  })
  await running.catch((error) => {
    if (error !== undone) throw error
  })
  return result
}

/** Sends the arguments of pg's `query`, and gives a result like pg's. */
export async function sendAsPg(raw: PgliteTransaction, [config, given]: unknown[]): Promise<unknown> {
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
    ? [await raw.query(text, parameters, { rowMode })]
    : await raw.exec(text, { rowMode })
  for (const result of results) result.rowCount ??= result.affectedRows || result.rows.length
  return results.length > 1 ? results : (results[0] ?? { rows: [], rowCount: null })
}
