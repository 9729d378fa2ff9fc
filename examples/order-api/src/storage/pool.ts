import { type Connection, DatabaseUnavailable, type Driver, type Queryable, type Result } from './driver.js'
import { Turns } from './turns.js'

const WAIT_MS = 10_000
export const HOLD_MS = 5000

export interface LeaseOptions {
  /** Gives up the place in the line for a connection. */
  signal?: AbortSignal
  /** After this long the connection is taken back, so neither a stuck client nor a mute server keeps it. */
  holdMs?: number
}

/**
 * Everything that talks to the database waits its turn here. The pool may have one connection, so
 * code that holds a connection must never ask for a second.
 */
export class Pool implements Queryable {
  readonly #driver: Driver
  readonly #turns: Turns

  constructor(driver: Driver) {
    this.#driver = driver
    this.#turns = new Turns(driver.size)
  }

  async connect({ signal, holdMs = HOLD_MS }: LeaseOptions = {}): Promise<Connection> {
    if (!(await this.#turns.take(WAIT_MS, signal))) {
      throw new DatabaseUnavailable(signal?.aborted ? 'The caller left' : 'No connection came free in time')
    }
    try {
      return this.#lease(await this.#driver.connect(), holdMs)
    } catch (error) {
      this.#turns.giveBack()
      throw error
    }
  }

  /** Borrows a connection for one query, outside any transaction. */
  async query<Row>(text: string, values?: unknown[], options?: LeaseOptions): Promise<Result<Row>> {
    const connection = await this.connect(options)
    try {
      const result = await connection.query<Row>(text, values)
      await connection.release(false)
      return result
    } catch (error) {
      await connection.release(true)
      throw error
    }
  }

  /** Closes once the connections in use are back. */
  async close(): Promise<void> {
    const turns = await Promise.all(
      Array.from({ length: this.#driver.size }, () => this.#turns.take(WAIT_MS)),
    )
    await this.#driver.close()
    // Whoever came later then fails at once.
    for (const granted of turns) if (granted) this.#turns.giveBack()
  }

  #lease(connection: Connection, holdMs: number): Connection {
    let released: Promise<void> | undefined
    const release = (dirty: boolean) => {
      clearTimeout(timer)
      released ??= connection.release(dirty).finally(() => this.#turns.giveBack())
      return released
    }
    // A failure here reaches the holder, whose own `release` returns the same promise.
    const timer = setTimeout(() => release(true).catch(() => {}), holdMs)
    return {
      release,
      async query(text, values) {
        if (released) throw new DatabaseUnavailable(`The connection was held for over ${holdMs} ms`)
        return connection.query(text, values)
      },
    }
  }
}
