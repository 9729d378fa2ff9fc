export interface Result<Row> {
  rows: Row[]
  /** The server's command tag, such as `COMMIT`. */
  command?: string
}

export interface Queryable {
  /** Without `values`, the text may hold several statements; the result is that of the last. */
  query<Row>(text: string, values?: unknown[]): Promise<Result<Row>>
}

export interface Connection extends Queryable {
  /** `dirty` says that a transaction may still be open, which the next user must not inherit. */
  release(dirty: boolean): Promise<void>
}

/** All that differs between PostgreSQL and PGlite. */
export interface Driver {
  /** How many connections may be in use at once. */
  size: number
  connect(): Promise<Connection>
  close(): Promise<void>
}

/** The database is down, or too busy to answer in time. The same request may work later. */
export class DatabaseUnavailable extends Error {}
