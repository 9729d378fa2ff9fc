import { AsyncLocalStorage } from 'node:async_hooks'

/** The transaction, or a savepoint in it. */
export interface Level {
  /** The savepoint last asked for directly inside this level. */
  last?: Promise<unknown>
  /** A statement from outside its work ran while it was open, so rolling it back would undo that too. */
  isShared?: boolean
}

/** The savepoints that a caller is inside. */
export type Path = readonly Level[]

/** Services go on using the outer `tx` inside a savepoint, so only this tells nested work from concurrent work. */
const callers = new AsyncLocalStorage<Path>()
let running = 0

export const withCallers = (path: Path): Path => [...new Set([...path, ...(callers.getStore() ?? [])])]

/** Runs a savepoint's work. A query builder that it returns is awaited inside too, since that sends the query. */
export async function runInside(path: Path, work: () => unknown): Promise<unknown> {
  running++
  try {
    return await callers.run(path, async () => await work())
  } finally {
    // On Node 20, AsyncLocalStorage slows every promise for as long as it is enabled.
    if (--running === 0) callers.disable()
  }
}

/** Call for each statement, with the savepoints whose handle it was sent through. */
export function markShared(open: Iterable<Level>, from: Path): void {
  const path = withCallers(from)
  for (const level of open) level.isShared ||= !path.includes(level)
}
