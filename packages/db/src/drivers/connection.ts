// Real connections of the drivers pg, mysql2 and mariadb, whichever library they were taken from.

import type { Connection, OnLost } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { beginOnPg, type PgClient } from './pg-begin.js'

type Listener = (...args: unknown[]) => void

/** What the three drivers' connections have in common. */
export interface DriverConnection {
  query(...args: unknown[]): unknown
  on?(event: string, listener: Listener): unknown
  removeListener?(event: string, listener: Listener): unknown
  end?(): unknown
  destroy?(): unknown
  readonly stream?: { destroy?(): unknown }
}

type GiveBack = (broken: boolean) => unknown

/** mysql2's connections take callbacks. Those of pg and mariadb give promises too. */
export const takesCallbacks = (raw: DriverConnection) => 'createQuery' in raw.constructor

/** @param giveBack returns it to its pool. It must close a broken one. */
export function pgConnection(
  raw: DriverConnection,
  onLost: OnLost,
  giveBack: GiveBack,
): Connection<DriverConnection> {
  const client = raw as PgClient
  return {
    raw,
    begin: (opening, first, send) => beginOnPg(client, opening, first, send),
    execute: (sql) => client.query(sql),
    commit: () => client.query('COMMIT'),
    rollback: () =>
      isStuck(client) ? Promise.reject(new Error('pg is still busy.')) : client.query('ROLLBACK'),
    release: listening(raw, onLost, giveBack),
  }
}

/**
 * When a parameter cannot be turned into text, pg 8.11 fails the query but never ends it, and would queue ROLLBACK
 * behind it for ever. Failing the rollback closes the connection instead. See "an error is the statement's own" in
 * round-trips.test.ts. Later versions renamed the field, and warn if the old name is read.
 */
function isStuck(client: PgClient): boolean {
  return Boolean(Reflect.get(client, Object.hasOwn(client, 'activeQuery') ? 'activeQuery' : '_activeQuery'))
}

export function mysqlConnection(
  raw: DriverConnection,
  onLost: OnLost,
  giveBack: GiveBack,
): Connection<DriverConnection> {
  const execute = (sql: string) =>
    takesCallbacks(raw)
      ? new Promise((resolve, reject) =>
          raw.query(sql, (error: unknown) => (error ? reject(error) : resolve(undefined))),
        )
      : (raw.query(sql) as Promise<unknown>)
  return {
    raw,
    async begin({ isolation, readOnly }, _, send) {
      if (isolation) await execute(`SET TRANSACTION ISOLATION LEVEL ${isolation}`)
      await execute(readOnly ? 'START TRANSACTION READ ONLY' : 'START TRANSACTION')
      return send()
    },
    execute,
    commit: () => execute('COMMIT'),
    rollback: () => execute('ROLLBACK'),
    release: listening(raw, onLost, (broken) => {
      if (broken) close(raw)
      return giveBack(broken)
    }),
  }
}

/** Closes a broken connection now. A pool may not look at it again for minutes, while it keeps its locks. */
export function close(raw: DriverConnection): void {
  if (raw.destroy) raw.destroy()
  else Promise.resolve(raw.end?.()).catch(noop)
  // mysql2 only half closes, and the server would go on sending a cursor's rows.
  raw.stream?.destroy?.()
}

/** A lost connection ends the process unless something listens. A broken one may yet emit, so it keeps ours. */
function listening(raw: DriverConnection, onLost: OnLost, giveBack: GiveBack): GiveBack {
  raw.on?.('error', onLost)
  return (broken) => {
    if (!broken) raw.removeListener?.('error', onLost)
    return giveBack(broken)
  }
}
