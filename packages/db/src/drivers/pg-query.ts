import type { Statements } from '../shared/statements.js'
import { isCursor, runCursor } from './pg-cursor.js'

/** The text of a statement as pg, PGlite, mysql2 and mariadb take it. */
export function textOf(query: unknown): unknown {
  const config = query as { text?: unknown; sql?: unknown } | undefined
  return typeof query === 'string' ? query : (config?.text ?? config?.sql)
}

/** Runs one call of pg's `query` through `statements`, in the caller's style: promise, callback or cursor. */
export function runQuery(
  statements: Statements,
  args: unknown[],
  send: (args: unknown[]) => unknown,
): unknown {
  const [query] = args
  if (isCursor(query)) {
    runCursor(statements, query, () => send(args))
    return query
  }
  const callback = args.at(-1)
  if (typeof callback !== 'function') return statements.run(textOf(query), () => send(args))
  statements
    .run(textOf(query), () => send(args.slice(0, -1)))
    .then(
      (result) => callback(null, result),
      (error) => callback(error),
    )
  return undefined
}
