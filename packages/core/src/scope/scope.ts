import { AsyncLocalStorage } from 'node:async_hooks'
import { performance } from 'node:perf_hooks'
import type { Graph } from '../graph/graph.js'
import { CACHE_LENGTH, type Node, type Ready } from '../graph/node.js'
import type { Context, Dependencies, Hooks, Name, Outcome } from '../registration/recipe.js'
import type { HostOf } from './host.js'

// A root, its scopes and their builds refer to each other, so they are declared together.

/** Values by name or, in a scope that has a host, functions that supply them. */
export type Inputs = Readonly<Record<Name, unknown>>

export type ScopeHost = HostOf<Scope>

/** What resolving gives. Never the bare value, nor a promise of it: promises and thenables are values too. */
export type Resolved = Ready | Build

/**
 * A build is `waiting` for its dependencies, `running` its own async factory or `init`, and `gone` once it has
 * failed or been disposed.
 */
type BuildState = 'building' | 'waiting' | 'running' | 'done' | 'gone'

/** Shared, so that an empty list costs nothing. Never add to it. */
export const EMPTY_LIST: never[] = []

/** The hooks that a scope still has to call for one instance. `commit` is cleared once it has succeeded. */
export interface PendingHooks {
  /** What the hooks are given. For a transaction this is our own object, while consumers get its `value`. */
  readonly instance: unknown
  commit: Hooks['commit']
  rollback: Hooks['rollback']
  dispose: ((instance: unknown, outcome: Outcome) => unknown) | undefined
}

/** The record of one instance of a node, while it is made and afterwards. Direct functions skip it: see cache.ts. */
export class Build {
  // Declared and then assigned, because V8 defines class fields in a call of its own.
  declare readonly scope: Scope
  declare readonly node: Node
  /** The build that asked for this one. */
  declare consumer: Build | undefined
  /** What the caller of a `factory` passed. */
  declare readonly args: readonly unknown[] | undefined
  declare state: BuildState
  /** What consumers get, or the error of a build that failed. */
  declare value: unknown
  /** The next build in a scope's cache. */
  declare next: Build | undefined
  /** Told once the build is done or has failed. Exists only if it had to wait. */
  declare waiters: ((build: Build) => void)[] | undefined
  declare pendingHooks: PendingHooks | undefined

  constructor(scope: Scope, node: Node, consumer?: Build, args?: readonly unknown[]) {
    this.scope = scope
    this.node = node
    this.consumer = consumer
    this.args = args
    this.state = 'building'
    this.value = this.next = this.waiters = this.pendingHooks = undefined
  }

  get done(): boolean {
    return this.state === 'done'
  }

  get hasEnded(): boolean {
    return this.state === 'done' || this.state === 'gone'
  }

  /** For a build that is still under way: a new promise of its end. */
  get promise(): Promise<void> {
    return new Promise((resolve, reject) => this.onEnd(() => (this.done ? resolve() : reject(this.value))))
  }

  onEnd(waiter: (build: Build) => void): void {
    if (this.hasEnded) waiter(this)
    else if (this.waiters?.length) this.waiters.push(waiter)
    else this.waiters = [waiter]
  }

  succeed(value: unknown): undefined {
    this.value = value
    this.state = 'done'
    if (this.waiters !== undefined) this.wake()
  }

  /** Call once the build is done or has failed. */
  wake(): void {
    const { waiters = EMPTY_LIST } = this
    this.waiters = EMPTY_LIST
    for (const waiter of waiters) waiter(this)
  }
}

/** What one request or job holds. Its size depends only on what it has built. */
export class Scope {
  readonly root: RootScope
  readonly inputs: Inputs | undefined
  readonly openedAt = performance.now()
  phase: 'open' | 'releasing' | 'released' = 'open'
  /** The request that this scope serves, if it serves one. */
  host: ScopeHost | undefined
  label: string | undefined
  /** This scope behind awilix's interface, which is how the application sees it. */
  container: object | undefined
  /** Neighbours in the root's list of open scopes. A Set would have to hash every request's scope. */
  older: Scope | undefined
  newer: Scope | undefined

  /** The scope whose inputs, registrations and signal this one inherits. */
  parent: Scope | undefined
  /** The scope that commits and releases this one with itself. */
  owner: Scope | undefined
  children: Set<Scope> | undefined
  /** What was registered on this scope alone. */
  locals: Map<Name, Node> | undefined
  /** The optional inputs that had no value when they were last asked for. */
  absentInputs: Set<Node> | undefined

  /** Builds that have something to commit, stop or dispose, in the order in which they finished. */
  kept: Build[] | undefined
  /** Some service may have come to use one that finished after it, so `kept` needs sorting. */
  unordered = false
  /** Async factories and `init` hooks that have not finished. */
  running: Build[] | undefined
  /** Whether any of its builds has had to wait. */
  hasWaited = false
  /** The build whose commit hook or disposer is running. */
  runningHookOf: Build | undefined

  /** The commit point has been reached, whether or not anything was committed. */
  reachedCommitPoint = false
  /** Has a service with a `commit` hook, or a nested scope that has one. */
  commits = false
  committing: Promise<void> | undefined
  committed = false
  afterCommit: (() => unknown)[] | undefined
  /** `scope.fail()` was called, or the work threw, so nothing will commit. */
  failed = false
  aborted: 'client' | 'timeout' | 'shutdown' | undefined
  signals: { abort?: AbortController; closing?: AbortController; isClosing?: true } | undefined
  /** How many promises and commits delay the release. See hold.ts. */
  holds = 0
  /** Called when the last hold ends, or when waiting for it is given up. */
  onIdle: (() => void)[] | undefined
  releasing: Promise<void> | undefined
  /** Failures of disposers that nobody has been told of yet. */
  errors: unknown[] | undefined

  /** The scoped services that it has built. See cache.ts. */
  readonly cache: unknown[] = new Array(CACHE_LENGTH)
  /** Whether direct functions may build in it: it is open, is not the root's, and no registration has been replaced. */
  isDirect: boolean

  constructor(root: RootScope | undefined, inputs?: Inputs) {
    this.root = root ?? (this as Scope as RootScope)
    this.inputs = inputs
    this.isDirect = root !== undefined && !root.isRewired
  }

  get isRoot(): boolean {
    return (this as Scope) === this.root
  }

  /** Whether this scope or one that it inherits from may have registrations of its own. */
  get hasLocals(): boolean {
    return this.locals !== undefined || this.parent !== undefined
  }

  get outcome(): Outcome {
    if (this.committed) return 'success'
    return this.aborted !== undefined && !this.reachedCommitPoint ? 'aborted' : 'failure'
  }

  /** The scope of the request or run that this one does work for. */
  get outermost(): Scope {
    return this.parent?.outermost ?? this
  }

  /** The request of this scope, or of its owner. */
  get nearestHost(): ScopeHost | undefined {
    return this.host ?? this.owner?.nearestHost
  }

  /** What a name means in this scope. */
  find(name: Name): Node | undefined {
    return this.locals?.get(name) ?? (this.parent ?? this.root.graph).find(name)
  }
}

/** The scope that caches a node's instance, when `scope` asks for it. */
export const ownerOf = (scope: Scope, node: Node): Scope =>
  node.lifetime === 'singleton' ? scope.root : scope

/** The quick way to answer `this.deps.name` for one class. Where it finds no value, it calls `reader.read`. */
export type QuickRead = (reader: { scope: Scope; read(name: Name): unknown }, name: Name) => unknown

/** The functions of `awilix/` that `scope/` and `resolve/` call. Importing them would make a cycle. */
export interface Bridge {
  contextOf(build: Build): Context
  /** The scope behind awilix's interface. */
  containerOf(scope: Scope, consumer?: Build): object
  /** For a target that may read more than `known`: an object that resolves any other name as it is read. */
  liveDependencies(scope: Scope, consumer: Build, known: Dependencies): Dependencies
  /** The traps of such an object's proxy, with a `get` that was generated for one class. */
  trapsWith(get: QuickRead): object
  resolveName(scope: Scope, name: Name, canWait: boolean): Resolved
  /** An error in awilix's own class and words, since existing apps test for them. */
  unresolvable(scope: Scope, name: Name, consumer: Build | undefined, detail: string): Error
  /** What an adopted container holds under a singleton's name, and the way to put one there. */
  sharedSingleton(root: RootScope, node: Node): Resolved | undefined
  shareSingleton(build: Build): void
  /** The scope that disposes a build. */
  keeperOf(build: Build): Scope | undefined
}

/** The scope that holds a root's singletons, and knows its open scopes. */
export class RootScope extends Scope {
  readonly graph: Graph
  readonly bridge: Bridge
  /** While `draining`, only work that is already under way may open a scope. */
  stage: 'open' | 'draining' | 'closed' = 'open'
  isStarting = false
  /** A registration has been replaced since `compose`. */
  isRewired = false
  openScopes = 0
  totalScopes = 0
  /** Called after each release, while something waits for scopes to end. */
  watchers: Set<() => void> | undefined

  #current: AsyncLocalStorage<Scope | undefined> | undefined
  #oldest: Scope | undefined
  #newest: Scope | undefined

  constructor(graph: Graph, bridge: Bridge) {
    super(undefined)
    this.graph = graph
    this.bridge = bridge
  }

  link(scope: Scope): void {
    const newest = this.#newest
    if (newest !== undefined) newest.newer = scope
    else this.#oldest = scope
    scope.older = newest
    this.#newest = scope
    this.openScopes++
  }

  unlink(scope: Scope): void {
    const { older, newer } = scope
    if (older !== undefined) older.newer = newer
    else this.#oldest = newer
    if (newer !== undefined) newer.older = older
    else this.#newest = older
    scope.older = scope.newer = undefined
    this.openScopes--
    if (this.watchers !== undefined) for (const watcher of this.watchers) watcher()
  }

  /** Oldest first. */
  *scopes(): Generator<Scope> {
    for (let scope = this.#oldest; scope !== undefined; scope = scope.newer) yield scope
  }

  /** Runs `work` with `scope` as the current one. The root's own scope counts as none, so no singleton sees a request. */
  within<T, Argument = void>(scope: Scope, work: (argument: Argument) => T, argument?: Argument): T {
    // A root with no provider and no ambient transaction never touches AsyncLocalStorage.
    if (!this.graph.usesCurrentScope) return work(argument as Argument)
    const store = scope === this ? undefined : scope
    this.#current ??= new AsyncLocalStorage()
    if (this.#current.getStore() === store) return work(argument as Argument)
    return this.#current.run(store, work, argument as Argument)
  }

  current(): Scope | undefined {
    return this.#current?.getStore()
  }

  /** After a failed start has released the singletons, so that it can be tried again. */
  reopen(): void {
    this.phase = 'open'
    this.cache.fill(undefined)
    this.kept = this.releasing = undefined
    this.graph.version++
  }

  end(): void {
    this.stage = 'closed'
    this.#current?.disable()
  }
}
