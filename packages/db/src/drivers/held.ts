import type { Connection } from '../shared/connection.js'
import type { Held } from '../shared/hold-open.js'
import { modesOf, settingsOf } from './pg-begin.js'

/** A connection of a PostgreSQL driver that has sent BEGIN by the time it lends one: PGlite or postgres.js. */
export function heldConnection<Raw>(
  held: Held<Raw>,
  execute: (sql: string, values?: readonly string[]) => PromiseLike<unknown>,
): Connection<Raw> {
  return {
    raw: held.value,
    async begin(opening, _, send) {
      const modes = modesOf(opening)
      if (modes) await execute(`SET TRANSACTION${modes}`)
      for (const { text, values } of settingsOf(opening)) await execute(text, values)
      return send()
    },
    execute,
    commit: held.commit,
    rollback: held.rollback,
    release: held.release,
  }
}
