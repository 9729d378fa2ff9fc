/** What a statement does to the transaction itself. `undo` rolls back to a savepoint. */
export type Verb = 'begin' | 'commit' | 'rollback' | 'savepoint' | 'undo' | 'other'

/** MariaDB's `BEGIN NOT ATOMIC` and Oracle's `BEGIN … END` are blocks of code. */
const BEGIN = /^\s*(?:start\s+transaction|begin\s*(?:;|$|(?:work|transaction|isolation|read)\b))/i
const SAVEPOINT = /^\s*savepoint\b/i
const END = /^\s*(?:(commit|end)|rollback|abort)(?:\s+(?:work|transaction))?(?:\s*(?:;|$)|\s+(?:and|(to))\b)/i

/** Spares an ordinary statement the three tests above. */
const ANY = /^\s*(?:--|\/\*|start|begin|savepoint|commit|end|rollback|abort)/i

const COMMENTS = /^(?:\s*(?:--.*|\/\*[\s\S]*?\*\/))+/

/** Looks only at the start of the text, after any comments. */
export function verbOf(text: unknown): Verb {
  if (typeof text !== 'string' || !ANY.test(text)) return 'other'
  const sql = text.replace(COMMENTS, '')
  const end = END.exec(sql)
  if (end?.[1]) return 'commit'
  if (end) return end[2] ? 'undo' : 'rollback'
  if (SAVEPOINT.test(sql)) return 'savepoint'
  return BEGIN.test(sql) ? 'begin' : 'other'
}
