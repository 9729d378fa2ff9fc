import {
  checkOptions,
  describe,
  invalid,
  isThenable,
  quote,
  rules,
  type Unannotated,
  type Uses,
} from './core.js'

export const levels = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const

export type Isolation = (typeof levels)[number]

type Settings = Readonly<Record<string, string | number | bigint | boolean>>

export interface TransactionOptions<ForAmbient = Unannotated, ForSettings = Unannotated> {
  /** The default is that of the library or the database. */
  isolation?: Isolation
  /** The database refuses writes. There is no commit point: the transaction lasts until the scope is released. */
  readOnly?: boolean
  /** How long to wait for a connection before failing with a 503. The default is 10 000. */
  acquireTimeoutMs?: number
  /**
   * Statements sent through the client itself join the current scope's transaction. A function decides that
   * once for each scope, from the services and inputs that its parameter names.
   */
  ambient?: boolean | ((dependencies: ForAmbient) => boolean)
  /**
   * PostgreSQL settings for this transaction alone, such as `statement_timeout` or the tenant that row-level
   * security reads. A function is given the services and inputs that its parameter names.
   */
  settings?: Settings | ((dependencies: ForSettings) => Settings | Promise<Settings>)
}

/** For the compiler: the names that the two functions ask for. */
export type OptionNeeds<ForAmbient, ForSettings> = Uses<ForAmbient, 'scoped'> | Uses<ForSettings, 'scoped'>

/** Node runs a timer with a longer delay at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1

const isFunction = (value: unknown) => typeof value === 'function'
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value) && !isThenable(value)

export function checkTransactionOptions(options: TransactionOptions): void {
  checkOptions('transaction()', options, {
    isolation: [`one of '${levels.join("', '")}'`, (value) => levels.some((level) => level === value)],
    readOnly: rules.boolean,
    acquireTimeoutMs: ['a number above 0', (value) => typeof value === 'number' && value > 0],
    ambient: ['true, false or a function', (value) => typeof value === 'boolean' || isFunction(value)],
    settings: ['an object or a function', (value) => isRecord(value) || isFunction(value)],
  })
  if (options?.settings && isFunction(options.ambient)) {
    throw invalid(
      "transaction() cannot have 'settings' beside a function for 'ambient': statements that do not join " +
        'would run without the settings. Use ambient: true.',
    )
  }
}

/** Gives the names and values in turn, as text. */
export function listSettings(settings: unknown): string[] {
  if (!isRecord(settings)) {
    throw invalid(
      `The function for transaction()'s 'settings' must give an object, but gave ${describe(settings)}.`,
    )
  }
  return Object.entries(settings).flatMap(([name, value]) => {
    if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return [name, String(value)]
    throw invalid(
      `transaction(): the setting ${quote(name)} must be a string, a number or a boolean, but is ${describe(value)}.`,
    )
  })
}

/** A library's name for a level, such as 'READ COMMITTED' or 'ReadCommitted', as ours. */
export function isolationNamed(name: unknown): Isolation | undefined {
  const letters = String(name)
    .toLowerCase()
    .replace(/[^a-z]/g, '')
  return levels.find((level) => level.replace(' ', '') === letters)
}
