import { type Isolation, levels } from './options.js'

/** A statement as drivers take it: its text, or an object that holds the text. */
export type Statement = unknown

/**
 * What a statement does to the transaction itself. `undo` rolls back to a savepoint, `release` ends one, and
 * `mode` is SET TRANSACTION.
 */
export type Verb =
  'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'undo' | 'mode' | 'listen' | 'other'

export function textOf(statement: Statement): string {
  if (typeof statement === 'string') return statement
  const config = statement as { text?: unknown; sql?: unknown } | undefined
  const text = config?.text ?? config?.sql
  return typeof text === 'string' ? text : ''
}

const LEADING_COMMENTS = /^(?:\s*(?:--.*|\/\*[\s\S]*?\*\/))+/

export const withoutComments = (text: string) => text.replace(LEADING_COMMENTS, '').trimStart()

/** Spares an ordinary statement all the tests below. */
const MAY_HAVE_VERB = /^\s*(?:--|\/\*|start|begin|savepoint|release|commit|end|rollback|abort|set|listen)/i

const NOISE_WORD = String.raw`(?:\s+(?:work|transaction))?`
const STATEMENT_END = String.raw`(?:\s*(?:;|$|--|/\*)|\s+and\b)`

const VERBS: [Verb, RegExp][] = [
  ['undo', new RegExp(String.raw`^rollback${NOISE_WORD}\s+to\b`, 'i')],
  ['rollback', new RegExp(`^(?:rollback|abort)${NOISE_WORD}${STATEMENT_END}`, 'i')],
  ['commit', new RegExp(`^(?:commit|end)${NOISE_WORD}${STATEMENT_END}`, 'i')],
  ['savepoint', /^savepoint\b/i],
  ['release', /^release\b/i],
  ['begin', /^start\s+transaction\b/i],
  // MariaDB's `BEGIN NOT ATOMIC` and Oracle's `BEGIN … END` are blocks of code.
  [
    'begin',
    new RegExp(
      String.raw`^begin(?:${STATEMENT_END}|\s+(?:work|transaction|isolation|read|deferrable)\b)`,
      'i',
    ),
  ],
  ['mode', /^set\s+transaction\s+(?:isolation|read|deferrable|not)\b/i],
  ['listen', /^listen\b/i],
]

/** Looks only at the start of the text, after any comments. */
export function verbOf(statement: Statement): Verb {
  const text = textOf(statement)
  if (!MAY_HAVE_VERB.test(text)) return 'other'
  const sql = withoutComments(text)
  return VERBS.find(([, pattern]) => pattern.test(sql))?.[0] ?? 'other'
}

/** Whether anything follows a semicolon. One inside a string counts too, so this errs towards yes. */
export const mayBeSeveral = (text: string) => /;\s*[^\s;]/.test(text)

/** The name in SAVEPOINT, RELEASE or ROLLBACK TO, which is the statement's last word. */
export function savepointIn(statement: Statement): string {
  const [first = ''] = withoutComments(textOf(statement)).split(/;|\/\*|\s--/)
  return first.trim().split(/\s+/).at(-1)?.replace(/["`]/g, '').toLowerCase() ?? ''
}

/** What BEGIN or SET TRANSACTION asks for. */
export function modeIn(statement: Statement): { isolation: Isolation | undefined; readOnly: boolean } {
  const words = withoutComments(textOf(statement)).toLowerCase().replace(/\s+/g, ' ')
  return { isolation: levels.find((level) => words.includes(level)), readOnly: words.includes('read only') }
}
