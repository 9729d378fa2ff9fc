import { isObject } from '../registration/values.js'

/**
 * Whether a library's transaction object says that it is over. No API announces that, so these are the signs
 * that the libraries give. Tested in unit-of-work.test.ts, and on the real libraries in packages/db.
 */
export function hasEnded(value: unknown): boolean {
  if (!isObject(value)) return false
  // Asked with `in` first, since a proxy such as awilix's cradle throws for a name that it lacks.
  const read = (key: string): unknown => (key in value ? Reflect.get(value, key) : undefined)
  // node:sqlite and better-sqlite3 lend the database itself.
  if ('prepare' in value && (read('isTransaction') === false || read('inTransaction') === false)) return true
  if (!('rollback' in value)) return false
  const isCompleted = read('isCompleted')
  if (typeof isCompleted === 'function') return isCompleted.call(value) === true
  // Sequelize, Kysely (two) and PGlite, in that order.
  return ['finished', 'isCommitted', 'isRolledBack', 'closed'].some((key) => {
    const sign = read(key)
    return sign === true || typeof sign === 'string'
  })
}

/** Drizzle on a synchronous driver commits as soon as its callback returns, and shows no sign of it. */
export function endsAtOnce(value: unknown): boolean {
  return isObject(value) && 'nestedIndex' in value && 'resultKind' in value && value.resultKind === 'sync'
}
