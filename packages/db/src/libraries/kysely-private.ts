// Kysely keeps its driver, and that driver's connections, in private fields. These functions find what we need.

import { EventEmitter } from 'node:events'
import type { DatabaseConnection, Kysely, KyselyProps } from 'kysely'
import type { DriverConnection } from '../drivers/connection.js'
import type { OnLost } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { Unsupported } from '../shared/errors.js'
import { overhear, replace } from '../shared/replace.js'

const props = new WeakMap<object, KyselyProps>()

/** The driver and dialect, which Kysely freezes each time that it copies itself. */
export function propsOf(db: Kysely<unknown>): KyselyProps {
  const { adapter } = db.getExecutor()
  const frozen = () =>
    overhear(Object, 'freeze', () => db.withoutPlugins()).map(({ args }) => args[0] as KyselyProps)
  const found = props.get(adapter) ?? frozen().find((each) => each?.driver)
  if (!found) throw new Unsupported('this version of Kysely is not supported. Use unitOfWork().')
  props.set(adapter, found)
  return found
}

export interface PooledClient extends DriverConnection {
  release(broken: boolean): void
}

const pgClients = new WeakMap<DatabaseConnection, PooledClient | undefined>()

/** The pg client under one of Kysely's connections. Kysely does not listen for its loss, which ends the process. */
export function pgClientOf(
  connection: DatabaseConnection,
): PooledClient | undefined | Promise<PooledClient | undefined> {
  if (pgClients.has(connection)) return pgClients.get(connection)
  if (!connection.constructor.name.includes('PostgresConnection')) return undefined
  return protocolOf(connection).then((protocol) => {
    const client = protocol && clientOf(protocol)
    if (client) ignoreIdleLoss(client as unknown as EventEmitter)
    pgClients.set(connection, client)
    return client
  })
}

/** The pool emits the loss of an idle client again, and throws if nothing listens there. We cannot reach it to listen. */
function ignoreIdleLoss(client: EventEmitter): void {
  const { emit } = client
  client.emit = (event, ...args) => {
    try {
      return emit.call(client, event, ...args)
    } catch (error) {
      if (event !== 'error' || error !== args[0]) throw error
      return true
    }
  }
}

/** pg hands its protocol connection to a query object that fails, and sends nothing to the server for it. */
function protocolOf(connection: DatabaseConnection): Promise<EventEmitter | undefined> {
  return new Promise((found) => {
    const probe = {
      text: '',
      // With `query_timeout`, pg replaces this by a function that clears its timer.
      callback: noop,
      submit(target: object) {
        // pg-native has no protocol connection, and looks only at `state` to see that a query is over.
        if ('native' in target) found(undefined)
        return new Error('Not a statement')
      },
      state: 'end',
      once: noop,
      handleError(_: unknown, protocol?: EventEmitter) {
        probe.callback()
        found(protocol)
      },
    }
    sendUnlogged(connection, probe).catch(() => found(undefined))
  })
}

/** The client passes each notice on by emitting it. This one is stopped there, before any listener. */
function clientOf(protocol: EventEmitter): PooledClient | undefined {
  const emitters: unknown[] = []
  const restore = replace(EventEmitter.prototype, 'emit', function (this: unknown) {
    return emitters.push(this) > 0
  })
  try {
    protocol.listeners('notice')[0]?.()
  } finally {
    restore()
  }
  return emitters[0] as PooledClient | undefined
}

/**
 * mysql2 tells a stream nothing of a lost connection, but does tell the statements that wait behind it. So one
 * that does nothing is sent as soon as the stream has started.
 */
export function watchMysqlStream<Chunk>(
  connection: DatabaseConnection,
  chunks: AsyncIterableIterator<Chunk>,
  onLost: OnLost,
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
