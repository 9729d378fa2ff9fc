/** What a statement does to the transaction itself. `undo` rolls back to a savepoint. */
export type Verb = 'begin' | 'commit' | 'rollback' | 'undo' | 'other'

const CONTROL =
  /^\s*(?:(begin|start\s+transaction)\b(?!\s+not\s+atomic)|(?:(commit|end)|rollback|abort)(?:\s+(?:work|transaction))?(?:\s*;?\s*$|\s+(to)\b))/i

export function verbOf(sql: unknown): Verb {
  const match = typeof sql === 'string' ? CONTROL.exec(sql) : null
  if (!match) return 'other'
  if (match[1]) return 'begin'
  if (match[2]) return 'commit'
  return match[3] ? 'undo' : 'rollback'
}
