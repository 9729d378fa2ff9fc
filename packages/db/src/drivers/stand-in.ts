import type { Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { withMembers } from '../shared/replace.js'
import { type DriverConnection, takesCallbacks } from './connection.js'
import { runMysqlQuery } from './mysql-query.js'
import { runQuery } from './pg-query.js'

const REAL = Symbol('scopewire.real')

type Listen = (event: string, listener: unknown) => unknown

/** The transaction hears of a lost connection by itself. A library's 'error' listener would be left on the real one. */
const withoutErrors = (method: string) =>
  function (this: { [REAL]: Record<string, Listen> }, event: string, listener: unknown) {
    if (event !== 'error') this[REAL][method]?.(event, listener)
    return this
  }

const on = withoutErrors('on')
const once = withoutErrors('once')
const prependListener = withoutErrors('prependListener')
const off = withoutErrors('removeListener')

/**
 * What a library is given in place of a real connection. It looks like `raw`, but its statements go by `route`,
 * and it cannot close the real one or put that back in its pool.
 */
export function standIn<Raw extends DriverConnection>(
  raw: Raw,
  route: Route<Raw>,
  release: (isDiscarded?: boolean) => void = noop,
): Raw {
  const isMysql = takesCallbacks(raw)
  const members: Record<PropertyKey, unknown> = {
    on,
    once,
    off,
    prependListener,
    addListener: on,
    removeListener: off,
    query: (...args: unknown[]) =>
      isMysql ? runMysqlQuery(route, raw, 'query', args) : runQuery(route, args, sendQuery),
    release: (error: unknown) => release(Boolean(error)),
    destroy: () => release(true),
    async end(done?: () => void) {
      release(true)
      done?.()
    },
  }
  members[REAL] = raw
  if (isMysql) members.execute = (...args: unknown[]) => runMysqlQuery(route, raw, 'execute', args)
  return withMembers(raw, members)
}

export const sendQuery = (raw: DriverConnection, args: unknown[]) => raw.query(...args)
