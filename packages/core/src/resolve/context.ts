import type { AwilixContainer } from 'awilix'
import { quote, ScopewireError } from '../errors.js'
import { type Edge, followWrappers, type Node } from '../graph/node.js'
import type { Context, Recipe } from '../registration/recipe.js'
import { cachedBuild } from '../scope/cache.js'
import { afterCommit } from '../scope/commit.js'
import { openUnder } from '../scope/open.js'
import { report } from '../scope/report.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { abortSignalOf, closingSignalOf } from '../scope/signal.js'
import { resolveAfterRelease } from './after-release.js'
import { enterByName } from './enter.js'
import { userOf } from './faults.js'
import { inputOf } from './inputs.js'
import { valueNow } from './now.js'
import { followEdge, resolve } from './resolve.js'
import { runToEnd } from './run.js'
import { valueWhenReady } from './wait.js'

/** What a pattern's recipe may ask of the scope that builds it. */
export class BuildContext implements Context {
  readonly #build: Build

  constructor(build: Build) {
    this.#build = build
  }

  get label(): string {
    return this.#build.node.label
  }

  get args(): readonly unknown[] | undefined {
    return this.#build.args
  }

  get scope(): Scope {
    return this.#build.scope
  }

  get consumer(): string {
    return userOf(this.#build.node, this.#build.consumer)
  }

  now(need: number): unknown {
    return valueNow(resolveNeed(this.#build, need), this.#build)
  }

  whenReady(need: number, args?: readonly unknown[]): unknown {
    return valueWhenReady(resolveNeed(this.#build, need, args))
  }

  call(need: number, args: readonly unknown[]): unknown {
    const result = resolveNeed(this.#build, need, args)
    const mustNotWait = !result.done && result.state === 'waiting' && !result.node.recipe.async
    return mustNotWait ? valueNow(result, this.#build) : valueWhenReady(result)
  }

  fromCurrentScope(need: number, optional: boolean): unknown {
    const { root } = this.scope
    const { name } = edgeOf(this.#build, need)
    const scope = root.current()
    const lasting = scope?.phase === 'released' ? resolveAfterRelease(scope, scope.find(name)) : undefined
    if (lasting) return valueNow(lasting, undefined)
    if (optional && (scope === undefined || scope.phase === 'released')) return undefined
    if (scope === undefined) {
      throw new ScopewireError(
        'SW_NO_SCOPE',
        `The provider ${quote(this.label)} was asked for ${quote(name)} outside any scope. Call it during a ` +
          "request or root.run(), and not from a singleton's constructor; or make it { optional: true }.",
      )
    }
    const result = root.bridge.resolveName(scope, name, false)
    // The caller may be a service of this scope that was built earlier.
    if (scope.find(name)?.recipe.kind !== 'input') scope.unordered = true
    return valueNow(result, undefined, scope)
  }

  inOwnScope(need: number, work: (service: unknown) => unknown): Promise<unknown> {
    const scope = openUnder(this.scope)
    return runToEnd(scope, () => enterByName(scope, edgeOf(this.#build, need).name), work)
  }

  origin(need: number): Recipe | undefined {
    const edge = edgeOf(this.#build, need)
    return followWrappers(
      ['alias', 'lazy', 'interceptor'],
      this.scope,
      edge.part ?? this.scope.find(edge.name),
    )?.recipe
  }

  holderIn(scope: Scope, build: boolean): unknown {
    const holder = this.#build.node.holder as Node
    if (build) valueNow(resolve(scope, holder, undefined, false), undefined)
    return cachedBuild(scope, holder)?.pendingHooks?.instance
  }

  disown(value: object): void {
    this.scope.root.graph.claimed.add(value)
  }

  afterCommit(callback: () => unknown): void {
    afterCommit(this.scope, callback)
  }

  heldByRequest(): unknown[] {
    const { outermost, root } = this.scope
    const scopes = [...root.scopes()].filter((scope) => scope.outermost === outermost)
    return scopes.flatMap(({ kept = [] }) => kept.map(({ pendingHooks }) => pendingHooks?.instance))
  }

  report(error: unknown): void {
    report(this.scope, error)
  }

  /** A nested or owned scope gets the very value that its parent has. */
  input(): unknown {
    const { scope, node, consumer } = this.#build
    return scope.parent
      ? valueWhenReady(resolve(scope.parent, node, undefined, false))
      : inputOf(scope, node, consumer)
  }

  signal(): AbortSignal {
    return abortSignalOf(this.scope)
  }

  closingSignal(): AbortSignal {
    return closingSignalOf(this.scope)
  }

  container(): AwilixContainer {
    return this.scope.root.bridge.containerOf(this.scope, this.#build) as AwilixContainer
  }
}

const edgeOf = (build: Build, need: number) => build.node.edges[need] as Edge

function resolveNeed(build: Build, need: number, args?: readonly unknown[]): Resolved {
  return resolve(build.scope, followEdge(build, edgeOf(build, need)) as Node, build, false, args)
}
