import { noop } from '../shared/core.js'
import { Nested } from '../shared/nested.js'
import type { Statements } from '../shared/statements.js'

interface Engine {
  transaction(action: 'start' | 'commit' | 'rollback', headers: unknown, details: unknown): Promise<unknown>
}

/** A `PrismaClient`. Its type is generated in the application, so there is none to import. */
export interface Client {
  $extends(extension: object): Client
  $transaction(work: unknown, options?: object): Promise<unknown>
  $executeRawUnsafe(sql: string): PromiseLike<unknown>
  _engine: Engine
  readonly _activeProvider: string
}

interface Operation {
  model?: string
  operation: string
  args: unknown
  query(args: unknown): PromiseLike<unknown>
}

/** A client for one transaction, all of whose operations and savepoints pass through `statements`. */
export function guardedPrisma(client: Client, statements: Statements): Client {
  const extended = client.$extends({
    query: { $allOperations: (operation: Operation) => runOperation(statements, operation) },
    client: {
      // Prisma would run an array in a transaction of its own, on another connection.
      $transaction(this: Client, work: unknown[] | ((tx: Client) => unknown), options?: object) {
        if (statements.phase === 'beginning') return client.$transaction.call(this, work, options)
        const nested = new Nested(statements)
        const run = (tx: Client) => (Array.isArray(work) ? inOrder(work) : work(tx))
        return nested.follow(
          client.$transaction.call(this, (tx: Client) => nested.call(() => run(tx)), options),
        )
      },
    },
  })
  extended._engine = guardedEngine(client._engine, statements)
  return extended
}

async function inOrder(operations: unknown[]): Promise<unknown[]> {
  const results = []
  for (const operation of operations) results.push(await operation)
  return results
}

async function runOperation(statements: Statements, { model, operation, args, query }: Operation) {
  const send = () =>
    Promise.resolve(query(args)).then(
      (value) => () => value,
      (error) => (isPrismasOwn(error) ? () => Promise.reject(error) : Promise.reject(error)),
    )
  // Prisma joins the `findUnique` calls of one tick into one statement, so they must not wait for each other.
  const reading = operation.startsWith('findUnique') ? send() : undefined
  reading?.catch(noop)
  const outcome = await statements.run(model ? undefined : rawTextOf(args), () => reading ?? send())
  return outcome()
}

/** Bad arguments, or a record or relation that is not there. No statement has failed. */
function isPrismasOwn(error: { name?: string; code?: string } | undefined): boolean {
  return error?.name === 'PrismaClientValidationError' || /^P20(01|1[4-8]|25)$/.test(error?.code ?? '')
}

function rawTextOf(args: unknown): unknown {
  return Array.isArray(args) ? args[0] : (args as { strings?: string[] } | undefined)?.strings?.join('?')
}

/** Only the engine learns whether the rollback of a nested transaction worked. After a MySQL deadlock, it does not. */
function guardedEngine(engine: Engine, statements: Statements): Engine {
  let outermost: unknown
  return {
    async transaction(action, headers, details) {
      let sending: Promise<unknown> | undefined
      const send = () => {
        sending ??= engine.transaction(action, headers, details)
        return sending
      }
      if (!outermost) outermost = await send()
      if (sending || details === outermost) return send()
      if (action !== 'rollback') return statements.run(action === 'start' ? 'SAVEPOINT' : 'RELEASE', send)
      // Sent even if refused: the engine counts the levels, and would otherwise never end the transaction.
      return statements.run('ROLLBACK TO SAVEPOINT', send).catch(send)
    },
  }
}
