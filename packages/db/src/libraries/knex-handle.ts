// The `tx` of scopewire/knex. Knex can make a transaction object only around a connection that has begun, so this
// one is made from the Knex instance: it inherits every method, and has a client of its own.

import { EventEmitter } from 'node:events'
import type { Writable } from 'node:stream'
import type { Knex } from 'knex'
import type { DriverConnection } from '../drivers/connection.js'
import { standIn } from '../drivers/stand-in.js'
import type { Handle } from '../shared/connection.js'
import { isThenable, noop, RESOLVED } from '../shared/core.js'
import { over } from '../shared/errors.js'
import type { Nested } from '../shared/nested.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'

type Scoped = ScopedTransaction<DriverConnection>
type Work = (trx: unknown) => unknown
type Query = { sql: string; options?: object }

/** The methods of Knex's client that its types leave out. */
interface Dialect {
  _query(connection: unknown, query: Query): Promise<unknown>
  _stream(connection: unknown, query: Query, rows: Writable, options: unknown): Promise<unknown>
  transaction(work: Work, config: unknown, outer: unknown): { _promise: Promise<unknown> }
}

/** Says where the statements of a client go. */
const PLACE = Symbol('place')

interface RoutedClient extends Dialect {
  [PLACE]: { readonly real: Knex.Client; readonly transaction: Scoped; readonly nested?: Nested }
}

const dialectOf = (client: RoutedClient): Dialect => Object.getPrototypeOf(client[PLACE].real)

/** For the client of `tx`, and for those that Knex makes for nested transactions. */
const routedMethods = {
  _query(this: RoutedClient, _: unknown, query: Query) {
    const { transaction, nested } = this[PLACE]
    const statement = query.options ? { ...query.options, sql: query.sql } : query.sql
    return transaction.run(
      statement,
      (raw) => dialectOf(this)._query.call(this[PLACE].real, raw, query),
      nested,
    )
  },

  _stream(this: RoutedClient, connection: DriverConnection, query: Query, rows: Writable, options: unknown) {
    const { real, transaction, nested } = this[PLACE]
    const way = nested ? transaction.routeIn(nested) : transaction
    // The transaction fails too, so a stream that nobody listens to need not end the process.
    rows.on('error', noop)
    const read = (lent: unknown) => dialectOf(this)._stream.call(real, lent, query, rows, options)
    if (transaction.plan.database !== 'other') return read(standIn(connection, way))
    return way.cursor(read, (error) => rows.destroy(error as Error))
  },

  /** Knex cancels a statement from another connection. */
  cancelQuery(this: RoutedClient, connection: unknown) {
    return Reflect.apply(this[PLACE].real.cancelQuery, this[PLACE].real, [connection])
  },

  transaction(this: RoutedClient, work: Work, config: unknown, outer: unknown) {
    const { savepoints } = this[PLACE].transaction
    const nested = savepoints.create(this[PLACE].nested)
    // Knex makes a nested transaction's client from its parent's `constructor.prototype`.
    const prototype = Object.assign(Object.create(dialectOf(this)), routedMethods, {
      [PLACE]: { ...this[PLACE], nested },
    })
    const parent = Object.create(this, { constructor: { value: { prototype } } })
    const call = (inner: unknown) => {
      const result = work(inner)
      // Knex ends a transaction only if its callback gives a promise. Otherwise the application does.
      nested.isByHand = !isThenable(result)
      return nested.isByHand ? undefined : savepoints.afterInner(nested, result)
    }
    const trx = nested.run(() => dialectOf(this).transaction.call(parent, call, config, outer))
    trx._promise = savepoints.follow(nested, trx._promise)
    return trx
  },
}

/** What the handles of one Knex instance inherit. It is made once, because V8 is slow to meet a new prototype. */
const inherited = new WeakMap<Knex, ReturnType<typeof inheritedFrom>>()

function inheritedFrom(db: Knex) {
  const client = Object.assign(Object.create(db.client), routedMethods, {
    transacting: true,
    pool: undefined,
    acquireConnection(this: RoutedClient) {
      return this[PLACE].transaction.connect()
    },
    releaseConnection: () => RESOLVED,
  })
  const context = Object.assign(Object.create(Reflect.get(db, 'context')), {
    withUserParams() {
      throw new Error('A transaction has the user params of its Knex instance, and cannot be given others.')
    },
  })
  const handle = Object.create(db, {
    isTransaction: { value: true },
    executionPromise: {
      get(this: { whenEnded(): Promise<void> }) {
        return this.whenEnded()
      },
    },
  })
  return { client, context, handle }
}

export function knexHandle(db: Knex, transaction: Scoped): Handle {
  const from = inherited.get(db) ?? inheritedFrom(db)
  inherited.set(db, from)
  const client = Object.create(from.client)
  const context = Object.create(from.context)
  const tx = Object.setPrototypeOf((table?: string, options?: object) => {
    const builder = client.queryBuilder()
    return table ? builder.table(table, options) : builder
  }, from.handle)
  // Each gets listeners of its own, and not those of the object that it inherits from.
  EventEmitter.call(tx)
  EventEmitter.call(client)
  client[PLACE] = { real: db.client, transaction }
  client.emit = (event: string, ...args: unknown[]) => {
    EventEmitter.prototype.emit.call(client, event, ...args)
    tx.emit(event, ...args)
    return db.client.emit(event, ...args)
  }

  const isCompleted = () => transaction.state !== 'open' || transaction.statements.isRolledBack
  context.client = client
  context.transaction = (work?: Work, config?: object) => {
    // With a new `_lastChild` each time, nested transactions take turns by our rules alone.
    const outer = { _lastChild: RESOLVED, isCompleted: () => false, transactor: tx }
    const callback = typeof work === 'function' ? work : undefined
    return context._transaction(
      callback,
      { doNotRejectOnRollback: true, userParams: db.userParams, ...config },
      outer,
    )
  }
  tx.context = context
  tx.savepoint = context.transaction
  tx.isCompleted = isCompleted
  // As in Knex, these two resolve even if they fail. Either rules out the scope's commit.
  tx.commit = () => transaction.execute('COMMIT').catch(noop)
  tx.rollback = () => transaction.execute('ROLLBACK').catch(noop)

  let onEnd = noop
  let ended: Promise<void> | undefined
  tx.whenEnded = () => {
    ended ??= new Promise<void>((resolve, reject) => {
      onEnd = () => (transaction.state === 'committed' ? resolve() : reject(over(transaction.name)))
      if (transaction.state === 'committed' || transaction.state === 'rolled back') onEnd()
    })
    ended.catch(noop)
    return ended
  }
  return { value: tx, afterEnd: () => void onEnd() }
}
