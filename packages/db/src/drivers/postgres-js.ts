import { type Ambient, route } from '../shared/ambient.js'
import type { Connection, OnLost, Route } from '../shared/connection.js'
import { cannotJoin } from '../shared/errors.js'
import { type Held, holdOpen } from '../shared/hold-open.js'
import { heldConnection } from './held.js'

type Work = (sql: PostgresJs) => unknown
type Arguments = [text: string, ...rest: unknown[]]

/** A query is sent when it is first awaited, by a call to its `handler`. */
interface Query extends PromiseLike<unknown> {
  handler(query: Query): void
  resolve(result: unknown): void
  reject(error: unknown): void
  isRaw: unknown
  forEachFn: unknown
  readonly cursorFn: unknown
  readonly streaming: unknown
}

/** The part of postgres.js that Drizzle uses. */
export interface PostgresJs {
  begin(work: Work): Promise<unknown>
  savepoint(work: Work): Promise<unknown>
  unsafe(...args: Arguments): Query
}

export async function takeFromPostgresJs(sql: PostgresJs, onLost: OnLost): Promise<Connection<PostgresJs>> {
  const outermost = await holdOpen<PostgresJs>((use) => sql.begin(use))
  // postgres.js fails a transaction in which any statement failed, unless that was in a savepoint of its own making.
  const savepoints: Held<PostgresJs>[] = []
  const innermost = () => savepoints.at(-1) ?? outermost
  let hasEnded = false
  outermost.finished.catch((error) => {
    hasEnded = true
    onLost(error)
  })
  return {
    ...heldConnection(outermost, (text, values) => innermost().value.unsafe(text, values ?? [])),
    get raw() {
      return innermost().value
    },
    async savepoint(step) {
      const { value, commit, rollback } = innermost()
      const sending = step === 'open' ? holdOpen<PostgresJs>((use) => value.savepoint(use)) : undefined
      // A savepoint is told nothing of a lost connection.
      await Promise.race([sending ?? (step === 'release' ? commit() : rollback()), outermost.finished])
      if (sending) savepoints.push(await sending)
      else savepoints.pop()
    },
    // Once its connection is lost, postgres.js 3 ends the process if it is left to send ROLLBACK.
    release: () => hasEnded || outermost.release(),
  }
}

/** Stands for `sql`, and sends everything by `way`. */
export function postgresJsOn(
  sql: PostgresJs,
  name: string,
  way: Route<PostgresJs>,
): Pick<PostgresJs, 'unsafe'> {
  return { unsafe: (...args) => handledBy(sql.unsafe(...args), (query) => sendBy(way, name, query, args)) }
}

/** Drizzle sends all its statements with `unsafe`. A tagged template calls `sql` itself, which cannot be replaced. */
export function joinPostgresJs(sql: PostgresJs, ambient: Ambient<PostgresJs>): void {
  ambient.replace(sql, 'unsafe', (original, destination) => (...args: Arguments) => {
    const made = original(...args)
    const { handler } = made
    return handledBy(made, (query) =>
      route(
        destination,
        (transaction) => sendBy(transaction, transaction.name, query, args),
        async () => handler(query),
      ),
    )
  })
}

function handledBy(query: Query, send: (query: Query) => Promise<void>): Query {
  const handler = () => void send(query).catch((error) => query.reject(error))
  // The handler also carries the client's options.
  query.handler = Object.assign(handler, query.handler)
  return query
}

/** Sends a copy on the transaction's connection, and gives `query` the copy's result. */
async function sendBy(way: Route<PostgresJs>, name: string, query: Query, args: Arguments): Promise<void> {
  if (query.cursorFn || query.streaming)
    throw cannotJoin(
      name,
      "postgres.js's cursors and streams need a connection of their own. Use sql.reserve().",
    )
  const { isRaw, forEachFn } = query
  query.resolve(await way.run(args[0], (raw) => Object.assign(raw.unsafe(...args), { isRaw, forEachFn })))
}
