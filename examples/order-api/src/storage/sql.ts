/** `query_timeout` replaces the pool's limit on the wait for an answer. */
export type Statement = string | { text: string; query_timeout: number }

export interface Queryable<Text = string> {
  query<Row>(text: Text, values?: unknown[]): Promise<{ rows: Row[] }>
}

/** The part of a `pg.Pool` that this service uses. It may have one connection, so never wait for a second. */
export interface Pool extends Queryable<Statement> {
  connect(): Promise<Queryable<Statement> & { release(): void }>
  end(): Promise<void>
}

/** For migrations and archiving, which may take minutes. */
export const patiently = (db: Queryable<Statement>): Queryable => ({
  query: (text, values) => db.query({ text, query_timeout: 3_600_000 }, values),
})
