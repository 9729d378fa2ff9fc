import type { Connection, Queryable, Result } from './driver.js'
import type { LeaseOptions, Pool } from './pool.js'

/**
 * One unit of work. It takes a connection at its first query and gives it back at the commit, so
 * none is held while a body is uploaded or a successful response is downloaded.
 */
export class Transaction implements Queryable {
  readonly #pool: Pool
  readonly #options: LeaseOptions
  #connection: Promise<Connection> | undefined
  #ended = false

  constructor(pool: Pool, options: LeaseOptions = {}) {
    this.#pool = pool
    this.#options = options
  }

  async query<Row>(text: string, values?: unknown[]): Promise<Result<Row>> {
    this.#refuseIfEnded()
    this.#connection ??= this.#begin()
    return (await this.#connection).query(text, values)
  }

  async commit(): Promise<void> {
    this.#refuseIfEnded()
    this.#ended = true
    const connection = await this.#connection
    if (!connection) return
    const { command } = await connection.query('COMMIT')
    this.#connection = undefined
    await connection.release(false)
    // After a failed statement, PostgreSQL answers COMMIT with ROLLBACK and no error.
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back: one of its statements failed')
  }

  /** Rolls back whatever was not committed. */
  async close(): Promise<void> {
    this.#ended = true
    // A failure to begin has already gone to the query that caused it.
    const connection = await this.#connection?.catch(() => undefined)
    this.#connection = undefined
    await connection?.query('ROLLBACK').then(
      () => connection.release(false),
      () => connection.release(true),
    )
  }

  async #begin(): Promise<Connection> {
    const connection = await this.#pool.connect(this.#options)
    try {
      // The locking relies on each statement seeing what was committed while it waited.
      await connection.query('BEGIN ISOLATION LEVEL READ COMMITTED')
      return connection
    } catch (error) {
      await connection.release(true)
      throw error
    }
  }

  #refuseIfEnded(): void {
    if (this.#ended) throw new Error('This transaction has ended; later work needs a scope of its own')
  }
}
