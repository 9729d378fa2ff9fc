import { ScopewireError } from 'scopewire'
import { noop, quote } from '../shared/core.js'
import type { Statements } from '../shared/statements.js'

type Listener = (error: unknown) => void

export interface PgClient {
  query(query: unknown, values?: unknown): Promise<unknown>
  release(broken?: boolean): unknown
  on?(event: 'error', listener: Listener): unknown
  off?(event: 'error', listener: Listener): unknown
}

export interface PgPool {
  readonly idleCount?: number
  readonly waitingCount?: number
  connect(): Promise<PgClient>
  on?(event: 'error', listener: Listener): unknown
  listenerCount?(event: 'error'): number
}

// pg ends the process when a connection is lost and nothing listens: on the client while it is out, else on the pool.

export function connect(pool: PgPool): Promise<PgClient> {
  if (pool.listenerCount?.('error') === 0) pool.on?.('error', noop)
  return pool.connect()
}

/** Listens for the loss of a client from `connect`. Gives the function that returns it to the pool. */
export function hold(client: PgClient, statements: Statements): (broken: boolean) => void {
  if (typeof client?.release !== 'function') {
    throw new ScopewireError('SW_WRONG_CLIENT', `The client of ${quote(statements.name)} is not a pg Pool.`)
  }
  client.on?.('error', statements.lost)
  return (broken) => {
    client.off?.('error', statements.lost)
    client.release(broken)
  }
}
