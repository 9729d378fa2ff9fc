import { noop } from '../shared/core.js'
import type { Statements } from '../shared/statements.js'
import { type MysqlConnection, runMysqlQuery } from './mysql-query.js'
import { runQuery } from './pg-query.js'

type Listener = (error: unknown) => void

/** What the connections of pg, mysql2 and mariadb have in common. */
export interface Connection {
  query(...args: unknown[]): unknown
  on?(event: 'error', listener: Listener): unknown
  removeListener?(event: 'error', listener: Listener): unknown
  end?(): unknown
  destroy?(): unknown
  readonly stream?: { destroy?(): unknown }
}

/** `target` with some members replaced. The rest, and whatever is written to it, are the target's own. */
export function withMembers<Target extends object>(target: Target, members: object): Target {
  return new Proxy(target, {
    get: (_, key) => (Object.hasOwn(members, key) ? Reflect.get(members, key) : Reflect.get(target, key)),
  })
}

/** The connection for a library to use: all that it sends passes through `statements`. */
export function guarded<Raw extends Connection>(connection: Raw, statements: Statements): Raw {
  if (!('createQuery' in connection.constructor)) {
    const query = (...args: unknown[]) => runQuery(statements, args, (sent) => connection.query(...sent))
    return withMembers(connection, { query })
  }
  const mysql = connection as unknown as MysqlConnection
  return withMembers(connection, {
    query: (...args: unknown[]) => runMysqlQuery(statements, mysql, 'query', args),
    execute: (...args: unknown[]) => runMysqlQuery(statements, mysql, 'execute', args),
  })
}

/** Listens for the loss of a connection. Gives the function to call before it goes back to its pool. */
export function watch(connection: Connection, statements: Statements): (broken: boolean) => void {
  connection.on?.('error', statements.lost)
  return (broken) => {
    if (!broken) return void connection.removeListener?.('error', statements.lost)
    // Closed now, because a pool may not look at it again for minutes, while it keeps its locks.
    if (connection.destroy) connection.destroy()
    else Promise.resolve(connection.end?.()).catch(noop)
    // mysql2 only half closes, and the server would go on sending a cursor's rows.
    connection.stream?.destroy?.()
  }
}
