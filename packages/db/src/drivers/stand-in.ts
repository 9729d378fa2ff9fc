import type { Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { withMembers } from '../shared/replace.js'
import { type DriverConnection, takesCallbacks } from './connection.js'
import { runMysqlQuery } from './mysql-query.js'
import { runQuery } from './pg-query.js'

type Listen = (event: string, listener: unknown) => unknown

const LISTENER_METHODS = ['on', 'once', 'addListener', 'prependListener', 'off', 'removeListener'] as const

/**
 * What a library is given in place of a real connection. It looks like `raw`, but its statements go by `route`,
 * and it cannot close the real one or put that back in its pool.
 */
export function standIn<Raw extends DriverConnection>(
  raw: Raw,
  route: Route<Raw>,
  release: (isDiscarded?: boolean) => void = noop,
): Raw {
  const members: Record<string, unknown> = {
    release: (error: unknown) => release(Boolean(error)),
    destroy: () => release(true),
    async end(done?: () => void) {
      release(true)
      done?.()
    },
  }
  if (takesCallbacks(raw)) {
    members.query = (...args: unknown[]) => runMysqlQuery(route, raw, 'query', args)
    members.execute = (...args: unknown[]) => runMysqlQuery(route, raw, 'execute', args)
  } else {
    members.query = (...args: unknown[]) => runQuery(route, args, sendQuery)
  }
  const lent = withMembers(raw, members)
  for (const method of LISTENER_METHODS) {
    members[method] = (event: string, listener: unknown) => {
      // The transaction hears of a lost connection. A library's listener would be left on the real one.
      if (event !== 'error') (Reflect.get(raw, method) as Listen).call(raw, event, listener)
      return lent
    }
  }
  return lent
}

export const sendQuery = (raw: DriverConnection, args: unknown[]) => raw.query(...args)
