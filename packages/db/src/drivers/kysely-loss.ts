// Kysely keeps the driver's connection private, so its loss has to be found out in other ways.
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

/**
 * mysql2 tells a stream nothing of a lost connection, but does tell the statements that wait behind it. So one
 * that does nothing is sent as soon as the stream has started.
 */
export function watchMysqlStream<Chunk>(
  connection: DatabaseConnection,
  chunks: AsyncIterableIterator<Chunk>,
  onLost: Listener,
): AsyncIterableIterator<Chunk> {
  if (!connection.constructor.name.includes('MysqlConnection')) return chunks
  const { next } = chunks
  chunks.next = () => {
    chunks.next = next
    const first = chunks.next()
    sendUnlogged(connection, 'DO 0').catch(onLost)
    return first
  }
  return chunks
}

/** Kysely's query log wraps the connection's own method, and not its prototype's. */
function sendUnlogged(connection: DatabaseConnection, sql: unknown): Promise<unknown> {
  return Object.getPrototypeOf(connection).executeQuery.call(connection, { sql, parameters: [] })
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
  sendUnlogged(connection, probe).catch(noop)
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
