import type { Readable } from 'node:stream'
import type { Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'

/** What pg calls a submittable: pg-cursor, pg-query-stream, or a COPY stream. pg calls these methods. */
export interface Cursor extends Partial<Pick<Readable, 'on' | 'destroy' | 'destroyed' | '_destroy'>> {
  submit(connection: never): unknown
  handleError(error: unknown, connection?: unknown): void
  handleReadyForQuery(connection: unknown): void
}

export function isCursor(query: unknown): query is Cursor {
  return typeof (query as Partial<Cursor> | null | undefined)?.submit === 'function'
}

/** Gives the cursor its turn on the connection, from `submit` until pg tells it that it has ended. */
export function runCursor<Raw>(route: Route<Raw>, cursor: Cursor, submit: (raw: Raw) => unknown): void {
  const { handleError, handleReadyForQuery, _destroy: destroy } = cursor
  let hasFailed = false

  const read = (raw: Raw) =>
    new Promise<void>((resolve, reject) => {
      if (cursor.destroyed) return resolve()
      cursor.handleReadyForQuery = (connection) => {
        resolve()
        handleReadyForQuery.call(cursor, connection)
      }
      cursor.handleError = (error, connection) => {
        reject(error)
        fail(error, connection)
      }
      Promise.resolve(submit(raw)).catch(reject)
    })
  const fail = (error: unknown, connection?: unknown) => {
    if (hasFailed) return
    hasFailed = true
    // The transaction fails too, so a stream that nobody listens to need not end the process.
    cursor.on?.('error', noop)
    if (connection || !cursor.destroy) handleError.call(cursor, error, connection)
    cursor.destroy?.(error as Error)
  }
  const ended = route.cursor(read, fail)

  if (!destroy) return
  // pg-query-stream closes only when the server answers, so on a lost connection its reader would wait for ever.
  cursor._destroy = (error, done) => {
    destroy.call(cursor, error, noop)
    void ended.then(() => done(error))
  }
}
