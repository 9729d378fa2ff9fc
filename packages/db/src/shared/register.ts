import { checkName, describe, isObject, quote, toResolver } from './core.js'
import { wrongClient } from './errors.js'
import type { Library } from './library.js'
import { checkTransactionOptions, type TransactionOptions } from './options.js'
import { ScopedTransaction, type Settings } from './scoped-transaction.js'

/**
 * The registration behind each library's `transaction()`. With `lazily`, consumers get what that returns, and
 * it calls `begin` at their first statement. Without it, they wait for the library's own transaction object.
 */
export function register<Client extends object, Value>(
  library: Library<Client, Value>,
  clientName: string | symbol,
  options: TransactionOptions = {},
  lazily?: (transaction: ScopedTransaction<Client, Value>) => unknown,
): unknown {
  checkName('transaction()', clientName)
  checkTransactionOptions(options)
  type Made = ScopedTransaction<Client, Value>
  const settings = { library, clientName, options: { ...options } }
  const rollback = (made: unknown) => (made as Made).rollback()
  // A library takes some microtasks to turn a call into a statement, so one may be on its way unseen.
  const commit = (made: unknown) => (made as Made).commit(!lazily)
  const hooks = options.readOnly ? { dispose: rollback } : { commit, rollback, dispose: rollback }
  return toResolver({
    kind: 'unitOfWork',
    lifetime: 'scoped',
    needs: [{ name: clientName, timing: 'before' }],
    lends: true,
    awaits: !lazily,
    async: !lazily,
    hooks,
    make(dependencies, context) {
      const made = new ScopedTransaction(settings, checked(settings, dependencies[clientName]), context)
      if (!lazily) return made.beginNow()
      made.statements.phase = 'open'
      made.value = lazily(made)
      return made
    },
  })
}

function checked<Client, Value>({ library, clientName }: Settings<Client, Value>, client: unknown): Client {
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
