import { checkOptions, rules } from './core.js'

const levels = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const

export interface TransactionOptions {
  /** The default is that of the library or the database. */
  isolation?: (typeof levels)[number]
  /** The database refuses writes. There is no commit point: the transaction lasts until the scope is released. */
  readOnly?: boolean
  /** How long to wait for a connection before failing with a 503. The default is 10 000. */
  acquireTimeoutMs?: number
}

/** Node runs a timer with a longer delay at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1

export function checkTransactionOptions(options: unknown): void {
  checkOptions('transaction()', options, {
    isolation: [`one of '${levels.join("', '")}'`, (value) => levels.some((level) => level === value)],
    readOnly: rules.boolean,
    acquireTimeoutMs: ['a number above 0', (value) => typeof value === 'number' && value > 0],
  })
}
