import { abortSignal, input, provider, scoped, singleton } from 'scopewire'
import { scopedServices, singletons, Transaction } from './services.js'
import { scopedServices as storedServices } from './stored.js'
import { begin, commit, end, RequestLogger } from './transaction.js'

const dispose = (tx) => tx.dispose()

const transaction = () => ({ tx: scoped(begin, { commit, dispose: end }) })

const variants = {
  plain: () => ({}),
  stored: () => ({
    ...Object.fromEntries(Object.entries(storedServices).map(([name, Service]) => [name, scoped(Service)])),
    tx: scoped(storedServices.tx, { dispose }),
  }),
  transaction,
  provider: () => ({ ...transaction(), currentUser: provider('user'), logger: singleton(RequestLogger) }),
  // Makes one of each thing that the `counts` suite looks for, to show that it would see them.
  wasteful: () => ({
    signal: abortSignal(),
    tx: scoped(
      async ({ pool, signal }) => {
        signal.throwIfAborted()
        clearTimeout(setTimeout(() => {}, 1000))
        return new Transaction({ pool })
      },
      { dispose },
    ),
  }),
}

/** The graph as a Scopewire module. */
export function registrations(variant = 'plain') {
  const module = { user: input() }
  for (const [name, Service] of Object.entries(singletons)) module[name] = singleton(Service)
  for (const [name, Service] of Object.entries(scopedServices)) module[name] = scoped(Service)
  return { ...module, tx: scoped(Transaction, { dispose }), ...variants[variant]() }
}
