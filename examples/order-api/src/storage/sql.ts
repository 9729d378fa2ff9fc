/** `query_timeout` replaces the pool's limit on the wait for an answer. */
export type Statement = string | { text: string; query_timeout: number }

export interface Queryable {
  query<Row>(statement: Statement, values?: unknown[]): Promise<{ rows: Row[] }>
}

/** The part of a `pg.Pool` that this service uses. With one connection, never ask for a second while holding it. */
export interface Pool extends Queryable {
  connect(): Promise<Queryable & { release(discard?: Error | boolean): void }>
  end(): Promise<void>
}

/** For migrations and queue maintenance, which may take minutes. */
export const patiently = (db: Queryable) => ({
  query: <Row>(text: string, values?: unknown[]) => db.query<Row>({ text, query_timeout: 3_600_000 }, values),
})

export type PatientQueryable = ReturnType<typeof patiently>
