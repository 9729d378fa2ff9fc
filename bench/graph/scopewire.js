import { abortSignal, input, provider, scoped, singleton } from 'scopewire'
import { scopedServices, singletons, Transaction } from './services.js'

const dispose = (tx) => tx.dispose()

class RequestLogger {
  constructor({ currentUser }) {
    this.currentUser = currentUser
  }
  record(user) {
    if (this.currentUser() !== user) throw new Error("The provider gave another request's user")
  }
}

// Each variant changes one thing, so that its row shows the cost of that thing.
const variants = {
  plain: () => ({}),
  provider: () => ({ currentUser: provider('user'), logger: singleton(RequestLogger) }),
  commit: () => ({ tx: scoped(Transaction, { commit: (tx) => tx.commit(), dispose }) }),
  asyncCommit: () => ({ tx: scoped(Transaction, { commit: async (tx) => tx.commit(), dispose }) }),
  async: () => ({ tx: scoped(async ({ pool }) => new Transaction({ pool }), { dispose }) }),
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
