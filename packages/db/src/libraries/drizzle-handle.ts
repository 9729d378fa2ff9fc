// The `tx` of scopewire/drizzle. Drizzle makes a transaction object only as it sends BEGIN, and its classes differ
// by driver and version. So it is led to make one, once, on a client that sends nothing. Each `tx` inherits from that.

import { noop } from '../shared/core.js'
import { Unsupported } from '../shared/errors.js'
import { overhear } from '../shared/replace.js'

export type Work = (tx: object) => unknown

interface Session {
  client?: unknown
  prepareQuery(...args: unknown[]): { execute(...values: unknown[]): Promise<unknown> }
  transaction(work: Work, config?: object): Promise<unknown>
}

export interface Drizzle {
  session: Session
  transaction(work: Work): Promise<unknown>
  /** On the result of `withReplicas`, which is a plain object. */
  readonly $primary?: Drizzle
}

/** The members that hold a relational query builder for each table. Drizzle 1 has both. */
const QUERY_MEMBERS = ['query', '_query']

const templates = new WeakMap<Session, Drizzle>()

/** A transaction object of `db`'s own kind, whose statements go to `client`. */
export function withClient(db: Drizzle, client: object): Drizzle {
  const template = templates.get(db.session) ?? templateOf(db.$primary ?? db)
  templates.set(db.session, template)
  const tx = Object.create(template)
  tx.session = Object.create(template.session)
  tx.session.client = client
  return tx
}

function templateOf(db: Drizzle): Drizzle {
  const template = transactionObjectOf(db)
  template.session = Object.assign(Object.create(db.session), { prepareQuery: unwrapping(db.session) })
  for (const key of [...QUERY_MEMBERS, '_']) {
    const original = Reflect.get(template, key)
    if (!original) continue
    Object.defineProperty(template, key, {
      // Copied at first use, since most requests use none of them.
      get(this: Drizzle) {
        const onSession = (holder: object) => Object.create(holder, { session: { value: this.session } })
        const builders = Object.entries<object>(original)
        const value =
          key === '_'
            ? onSession(original)
            : Object.fromEntries(builders.map(([table, builder]) => [table, onSession(builder)]))
        Object.defineProperty(this, key, { value })
        return value
      },
    })
  }
  return template
}

/** Drizzle wraps each error of a query, which would hide the code and status of `SW_ACQUIRE_TIMEOUT`. */
function unwrapping(session: Session): Session['prepareQuery'] {
  const unwrap = (error: { cause?: { code?: unknown } } | undefined) =>
    Promise.reject(error?.cause?.code === 'SW_ACQUIRE_TIMEOUT' ? error.cause : error)
  return function (this: Session, ...args) {
    const prepared = session.prepareQuery.apply(this, args)
    const { execute } = prepared
    prepared.execute = (...values) => execute.apply(prepared, values).catch(unwrap)
    return prepared
  }
}

function transactionObjectOf(db: Drizzle): Drizzle {
  const never = () => new Promise(noop)
  const lend = (work: Work) => work(silent)
  const silent: object = { query: never, execute: never, begin: lend, transaction: lend }
  const session = Object.assign(Object.create(db.session), { client: silent, logger: { logQuery: noop } })
  let found: unknown
  const use = (tx: unknown) => {
    found = tx
  }
  // On postgres.js and PGlite it reaches `use` at once. On pg and mysql2 it first sends BEGIN with its `execute`.
  const calls = overhear(ownerOf(db, 'execute'), 'execute', () =>
    Object.getPrototypeOf(db.session).transaction.call(session, use)?.catch?.(noop),
  )
  found ??= calls[0]?.self
  if (!found) throw new Unsupported('this version of Drizzle is not supported. Use unitOfWork().')
  return found as Drizzle
}

/** The last object in the prototype chain that has `key`, which transactions inherit from too. */
function ownerOf(target: object, key: string): object {
  const prototype = Object.getPrototypeOf(target)
  return prototype && key in prototype ? ownerOf(prototype, key) : target
}
