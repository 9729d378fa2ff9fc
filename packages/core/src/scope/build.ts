import type { AwilixContainer } from 'awilix'
import type { Edge, Node, Ready } from '../graph/node.js'
import type { Context, Outcome, Recipe } from '../registration/recipe.js'
import { pending } from './faults.js'
import { inputOf } from './inputs.js'
import { report } from './release.js'
import { locate, obtain } from './resolve.js'
import { fromCurrentScope, inOwnScope } from './run.js'
import { Scope } from './scope.js'
import { signalOf } from './signal.js'
import type { Store } from './store.js'

export const BUILDING = 0
/** For its dependencies. */
export const WAITING = 1
/** Its own async factory or `init`. */
export const RUNNING = 2
export const DONE = 3
/** Failed, or disposed. */
export const GONE = 4

/** What resolving gives. Never the bare value, nor a promise of it: promises and thenables are values too. */
export type Resolved = Ready | Build

/** One instance in the making, and its record afterwards. */
export class Build implements Context {
  readonly store: Store
  readonly node: Node
  readonly slot: Node
  readonly args: readonly unknown[] | undefined
  /** The build that asked for this one. */
  parent: Build | undefined
  state: number = BUILDING
  value: unknown
  instance: unknown
  earlier: Build | undefined
  /** Settles when `value` is ready. Never reported as unhandled. */
  promise: Promise<void> | undefined
  dispose: ((instance: unknown, outcome: Outcome) => unknown) | undefined
  /** Async transients that were awaited for the deferred builds under this one. */
  awaited: Map<Node, Build> | undefined

  constructor(store: Store, node: Node, parent: Build | undefined, args: readonly unknown[] | undefined) {
    this.store = store
    this.node = node
    this.slot = node.slot
    this.parent = parent
    this.args = args
  }

  get done(): boolean {
    return this.state === DONE
  }

  get label(): string {
    return this.node.label
  }

  get scope(): object {
    return this.store
  }

  get outermostScope(): object {
    let { store } = this
    while (store.ifRare?.parent) store = store.ifRare.parent
    return store
  }

  afterCommit(callback: () => unknown): void {
    this.store.rare.afterCommit.push(callback)
  }

  report(error: unknown): void {
    report(this.store, error)
  }

  /** The nearest service above this one that does more than pass it on. */
  get consumer(): string {
    let build: Build = this
    while (
      build.parent &&
      (build.node.holder === build.parent.node || build.parent.node.recipe.kind === 'alias')
    ) {
      build = build.parent
    }
    return (build.parent ?? build).label
  }

  now(need: number): unknown {
    return ready(obtainNeed(this, need, undefined), this)
  }

  whenReady(need: number, args?: readonly unknown[]): unknown {
    return promised(obtainNeed(this, need, args))
  }

  call(need: number, args: readonly unknown[]): unknown {
    const result = obtainNeed(this, need, args)
    const mustNotWait = !result.done && result.state === WAITING && !result.node.recipe.async
    return mustNotWait ? ready(result, this) : promised(result)
  }

  fromCurrentScope(need: number): unknown {
    return fromCurrentScope(this, edgeOf(this, need).name)
  }

  inOwnScope(need: number, work: (service: unknown) => unknown): Promise<unknown> {
    return inOwnScope(this, edgeOf(this, need).name, work)
  }

  origin(need: number): Recipe | undefined {
    const passed = new Set<Node>()
    let edge: Edge | undefined = edgeOf(this, need)
    while (edge) {
      const node: Node | undefined = edge.part ?? this.store.find(edge.name)
      if (!node || passed.has(node)) break
      if (!['alias', 'lazy', 'interceptor'].includes(node.recipe.kind)) return node.recipe
      passed.add(node)
      edge = node.edges[0]
    }
    return undefined
  }

  disown(value: object): void {
    this.store.runtime.graph.claimed.add(value)
  }

  input(): unknown {
    return inputOf(this.store, this.node)
  }

  signal(): AbortSignal {
    return signalOf(this.store)
  }

  container(): AwilixContainer {
    return new Scope(this.store, this) as unknown as AwilixContainer
  }
}

// Not private methods, whose brand would be stamped on every build.
function edgeOf(build: Build, need: number): Edge {
  return build.node.edges[need] as Edge
}

function obtainNeed(build: Build, need: number, args: readonly unknown[] | undefined): Resolved {
  return obtain(build.store, locate(build, edgeOf(build, need)) as Node, build, args)
}

/** For a reader that cannot wait. */
export function ready(result: Resolved, reader: Build | undefined): unknown {
  if (!result.done) throw pending(result, reader)
  return result.value
}

/** The value, or a promise of it. */
export function promised(result: Resolved): unknown {
  return result.done ? result.value : result.promise?.then(() => result.value)
}
