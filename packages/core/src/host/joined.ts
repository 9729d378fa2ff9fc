import type { EventEmitter } from 'node:events'
import { attach, type Engine, type Inputs, OPEN, release, type ScopeHost, type Store } from './core.js'
import type { Injection } from './injection.js'

interface AnyHost {
  readonly source: object
  readonly engine: Engine
  readonly options: { inputs?: Inputs }
}

/** The scopes of a request that passes several roots. The first commits and releases the others with itself. */
export class JoinedScopes {
  readonly #first: Store
  /** The last to be entered comes first. */
  #entries: { host: AnyHost; store: Store }[]

  constructor(host: AnyHost, store: Store) {
    this.#first = store
    this.#entries = [{ host, store }]
  }

  enter(host: AnyHost, opened: (store: Store) => void): Store {
    const known = this.#entries.find((entry) => entry.host.source === host.source)
    const store = known?.store ?? host.engine.runtime.accept(host.options.inputs)
    this.#entries = [{ host, store }, ...this.#entries.filter((entry) => entry !== known)]
    if (known) return store
    attach(store, this.#first)
    opened(store)
    if (this.#first.phase !== OPEN) release(store)
    return store
  }

  within<T>(work: () => T): T {
    return this.#entries.reduce(
      (inner, { store }) =>
        () =>
          store.runtime.within(store, inner),
      work,
    )()
  }

  /** The scope of the handler's own root or an override of it, else the last to be entered. */
  storeFor({ family }: Injection): Store {
    const entry = this.#entries.find(({ host }) => host.engine.family === family) ?? this.#entries[0]
    return entry?.store ?? this.#first
  }
}

/** Makes `store` a scope of a request. */
export function announce(store: Store, host: ScopeHost, req: EventEmitter, res: EventEmitter): void {
  const { runtime } = store
  store.host = host
  runtime.opened(store)
  if (!runtime.graph.usesCurrentScope) return
  // Their events come from the socket, which belongs to no one request.
  for (const emitter of [req, res]) {
    const { emit } = emitter
    if (emit) emitter.emit = (...args) => runtime.within(store, () => emit.apply(emitter, args))
  }
}
