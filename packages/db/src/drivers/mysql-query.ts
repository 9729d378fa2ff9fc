import { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import type { Route } from '../shared/connection.js'
import { noop } from '../shared/core.js'

type Method = 'query' | 'execute'

interface Command extends EventEmitter {
  stream(options?: unknown): Readable
}

/** A connection of mysql2's callback API, which its promise API wraps. */
interface MysqlConnection extends Record<Method, (...args: unknown[]) => unknown> {
  readonly config: unknown
  readonly constructor: {
    createQuery(sql: unknown, values: unknown, callback: undefined, config: unknown): Command
  }
}

/** The answer to a BEGIN, COMMIT or ROLLBACK that became part of a savepoint. */
const emptyResults = () => [{ affectedRows: 0, insertId: 0, warningStatus: 0 }]

/** Runs one call of mysql2's `query` or `execute` by `route`. Without a callback, it streams. */
export function runMysqlQuery<Raw>(route: Route<Raw>, like: Raw, method: Method, args: unknown[]) {
  const callback = args.at(-1)
  if (typeof callback !== 'function') return runCursor(route, like as MysqlConnection, args)
  const send = (raw: Raw) =>
    new Promise<unknown[]>((resolve, reject) => {
      const done = (error: unknown, ...results: unknown[]) => (error ? reject(error) : resolve(results))
      ;(raw as MysqlConnection)[method](...args.slice(0, -1), done)
    })
  route.run(args[0], send).then(
    (results) => callback(null, ...(results ?? emptyResults())),
    (error) => callback(error),
  )
  // In place of the command, which does not exist yet. Sequelize calls `setMaxListeners` on it.
  return new EventEmitter()
}

/** The command is made now and sent at its turn, as mysql2's pool does it. */
function runCursor<Raw>(route: Route<Raw>, like: MysqlConnection, [sql, values]: unknown[]): Command {
  const command = like.constructor.createQuery(sql, values, undefined, like.config)
  const { stream } = command
  let rows: Readable | undefined
  command.stream = (options) => {
    // The transaction fails too, so a stream that nobody listens to need not end the process.
    rows = stream.call(command, options).on('error', noop)
    return rows
  }
  const read = (raw: Raw) =>
    new Promise((resolve, reject) => {
      command.on('end', resolve).on('error', reject)
      ;(raw as MysqlConnection).query(command)
    })
  void route.cursor(read, (error) => rows?.destroy(error as Error))
  return command
}
