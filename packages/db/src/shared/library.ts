import type { TransactionOptions } from './options.js'
import type { Statements } from './statements.js'

/** All that differs between data libraries. */
export interface Library<Client, Value> {
  /** Completes "scopewire/knex needs …". */
  readonly needs: string
  readonly subpath: string
  accepts(client: Partial<Client>): boolean
  /** Why a client of the right library cannot give each scope a transaction of its own, if it cannot. */
  objection?(client: Client): string | undefined
  /** Whether `begin` would get a connection without waiting. */
  isFree?(client: Client): boolean
  /** Takes a connection and begins. Every later statement must pass through `statements`, COMMIT included. */
  begin(client: Client, statements: Statements, options: TransactionOptions): Promise<Begun<Value>>
}

/** A transaction that holds a connection. */
export interface Begun<Value> {
  readonly value: Value
  commit(): PromiseLike<unknown>
  /** Also follows a commit that failed. */
  rollback(): PromiseLike<unknown>
  /** Called once. A `broken` connection may still be in the transaction, and must not be used again. */
  release(broken: boolean): unknown
}
