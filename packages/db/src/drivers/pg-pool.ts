import { type Ambient, route } from '../shared/ambient.js'
import type { Connection, OnLost } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { Unsupported } from '../shared/errors.js'
import { lend } from '../shared/lease.js'
import { type DriverConnection, pgConnection } from './connection.js'
import { standIn } from './stand-in.js'

interface PooledClient extends DriverConnection {
  release(broken?: unknown): unknown
}

type OnConnect = (error: unknown, client?: PooledClient, release?: (broken?: unknown) => unknown) => void

export interface PgPool {
  connect(callback?: OnConnect): Promise<PooledClient>
  on?(event: 'error', listener: OnLost): unknown
  listenerCount?(event: 'error'): number
}

export async function takeFromPgPool(pool: PgPool, onLost: OnLost): Promise<Connection<DriverConnection>> {
  // pg ends the process when an idle connection is lost and nothing listens on the pool.
  if (pool.listenerCount?.('error') === 0) pool.on?.('error', noop)
  const client = await pool.connect()
  if (typeof client?.release !== 'function') throw new Unsupported('it is not a pg Pool.')
  return pgConnection(client, onLost, (broken) => client.release(broken))
}

/** The pool's own `query` calls `connect`, and so does every library that is built on a pool. */
export function joinPgPool(pool: PgPool, ambient: Ambient<DriverConnection>): void {
  ambient.replace(pool, 'connect', (original, destination) => (callback?: OnConnect) => {
    const connecting = route(
      destination,
      (transaction) => lend(transaction, standIn) as Promise<PooledClient>,
      () => original.call(pool),
    )
    if (!callback) return connecting
    connecting.then(
      (client) => callback(undefined, client, client.release),
      (error) => callback(error, undefined, noop),
    )
    return undefined as never
  })
}
