import { isObject } from '../registration/values.js'

/**
 * The properties in which an error keeps the one that it wraps: `cause` and `errors` in JavaScript itself,
 * `original` in Sequelize, `driverError` in TypeORM, `nativeError` in Objection and `originalError` in GraphQL.
 */
const WRAPPING_KEYS = ['cause', 'errors', 'original', 'driverError', 'nativeError', 'originalError']

/**
 * `SW_ACQUIRE_TIMEOUT` has the `statusCode` 503, but a data library may wrap it in an error of its own, which a
 * framework would answer with 500. This gives such a wrapper that `statusCode` too, unless it has a status already.
 */
export function markUnavailable(error: unknown): void {
  if (!isObject(error)) return
  const { status, statusCode } = error as { status?: unknown; statusCode?: unknown }
  if (status !== undefined || statusCode !== undefined || !wrapsAcquireTimeout(error)) return
  // Unlike an assignment, this does not throw if the error is frozen.
  Reflect.set(error, 'statusCode', 503)
}

function wrapsAcquireTimeout(outermost: object): boolean {
  // A loop over a set also visits what is added on the way, and visits nothing twice if the causes form a circle.
  const errors = new Set([outermost])
  for (const error of errors) {
    if (Reflect.get(error, 'code') === 'SW_ACQUIRE_TIMEOUT') return true
    for (const inner of WRAPPING_KEYS.flatMap((key) => Reflect.get(error, key))) {
      if (isObject(inner)) errors.add(inner)
    }
  }
  return false
}
