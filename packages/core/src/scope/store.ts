import type { Node } from '../graph/node.js'
import type { Name, Outcome } from '../registration/recipe.js'
import type { Build } from './build.js'
import type { Walk } from './enter.js'
import type { Runtime } from './runtime.js'
import type { Scope } from './scope.js'

/** Values by name or, in a scope that has a host, functions that supply them. */
export type Inputs = Readonly<Record<Name, unknown>>

/** What a server's request offers its scope. */
export interface ScopeHost {
  supply(supplier: unknown): unknown
  isOf(host: object): boolean
  /** A committing service is about to be built. */
  expectCommit(): void
  /** Brings the scope's commit state up to date with the response. */
  checkpoint(): void
  /** Whether the host is about to release the scope by itself. */
  isEnding(): boolean
  /** A promise given to `hold` has settled. */
  recheck(): void
  /** Shutdown has stopped waiting. */
  cut(): void
  report(error: unknown): void
}

export const OPEN = 0
export const RELEASING = 1
export const RELEASED = 2

// Up to here, walking a list beats making a Map for each request.
const SHORT_LIST = 16

/** The state of one scope, or of a root's singletons. Its size depends only on what it has built. */
export class Store {
  readonly runtime: Runtime
  readonly inputs: Inputs | undefined
  readonly isRoot: boolean
  phase: typeof OPEN | typeof RELEASING | typeof RELEASED = OPEN
  host: ScopeHost | undefined
  scope: Scope | undefined
  older: Store | undefined
  newer: Store | undefined

  /** Builds that have something to commit, stop or dispose, in the order in which they finished. */
  kept: Build[] | undefined
  /** Some service may have come to use one that finished after it, so `kept` needs sorting. */
  unordered = false
  /** The commit point has been reached, whether or not anything was committed. */
  sealed = false
  committed = false
  failed = false
  /** Has a service with a `commit` hook, or a nested scope that has one. */
  commits = false
  aborted: 'client' | 'timeout' | 'shutdown' | undefined
  holds = 0
  walk: Walk | undefined

  #rare: Rare | undefined
  /** Whether this scope or one that it inherits from may have registrations of its own. */
  hasLocals = false

  #last: Build | undefined
  #count = 0
  /** The `bit` of each slot in the cache. Most lookups are for what is not there, and end here. */
  #bits = 0
  #index: Map<Node, Build> | undefined

  constructor(runtime: Runtime, inputs: Inputs | undefined, isRoot: boolean) {
    this.runtime = runtime
    this.inputs = inputs
    this.isRoot = isRoot
  }

  /** State that most scopes never need, made on first write. Read it through `ifRare`. */
  get rare(): Rare {
    this.#rare ??= new Rare()
    return this.#rare
  }

  get ifRare(): Rare | undefined {
    return this.#rare
  }

  get outcome(): Outcome {
    if (this.committed) return 'success'
    return this.aborted !== undefined && !this.sealed ? 'aborted' : 'failure'
  }

  /** The host of this scope, or of the scope that it ends with. */
  get nearestHost(): ScopeHost | undefined {
    return this.host ?? this.#rare?.owner?.nearestHost
  }

  cached(slot: Node): Build | undefined {
    this.walk?.record(this)
    return this.remembered(slot)
  }

  /** As `cached`, but blind to what `walk` has not recorded. */
  remembered(slot: Node): Build | undefined {
    if ((this.#bits & slot.bit) === 0) return undefined
    if (this.#index !== undefined) return this.#index.get(slot)
    let build = this.#last
    while (build !== undefined && build.slot !== slot) build = build.earlier
    return build
  }

  remember(build: Build): void {
    this.#bits |= build.slot.bit
    if (this.#index === undefined && ++this.#count <= SHORT_LIST) {
      build.earlier = this.#last
      this.#last = build
      return
    }
    this.#indexed().set(build.slot, build)
  }

  forget(build: Build): void {
    if (this.remembered(build.slot) === build) this.#indexed().delete(build.slot)
  }

  builds(): Build[] {
    this.walk?.record(this)
    return [...this.#indexed().values()]
  }

  /** What a name means in this scope. */
  find(name: Name): Node | undefined {
    for (let store = this.hasLocals ? (this as Store) : undefined; store; store = store.#rare?.parent) {
      const node = store.#rare?.locals?.get(name)
      if (node !== undefined) return node
    }
    return this.runtime.graph.find(name)
  }

  #indexed(): Map<Node, Build> {
    if (this.#index === undefined) {
      const builds: Build[] = []
      for (let build = this.#last; build !== undefined; build = build.earlier) builds.unshift(build)
      this.#index = new Map(builds.map((build) => [build.slot, build]))
      this.#last = undefined
    }
    return this.#index
  }
}

class Rare {
  /** The scope whose inputs, registrations and signal this one inherits. */
  parent: Store | undefined
  /** The scope that commits and releases this one with itself. */
  owner: Store | undefined
  children: Set<Store> | undefined
  locals: Map<Name, Node> | undefined
  /** Async factories and `init` hooks that have not finished. */
  running: Set<Build> | undefined
  controller: AbortController | undefined
  afterCommit: (() => unknown)[] = []
  committing: Promise<void> | undefined
  releasing: Promise<void> | undefined
  /** The build whose async disposer was last awaited. */
  disposing: Build | undefined
  /** The remainder of a released scope, which has been announced already. */
  silent = false
  /** Called when the last hold ends, or when waiting for it is given up. */
  onIdle: (() => void)[] | undefined
  /** Failures of disposers that nobody has been told of yet. */
  errors: unknown[] | undefined
}
