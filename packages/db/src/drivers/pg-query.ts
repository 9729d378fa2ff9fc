import type { Route } from '../shared/connection.js'
import { type Statement, textOf, withoutComments } from '../shared/verb.js'
import { isCursor, runCursor } from './pg-cursor.js'

type Callback = (error: unknown, result?: unknown) => void

/** Runs one call of pg's `query` by `route`, in the caller's style: promise, callback or cursor. */
export function runQuery<Raw>(
  route: Route<Raw>,
  args: unknown[],
  send: (raw: Raw, args: unknown[]) => unknown,
): unknown {
  const [query] = args
  if (isCursor(query)) {
    runCursor(route, query, (raw) => send(raw, args))
    return query
  }
  const { callback, rest } = withoutCallback(args)
  const running = route.run(query, (raw) => send(raw, rest))
  if (!callback) return running.then((result) => result ?? emptyResult(query))
  running.then((result) => callback(null, result ?? emptyResult(query)), callback)
  return undefined
}

/** pg takes a callback as its last argument, or as a member of its first. */
function withoutCallback(args: unknown[]): { callback?: Callback; rest: unknown[] } {
  const last = args.at(-1)
  const config = args[0] as { callback?: unknown } | undefined
  if (typeof last === 'function') return { callback: last as Callback, rest: args.slice(0, -1) }
  if (typeof config?.callback !== 'function') return { rest: args }
  return {
    callback: config.callback as Callback,
    rest: [{ ...config, callback: undefined }, ...args.slice(1)],
  }
}

/** The answer to a BEGIN, COMMIT or ROLLBACK that became part of a savepoint. */
function emptyResult(statement: Statement) {
  const command = /^\w*/.exec(withoutComments(textOf(statement)))?.[0].toUpperCase()
  return { command, rowCount: null, rows: [], fields: [] }
}
