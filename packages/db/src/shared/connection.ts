// What a transaction and an adapter say to each other.

import type { Isolation } from './options.js'
import type { Statement } from './verb.js'

export type OnLost = (error: unknown) => void

/** `mysql` is MariaDB too. */
export type Database = 'postgres' | 'mysql' | 'other'

export interface Mode {
  readonly isolation?: Isolation | undefined
  readonly readOnly?: boolean | undefined
}

/** How a transaction is to begin. */
export interface Opening extends Mode {
  /** The names and values of PostgreSQL settings, in turn. */
  readonly settings?: readonly string[] | undefined
}

export type SavepointStep = 'open' | 'release' | 'undo'

/** A real connection that has been taken. */
export interface Connection<Raw> {
  readonly raw: Raw
  /** Begins the transaction and calls `send` for its first statement, in one round trip if the driver can. */
  begin<Result>(opening: Opening, first: Statement, send: () => Result | PromiseLike<Result>): Promise<Result>
  /** Sends a statement of our own. */
  execute(sql: string): PromiseLike<unknown>
  /** For a library that must make savepoints by itself. Without it, `execute` sends them. */
  savepoint?(step: SavepointStep): PromiseLike<unknown>
  commit(): PromiseLike<unknown>
  /** Also follows a commit that failed. */
  rollback(): PromiseLike<unknown>
  /** Called once. A `broken` connection may still be in the transaction, and must not be used again. */
  release(broken: boolean): unknown
}

/** The value of `tx`, with what its library expects to happen around the end of a transaction. */
export interface Handle {
  readonly value: unknown
  /** May send statements. An error rules out the commit. */
  beforeCommit?(): Promise<unknown> | undefined
  /** The connection is back in its pool by now. An error is only logged. */
  afterEnd?(isCommitted: boolean): Promise<unknown> | undefined
}

/** Where a stand-in for a connection sends its statements. `send` is called with the real one, at its turn. */
export interface Route<Raw> {
  /** Gives `undefined` for a statement that the route has dealt with in another way, such as BEGIN. */
  run<Result>(
    statement: Statement,
    send: (raw: Raw) => Result | PromiseLike<Result>,
  ): Promise<Result | undefined>
  /** For a statement whose rows are read bit by bit, until `read` settles. `stop` fails its reader. */
  cursor(read: (raw: Raw) => Promise<unknown>, stop: (error: unknown) => void): Promise<void>
}
