import { AsyncLocalStorage } from 'node:async_hooks'
import { ScopewireError } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import type { Reading } from '../graph/read/index.js'
import type { Build } from './build.js'
import { channels } from './channels.js'
import { scopeOf } from './scope.js'
import { type Inputs, Store } from './store.js'

/** What the scopes of one root share. */
export class Runtime {
  readonly graph: Graph
  readonly workNodes = new WeakMap<Reading, Node>()
  singletons: Store
  /** While `draining`, only work that is already under way may open a scope. */
  phase: 'open' | 'draining' | 'closed' = 'open'
  openScopes = 0
  totalScopes = 0
  /** Called after each release, while something waits for scopes to end. */
  watchers: Set<() => void> | undefined
  /** Marks the code that `start` runs, with its singleton if it has one. Exists only during `start`. */
  starting: AsyncLocalStorage<Build | true> | undefined

  #current: AsyncLocalStorage<Store | undefined> | undefined
  // A list through the stores themselves: a Set would hash every request's store.
  #newest: Store | undefined

  constructor(graph: Graph) {
    this.graph = graph
    this.singletons = new Store(this, undefined, true)
  }

  /** Opens a scope for new work. */
  accept(inputs: Inputs | undefined): Store {
    if (this.phase !== 'open') throw closed(this.phase)
    return this.open(inputs)
  }

  open(inputs: Inputs | undefined): Store {
    if (this.phase === 'closed') throw closed(this.phase)
    const store = new Store(this, inputs, false)
    this.link(store)
    this.totalScopes++
    return store
  }

  /** Announces a scope once its opener has finished setting it up. */
  opened(store: Store): void {
    if (channels.open.hasSubscribers) channels.open.publish({ scope: scopeOf(store) })
  }

  link(store: Store): void {
    const newest = this.#newest
    if (newest !== undefined) newest.newer = store
    store.older = newest
    this.#newest = store
    this.openScopes++
  }

  unlink(store: Store): void {
    const { older, newer } = store
    if (older !== undefined) older.newer = newer
    if (newer !== undefined) newer.older = older
    else this.#newest = older
    store.older = store.newer = undefined
    this.openScopes--
    if (this.watchers !== undefined) for (const watcher of this.watchers) watcher()
  }

  *stores(): Generator<Store> {
    for (let store = this.#newest; store !== undefined; store = store.older) yield store
  }

  /** Makes `store` the scope that providers see. Roots without a provider never touch AsyncLocalStorage. */
  within<T>(store: Store | undefined, work: () => T): T {
    if (!this.graph.usesCurrentScope) return work()
    this.#current ??= new AsyncLocalStorage()
    return this.#current.run(store, work)
  }

  current(): Store | undefined {
    return this.#current?.getStore()
  }

  end(): void {
    this.phase = 'closed'
    this.#current?.disable()
  }
}

export function closed(phase: Runtime['phase']): ScopewireError {
  const state = phase === 'closed' ? 'closed' : 'closing'
  const error = new ScopewireError('SW_CLOSED', `The root is ${state} and opens no new scope.`)
  return Object.assign(error, { statusCode: 503 })
}
