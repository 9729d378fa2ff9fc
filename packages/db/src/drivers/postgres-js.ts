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

/** The `sql` of a transaction, with all that it sends passing through `statements`. */
export function guardedPostgresJs(sql: PostgresJs, statements: Statements): PostgresJs {
  return withMembers(sql, {
    // A query is sent when it is awaited, so that `values` can be asked for first.
    unsafe(text: string, ...rest: unknown[]) {
      const rows = () => statements.run(text, () => sql.unsafe(text, ...rest))
      return {
        // biome-ignore lint/suspicious/noThenProperty: it stands in for a query, which is a thenable
        then: (...callbacks: [never, never]) => rows().then(...callbacks),
        values: () => statements.run(text, () => sql.unsafe(text, ...rest).values()),
      }
    },
    // postgres.js sends the savepoint's own statements, so these two only keep `statements` informed.
    async savepoint(work: Work) {
      await statements.run('SAVEPOINT', noop)
      try {
        return await sql.savepoint((inner) => work(guardedPostgresJs(inner, statements)))
      } catch (error) {
        await statements.run('ROLLBACK TO SAVEPOINT', noop)
        throw error
      }
    },
  })
}
