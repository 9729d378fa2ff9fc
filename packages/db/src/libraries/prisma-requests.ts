// Sends Prisma's requests in a scope's transaction. The transaction is chosen in the caller's context, before
// Prisma batches the requests of one tick, so that a batch never mixes two scopes.

import { nextTick } from 'node:process'
import type { Route } from '../shared/connection.js'
import { isObject, noop } from '../shared/core.js'
import { checkMode } from '../shared/mode.js'
import type { Nested } from '../shared/nested.js'
import { isolationNamed } from '../shared/options.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import type { Raw } from './prisma-connection.js'
import type { Batch, Client, Job, Request } from './prisma-types.js'

type Scoped = ScopedTransaction<Raw>
type Send = (raw: Raw) => Promise<unknown>
/** Gives the result, or throws an error that is no reason to fail the transaction. */
type Outcome = () => unknown

/**
 * @param original Prisma's own `request`, which leaves the transaction that a request names as it is
 */
export function sendRequest(
  client: Client,
  original: (request: Request) => Promise<unknown>,
  request: Request,
  transaction: Scoped,
  nested?: Nested,
): Promise<unknown> {
  if (request.transaction?.kind === 'batch') {
    takeOverBatch(client, request.transaction, transaction, nested)
    return original(request)
  }
  const way = nested ? transaction.routeIn(nested) : transaction
  const send: Send = (raw) => original({ ...request, transaction: raw.interactive })
  if (request.action.startsWith('findUnique')) return sendWithOthers(nested ?? transaction, way, send)
  const attempt = writesRelations(client, request) ? allOrNothing : outcomeOf
  return way.run(rawTextOf(request), (raw) => attempt(send, raw)).then((outcome) => outcome?.())
}

function outcomeOf(send: Send, raw: Raw): Promise<Outcome> {
  return send(raw).then(
    (result) => () => result,
    (error) => (isPrismasOwn(error) ? () => Promise.reject(error) : Promise.reject(error)),
  )
}

/** Bad arguments, or a record or relation that is not there. No statement has failed. */
function isPrismasOwn(error: { name?: string; code?: string } | undefined): boolean {
  return error?.name === 'PrismaClientValidationError' || /^P20(01|1[4-8]|25)$/.test(error?.code ?? '')
}

function rawTextOf({ modelName, args }: Request): unknown {
  return modelName ? undefined : args?.query
}

/** A nested write is several statements, and Prisma may find that a record is missing after the first. */
function writesRelations(client: Client, { modelName = '', args }: Request): boolean {
  const written = [args?.data, args?.create, args?.update].filter(isObject)
  if (written.length === 0 || client._activeProvider === 'mongodb') return false
  const fields = client._runtimeDataModel.models[modelName]?.fields ?? []
  return fields.some(({ kind, name }) => kind === 'object' && written.some((data) => name in data))
}

/** The savepoint is opened and ended within one statement's turn, so no other work can fall inside it. */
async function allOrNothing(send: Send, raw: Raw): Promise<Outcome> {
  await raw.savepoint('open')
  try {
    const result = await send(raw)
    await raw.savepoint('release')
    return () => result
  } catch (error) {
    if (!isPrismasOwn(error as Error)) {
      await raw.savepoint('undo').catch(noop)
      throw error
    }
    await raw.savepoint('undo')
    return () => Promise.reject(error)
  }
}

/** The `findUnique` calls of this tick, for each transaction or savepoint. */
const groups = new Map<object, { sends: Send[]; outcomes: Promise<Outcome[] | undefined> }>()

/** Prisma joins the `findUnique` calls of one tick into one statement, so they share one turn. */
async function sendWithOthers(key: object, way: Route<Raw>, send: Send): Promise<unknown> {
  let group = groups.get(key)
  if (!group) {
    const sends: Send[] = []
    const closed = new Promise((resolve) => nextTick(() => resolve(groups.delete(key))))
    const sendAll = (raw: Raw) => closed.then(() => Promise.all(sends.map((each) => outcomeOf(each, raw))))
    group = { sends, outcomes: way.run(undefined, sendAll) }
    groups.set(key, group)
  }
  const place = group.sends.push(send) - 1
  return (await group.outcomes)?.[place]?.()
}

/**
 * Prisma would run an array in a transaction of its own. If one member belongs to a scope, all run in a savepoint
 * there: the usual extension for row-level security pairs each query with a `set_config` from the plain client.
 */
function takeOverBatch(client: Client, batch: Batch, transaction: Scoped, from: Nested | undefined): void {
  const { dataloader } = client._requestHandler
  const key = `transaction-${batch.id}`
  if (Object.getOwnPropertyDescriptor(dataloader.batches, key)?.enumerable === false) return
  // The members arrive within one tick. Prisma adds them to this list, and sends only the enumerable lists.
  const jobs = dataloader.batches[key] ?? []
  Object.defineProperty(dataloader.batches, key, { value: jobs, enumerable: false, configurable: true })
  const complete = new Promise((resolve) =>
    nextTick(() => resolve(Reflect.deleteProperty(dataloader.batches, key))),
  )
  const indexOf = ({ request }: Job) => (request.transaction as Batch).index

  const runInOrder = async (nested: Nested) => {
    await complete
    const results = []
    for (const { request } of jobs.sort((one, other) => indexOf(one) - indexOf(other))) {
      const send: Send = (raw) => dataloader.request({ ...request, transaction: raw.interactive })
      results.push(await transaction.run(rawTextOf(request), send, nested))
    }
    return results
  }
  const run = async () => {
    checkMode(transaction, { isolation: isolationNamed(batch.isolationLevel) })
    const results = await transaction.inSavepoint(runInOrder, from)
    for (const [place, job] of jobs.entries()) job.resolve(results[place])
  }
  run().catch(async (error) => {
    await complete
    for (const job of jobs) job.reject(error)
  })
}
