import type { Ambient } from './ambient.js'
import type { Connection, Database, Handle, Mode, OnLost } from './connection.js'
import type { Isolation } from './options.js'
import type { ScopedTransaction } from './scoped-transaction.js'

/** All that differs between data libraries. `Raw` is the real connection, as the library's driver has it. */
export interface Library<Client, Raw> {
  /** Completes "scopewire/knex needs …". */
  readonly needs: string
  readonly subpath: string
  accepts(client: Partial<Client>): boolean
  /** Why a client of the right library cannot give each scope a transaction of its own, if it cannot. */
  objection?(client: Client): string | undefined
  database(client: Client): Database
  /** The level that the client's own configuration gives to its transactions. */
  defaultIsolation?(client: Client): Isolation | undefined
  /** Takes a real connection from the library. It calls `onLost` if the connection fails while it is out. */
  take(client: Client, onLost: OnLost, mode: Mode): Promise<Connection<Raw>>
  /** Makes the library's own kind of transaction object, with no connection behind it yet. */
  handOver(client: Client, transaction: ScopedTransaction<Raw>): Handle
  /** For `ambient`: changes the client, so that its statements go to the current scope's transaction. */
  join(client: Client, ambient: Ambient<Raw>): void
}
