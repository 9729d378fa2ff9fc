import { AlreadyJoined, Ambient } from './ambient.js'
import {
  type Context,
  checkName,
  describe,
  isObject,
  isThenable,
  type Need,
  quote,
  type Recipe,
  type Target,
  targetRecipe,
  toResolver,
} from './core.js'
import { type Decide, sourceFor } from './destination.js'
import { Unsupported, wrongClient } from './errors.js'
import type { Library } from './library.js'
import {
  checkTransactionOptions,
  LONGEST_TIMER_MS,
  listSettings,
  type TransactionOptions,
} from './options.js'
import { type Plan, ScopedTransaction } from './scoped-transaction.js'

type Name = string | symbol

const commit = (made: unknown) => (made as ScopedTransaction).commit()
const rollback = (made: unknown) => (made as ScopedTransaction).rollback()
const abort = (made: unknown) => (made as ScopedTransaction).abort()

/** The registration behind each library's `transaction()`. */
export function register<Client extends object, Raw>(
  library: Library<Client, Raw>,
  clientName: Name,
  given: TransactionOptions = {},
): unknown {
  checkName('transaction()', clientName)
  checkTransactionOptions(given)
  const options = { ...given }
  const { ambient, readOnly = false } = options
  const needs: Need[] = [{ name: clientName, timing: 'before' }]

  /** Makes an option's function a part of the registration, so that its dependencies are read and verified. */
  const callerOf = (name: string, target: Target) => {
    const recipe = targetRecipe(`transaction(): '${name}'`, 'transient', target)
    // Not built ahead of its call, so `tx` is ready at once even if the function asks for an async service.
    const index = needs.push({ name, timing: 'elsewhere', part: { ...recipe, owns: false } }) - 1
    return (context: Context) => context.whenReady(index)
  }
  const settings = settingsFrom(options.settings, callerOf)
  const decide = typeof ambient === 'function' ? callerOf('ambient', ambient) : undefined

  const plans = new WeakMap<object, Plan<Raw>>()
  const planFor = (client: unknown): Plan<Raw> => {
    const plan = plans.get(client as object) ?? newPlan(library, clientName, client, options, settings)
    plans.set(plan.client, plan)
    return plan
  }
  if (ambient) {
    const part = joiner(library, clientName, planFor, readOnly, decide)
    needs.push({ name: Symbol('ambient'), timing: 'before', part })
  }

  return toResolver({
    kind: 'unitOfWork',
    lifetime: 'scoped',
    needs,
    lends: true,
    ambient: Boolean(ambient),
    hooks: readOnly ? { abort, dispose: rollback } : { commit, rollback, abort, dispose: rollback },
    make(dependencies, context) {
      const plan = planFor(dependencies[clientName])
      const transaction = new ScopedTransaction(plan, context)
      transaction.handle = named(clientName, () => library.handOver(plan.client as Client, transaction))
      const { value } = transaction.handle
      // The scope ends the transaction. A factory or decorator that passes `tx` on must not dispose it.
      if (isObject(value) && (Symbol.asyncDispose in value || Symbol.dispose in value)) context.disown(value)
      return transaction
    },
  })
}

function settingsFrom(
  settings: TransactionOptions['settings'],
  callerOf: (name: string, target: Target) => (context: Context) => unknown,
): Plan<unknown>['settings'] {
  if (typeof settings !== 'function') {
    const fixed = settings && listSettings(settings)
    return () => fixed
  }
  const call = callerOf('settings', settings)
  return (context) => {
    const result = call(context)
    return isThenable(result) ? result.then(listSettings) : listSettings(result)
  }
}

function newPlan<Client extends object, Raw>(
  library: Library<Client, Raw>,
  clientName: Name,
  found: unknown,
  options: TransactionOptions,
  settings: Plan<Raw>['settings'],
): Plan<Raw> {
  const client = checked(library, clientName, found)
  const database = library.database(client)
  if (options.settings && database !== 'postgres')
    throw wrongClient(clientName, "the option 'settings' is for PostgreSQL, and this client is not on it.")
  const mode = {
    isolation: options.isolation ?? library.defaultIsolation?.(client),
    readOnly: options.readOnly,
  }
  return {
    client,
    clientName,
    database,
    ...mode,
    timeoutMs: Math.min(options.acquireTimeoutMs ?? 10_000, LONGEST_TIMER_MS),
    // Only the `tx` of scopewire/pg passes a statement on within the call that asks for it.
    mayBeSending: library.subpath !== 'pg' || Boolean(options.ambient),
    take: (onLost) => library.take(client, onLost, mode),
    settings,
  }
}

/** For `ambient`: a singleton that changes the client when the root starts, and undoes that when it closes. */
function joiner<Client extends object, Raw>(
  library: Library<Client, Raw>,
  clientName: Name,
  planFor: (client: unknown) => Plan<Raw>,
  readOnly: boolean,
  decide: Decide | undefined,
): Recipe {
  return {
    kind: 'function',
    lifetime: 'singleton',
    eager: true,
    needs: [{ name: clientName, timing: 'before' }],
    hooks: { dispose: (ambient) => (ambient as Ambient<Raw>).close() },
    make(dependencies, context) {
      const { client } = planFor(dependencies[clientName])
      if (context.now(0) !== client) {
        const problem = `'ambient' changes one client, but ${quote(clientName)} gives a new one each time. Make it a singleton.`
        throw wrongClient(clientName, problem)
      }
      const ambient = new Ambient(sourceFor<Raw>(context, readOnly, decide))
      try {
        named(clientName, () => library.join(client as Client, ambient))
        return ambient
      } catch (error) {
        ambient.close()
        if (!(error instanceof AlreadyJoined)) throw error
        throw wrongClient(
          clientName,
          "another transaction() has 'ambient' on the same client. Keep it on one.",
        )
      }
    },
  }
}

/** Adds the client's name to a driver's refusal. */
function named<Result>(clientName: Name, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw error instanceof Unsupported ? wrongClient(clientName, error.message) : error
  }
}

function checked<Client, Raw>(library: Library<Client, Raw>, clientName: Name, client: unknown): Client {
  if (!isObject(client) || !library.accepts(client)) {
    throw wrongClient(
      clientName,
      `scopewire/${library.subpath} needs ${library.needs}, but ${quote(clientName)} is ${kindOf(client)}.`,
    )
  }
  const objection = library.objection?.(client as Client)
  if (objection) throw wrongClient(clientName, objection)
  return client as Client
}

/** Never the value itself, which may be a connection string with a password. */
function kindOf(value: unknown): string {
  if (typeof value === 'string') return 'a string'
  const name = typeof value === 'object' && value?.constructor?.name
  return name && name !== 'Object' ? `an instance of ${name}` : describe(value)
}
