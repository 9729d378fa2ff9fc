import { noop } from '../shared/core.js'
import type { Statements } from '../shared/statements.js'
import { withMembers } from './connection.js'

type Work = (sql: PostgresJs) => unknown

/** The part of postgres.js that Drizzle uses. */
export interface PostgresJs {
  begin(work: Work): Promise<unknown>
  savepoint(work: Work): Promise<unknown>
  unsafe(text: string, ...rest: unknown[]): PromiseLike<unknown> & { values(): PromiseLike<unknown> }
}

/** `sql.begin`, with all that the transaction sends passing through `statements`. */
export function beginOnPostgresJs(sql: PostgresJs, statements: Statements, work: Work): Promise<unknown> {
  // Once its connection is lost, postgres.js 3 ends the process if it is left to send COMMIT or ROLLBACK.
  const lend = (inside: Work) => (tx: PostgresJs) =>
    (async () => inside(guarded(tx)))().finally(() => statements.isBroken && new Promise(noop))

  const guarded = (tx: PostgresJs): PostgresJs =>
    withMembers(tx, {
      // A query is sent when it is awaited, so that `values` can be asked for first.
      unsafe(text: string, ...rest: unknown[]) {
        const rows = () => statements.run(text, () => tx.unsafe(text, ...rest))
        return {
          // biome-ignore lint/suspicious/noThenProperty: it stands in for a query, which is a thenable
          then: (...callbacks: [never, never]) => rows().then(...callbacks),
          values: () => statements.run(text, () => tx.unsafe(text, ...rest).values()),
        }
      },
      // postgres.js sends the savepoint's own statements, so these two only keep `statements` informed.
      async savepoint(inside: Work) {
        await statements.run('SAVEPOINT', noop)
        try {
          return await Promise.race([tx.savepoint(lend(inside)), finished])
        } catch (error) {
          await statements.run('ROLLBACK TO SAVEPOINT', noop)
          throw error
        }
      },
    })

  const finished = sql.begin(lend(work))
  finished.catch(statements.lost)
  return finished
}
