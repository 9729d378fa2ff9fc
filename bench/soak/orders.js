// The application under soak: one transaction per request, on a pool that a leak would soon drain.
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { compose, scoped, singleton } from 'scopewire'
import { transaction as onDrizzle } from 'scopewire/drizzle'
import { transaction as onPg } from 'scopewire/pg'

/** A failure that the client asked for. Any other error is a finding. */
export const isPlanned = (error) => error.planned === true || error.code === '23505'

/** A request's way to its transaction. It counts what becomes of each, and any use after the release. */
class Database {
  #isReleased = false

  constructor({ tx, tally }) {
    this.tx = tx
    this.tally = tally
    tally.begun++
  }

  query(text, values) {
    if (this.#isReleased) this.tally.misuses++
    return this.tx.query(text, values)
  }

  release(outcome) {
    this.tally[outcome]++
    if (this.#isReleased) this.tally.misuses++
    this.#isReleased = true
  }
}

async function* inPieces(text) {
  yield text.slice(0, 4)
  await sleep(2)
  yield text.slice(4)
}

class Orders {
  constructor({ db }) {
    this.db = db
  }

  /** Stores an order in two writes, and gives the response's body. */
  async place({ id, kind }) {
    await this.db.query('INSERT INTO orders (id) VALUES ($1)', [id])
    if (kind === 'handler-fails') throw Object.assign(new Error('Out of stock'), { planned: true })
    // The key is checked at COMMIT, so a duplicate fails after the handler has answered with success.
    if (kind === 'commit-fails') await this.db.query('INSERT INTO orders (id) VALUES ($1)', [id])
    await this.db.query('UPDATE orders SET complete = true WHERE id = $1', [id])
    const body = JSON.stringify({ id })
    return kind === 'streamed' ? Readable.from(inPieces(body)) : body
  }
}

/** Two ways to the transaction: by name on pg, and through a singleton that holds a Drizzle database. */
export const WAYS = {
  pg: { tx: onPg('pool') },
  'ambient-drizzle': {
    orm: singleton(({ pool }) => drizzle(pool)),
    transaction: onDrizzle('orm', { ambient: true }),
    tx: singleton(({ orm }) => ({
      query: (text, [id] = []) =>
        orm
          .execute(sql.join(text.split('$1').map(sql.raw), sql`${id}`))
          .catch((error) => Promise.reject(error.cause)),
    })),
  },
}

export const composeOrders = (way, pool, tally) =>
  compose(WAYS[way], {
    pool: singleton(() => pool),
    tally: singleton(() => tally),
    db: scoped(Database, { dispose: (db, outcome) => db.release(outcome) }),
    orders: scoped(Orders),
  })

/** Stands for a plain authentication hook: it takes the connection before the body has been read. */
export const authenticate = (scope) => scope.cradle.db.query('SELECT 1')
