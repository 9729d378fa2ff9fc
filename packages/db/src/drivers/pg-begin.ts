// How a transaction begins on PostgreSQL. On the pg driver, BEGIN and the settings are written to the socket just
// ahead of the first statement, so that one round trip carries them all.

import type { Opening } from '../shared/connection.js'
import { mayBeSeveral, type Statement, textOf, withoutComments } from '../shared/verb.js'

export interface Sql {
  readonly text: string
  readonly values?: readonly string[]
}

/** pg's `Connection`, which writes and reads the messages of PostgreSQL's protocol. */
export interface Protocol {
  readonly stream: { cork?(): void; uncork?(): void }
  query(text: string): void
  parse(message: { text: string }, more?: boolean): void
  bind(message: { values?: readonly string[] | undefined }): void
  describe(message: { type: 'P'; name: '' }): void
  execute(message: object): void
  sync(): void
  emit(event: string, ...args: unknown[]): boolean
}

export interface PgClient {
  query(query: unknown, ...rest: unknown[]): Promise<unknown>
  readonly connection?: Protocol
  readonly readyForQuery?: boolean
}

/** What follows BEGIN or SET TRANSACTION. It is empty for the default mode. */
export const modesOf = ({ isolation, readOnly }: Opening) =>
  `${isolation ? ` ISOLATION LEVEL ${isolation}` : ''}${readOnly ? ' READ ONLY' : ''}`

/** One statement that makes all the settings, or none. Names and values are parameters, so they stay text. */
export function settingsOf({ settings }: Opening): Sql[] {
  if (!settings?.length) return []
  const calls = []
  for (let place = 1; place < settings.length; place += 2)
    calls.push(`set_config($${place}, $${place + 1}, true)`)
  return [{ text: `SELECT ${calls.join(', ')}`, values: settings }]
}

export async function beginOnPg<Result>(
  client: PgClient,
  opening: Opening,
  first: Statement,
  send: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const ahead = [{ text: `BEGIN${modesOf(opening)}` }, ...settingsOf(opening)]
  // pg-native has no `connection`. A client that is still busy would write someone else's statement first.
  const protocol = client.readyForQuery && isOrdinary(first) ? client.connection : undefined
  if (typeof protocol?.parse !== 'function') {
    await sendEach(client, ahead)
    return send()
  }
  const cancel = writeAheadOfNext(protocol, ahead)
  let result: Result
  let isUnsent: boolean
  try {
    result = await send()
  } finally {
    isUnsent = cancel()
  }
  // Something between us and pg, such as a cache, answered by itself. The next statement still needs BEGIN.
  if (isUnsent) await sendEach(client, ahead)
  return result
}

async function sendEach(client: PgClient, statements: readonly Sql[]): Promise<void> {
  for (const { text, values } of statements) await (values ? client.query(text, values) : client.query(text))
}

/** Others, such as VACUUM, COPY and CALL, can tell which of PostgreSQL's two protocols they came by. */
const ORDINARY = /^(?:select|insert|update|delete|with|merge|values|savepoint)\b/i

function isOrdinary(statement: Statement): boolean {
  const { name, rows } = (statement ?? {}) as { name?: unknown; rows?: unknown }
  const text = textOf(statement)
  return !name && !rows && ORDINARY.test(withoutComments(text)) && !mayBeSeveral(text)
}

/**
 * Has `statements` written ahead of the next query, and before that query's Sync message. If one of them fails,
 * the server skips the rest up to the Sync, so the query cannot run outside the transaction. pg, and whatever
 * traces it, see only the query. Gives a function that cancels this, and says whether that was still possible.
 */
function writeAheadOfNext(protocol: Protocol, statements: readonly Sql[]): () => boolean {
  const { parse, query } = protocol
  let isWaiting = true
  const cancel = () => {
    if (!isWaiting) return false
    isWaiting = false
    protocol.parse = parse
    protocol.query = query
    return true
  }
  const writeAhead = () => {
    cancel()
    hideAnswers(protocol, statements.length)
    for (const { text, values } of statements) {
      protocol.parse({ text })
      protocol.bind({ values })
      protocol.execute({})
    }
  }
  protocol.parse = (...args) => {
    writeAhead()
    protocol.parse(...args)
  }
  // pg sends a text without values as a simple query, which no Sync follows. So it is sent the other way.
  protocol.query = (text) => {
    protocol.stream.cork?.()
    writeAhead()
    protocol.parse({ text })
    protocol.bind({})
    protocol.describe({ type: 'P', name: '' })
    protocol.execute({})
    protocol.sync()
    protocol.stream.uncork?.()
  }
  return cancel
}

/** Keeps the answers to `count` statements from pg. An error goes on to pg, and becomes the query's. */
function hideAnswers(protocol: Protocol, count: number): void {
  const { emit } = protocol
  let unanswered = count
  protocol.emit = (event, ...args) => {
    const isLast = event === 'errorMessage' || (event === 'commandComplete' && --unanswered === 0)
    if (isLast) protocol.emit = emit
    const isOurs = event === 'parseComplete' || event === 'dataRow' || event === 'commandComplete'
    return isOurs || emit.call(protocol, event, ...args)
  }
}
