// The application under soak: one transaction per request, on a pool that a leak would soon drain.
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { compose, scoped, singleton } from 'scopewire'

/** A failure that the client asked for. Any other error is a finding. */
export const isPlanned = (error) => error.planned === true || error.code === '23505'

class Transaction {
  #client
  #state = 'open'

  constructor(client, tally) {
    this.#client = client
    this.tally = tally
  }

  query(text, values) {
    if (this.#state === 'open') return this.#client.query(text, values)
    this.tally.misuses++
    throw new Error(`The transaction was used when ${this.#state}`)
  }

  async commit() {
    const committing = this.query('COMMIT')
    this.#state = 'ended'
    await committing
  }

  async close(outcome) {
    this.tally[outcome]++
    if (this.#state === 'released') this.tally.misuses++
    const mustRollBack = this.#state === 'open'
    this.#state = 'released'
    if (mustRollBack) await this.#client.query('ROLLBACK')
    this.#client.release()
  }
}

async function beginTransaction({ pool, tally }) {
  const client = await pool.connect()
  tally.begun++
  await client.query('BEGIN')
  return new Transaction(client, tally)
}

async function* inPieces(text) {
  yield text.slice(0, 4)
  await sleep(2)
  yield text.slice(4)
}

class Orders {
  constructor({ tx }) {
    this.tx = tx
  }

  /** Stores an order in two writes, and gives the response's body. */
  async place({ id, kind }) {
    await this.tx.query('INSERT INTO orders (id) VALUES ($1)', [id])
    if (kind === 'handler-fails') throw Object.assign(new Error('Out of stock'), { planned: true })
    // The key is checked at COMMIT, so a duplicate fails after the handler has answered with success.
    if (kind === 'commit-fails') await this.tx.query('INSERT INTO orders (id) VALUES ($1)', [id])
    await this.tx.query('UPDATE orders SET complete = true WHERE id = $1', [id])
    const body = JSON.stringify({ id })
    return kind === 'streamed' ? Readable.from(inPieces(body)) : body
  }
}

export const composeOrders = (pool, tally) =>
  compose({
    pool: singleton(() => pool),
    tally: singleton(() => tally),
    tx: scoped(beginTransaction, {
      commit: (tx) => tx.commit(),
      dispose: (tx, outcome) => tx.close(outcome),
    }),
    orders: scoped(Orders),
  })

/** Stands for an authentication hook: it takes the connection before the body has been read. */
export const authenticate = (tx) => tx.query('SELECT 1')
