import { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import { noop } from '../shared/core.js'
import type { Statements } from '../shared/statements.js'
import { textOf } from './pg-query.js'

type Method = 'query' | 'execute'

interface Command extends EventEmitter {
  stream(options?: unknown): Readable
}

/** A connection of mysql2's callback API, which its promise API wraps. */
export interface MysqlConnection extends Record<Method, (...args: unknown[]) => unknown> {
  readonly config: unknown
  readonly constructor: {
    createQuery(sql: unknown, values: unknown, callback: undefined, config: unknown): Command
  }
}

/** Runs one call of mysql2's `query` or `execute` through `statements`. Without a callback, it streams. */
export function runMysqlQuery(
  statements: Statements,
  connection: MysqlConnection,
  method: Method,
  args: unknown[],
) {
  const callback = args.at(-1)
  if (typeof callback !== 'function') return runCursor(statements, connection, args)
  const send = () =>
    new Promise<unknown[]>((resolve, reject) => {
      const done = (error: unknown, ...results: unknown[]) => (error ? reject(error) : resolve(results))
      connection[method](...args.slice(0, -1), done)
    })
  statements.run(textOf(args[0]), send).then(
    (results) => callback(null, ...results),
    (error) => callback(error),
  )
  // In place of the command, which does not exist yet. Sequelize calls `setMaxListeners` on it.
  return new EventEmitter()
}

/** The command is made now and sent at its turn, as mysql2's pool does it. */
function runCursor(statements: Statements, connection: MysqlConnection, [sql, values]: unknown[]): Command {
  const command = connection.constructor.createQuery(sql, values, undefined, connection.config)
  const { stream } = command
  let rows: Readable | undefined
  command.stream = (options) => {
    // The transaction fails too, so a stream that nobody listens to need not end the process.
    rows = stream.call(command, options).on('error', noop)
    return rows
  }
  const read = () =>
    new Promise((resolve, reject) => {
      command.on('end', resolve).on('error', reject)
      connection.query(command)
    })
  void statements.cursor(read, (error) => rows?.destroy(error as Error))
  return command
}
