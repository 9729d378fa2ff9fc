// One library, used in one way, in a process of its own: on Node 20, AsyncLocalStorage slows a whole process.
import { asValue } from 'awilix'
import { compose } from 'scopewire'
import { answerCalls } from '../harness/child.js'
import { libraries } from './libraries.js'

const CALLERS = 8

async function inScopes(name, db, options) {
  const { transaction } = await import(`scopewire/${name}`)
  const root = compose({ db: asValue(db), tx: transaction('db', options) })
  await root.start()
  return root
}

/** Each gives the function that runs `work` in a transaction. */
const ways = {
  own: (_, { own }) => own,

  async tx(name, { db }, options) {
    const root = await inScopes(name, db, options)
    return (work) => root.run({}, ({ tx }) => work(tx))
  },

  async ambient(name, { db }, options) {
    const root = await inScopes(name, db, { ambient: true, ...options })
    return (work) => root.run({}, () => work(db))
  },

  async nestjs(_, { db }) {
    const { TransactionHost } = await import('@nestjs-cls/transactional')
    const { TransactionalAdapterDrizzleOrm } = await import('@nestjs-cls/transactional-adapter-drizzle-orm')
    const host = new TransactionHost(
      new TransactionalAdapterDrizzleOrm({ drizzleInstanceToken: 'db' }).optionsFactory(db),
    )
    return (work) => host.withTransaction(() => work(host.tx))
  },
}

const clients = new Map()
let inserted = 0

answerCalls({
  async open(key, name, way, url, options) {
    const library = await libraries[name](url)
    clients.set(key, { insert: library.insert, inTransaction: await ways[way](name, library, options ?? {}) })
  },

  /** Runs transactions of `statements` INSERTs, for `ms` or until `limit` have begun. */
  async run(key, { statements, ms, limit }) {
    const { insert, inTransaction } = clients.get(key)
    const work = async (on) => {
      for (let left = statements; left > 0; left--) await insert(on, ++inserted)
    }
    const start = performance.now()
    let requests = 0
    const caller = async () => {
      while (limit ? requests < limit : performance.now() - start < ms) {
        requests++
        await inTransaction(work)
      }
    }
    await Promise.all(Array.from({ length: CALLERS }, caller))
    return { requests, seconds: (performance.now() - start) / 1000 }
  },

  inserted: () => inserted,
})
