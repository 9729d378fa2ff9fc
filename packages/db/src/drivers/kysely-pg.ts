import type { EventEmitter } from 'node:events'
import type { DatabaseConnection } from 'kysely'
import { noop } from '../shared/core.js'

type Listener = (error: unknown) => void

/** For each connection that is protected, who is to hear of its loss. */
const listeners = new WeakMap<DatabaseConnection, { onLost: Listener }>()

/**
 * Kysely keeps pg's client private and does not listen for its `'error'`, so a lost connection would end the
 * process. This catches that error in the protocol connection under the client, where it starts.
 */
export function watchPg(connection: DatabaseConnection, onLost: Listener): () => void {
  if (!connection.constructor.name.includes('PostgresConnection')) return noop
  const listener = listeners.get(connection) ?? protect(connection)
  listener.onLost = onLost
  return () => {
    listener.onLost = noop
  }
}

function protect(connection: DatabaseConnection) {
  const listener: { onLost: Listener } = { onLost: noop }
  listeners.set(connection, listener)
  // pg hands the protocol connection to a query object that fails, and sends nothing to the server for it.
  const probe = {
    text: '',
    submit: () => new Error('Not a statement'),
    handleError: (_: unknown, protocol: EventEmitter) =>
      catchLoss(protocol, (error) => listener.onLost(error)),
  }
  // From the prototype, to keep it out of Kysely's query log.
  Object.getPrototypeOf(connection).executeQuery.call(connection, { sql: probe, parameters: [] }).catch(noop)
  return listener
}

function catchLoss(protocol: EventEmitter, onLost: Listener): void {
  const { emit } = protocol
  protocol.emit = (event, ...args) => {
    try {
      return emit.call(protocol, event, ...args)
    } catch (error) {
      if (event !== 'end' && error !== args[0]) throw error
      onLost(error)
      return true
    }
  }
}
