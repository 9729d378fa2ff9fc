import type { AwilixContainer } from 'awilix'
import { bridge } from '../awilix/bridge.js'
import { rootContainer } from '../awilix/root-container.js'
import { type Fault, type Report, WiringError } from '../errors.js'
import type { Checks } from '../graph/checks.js'
import { Graph } from '../graph/graph.js'
import type { Definitions } from '../graph/modules.js'
import { verify } from '../graph/verify.js'
import { buildsUnderWay } from '../resolve/starting.js'
import { closed } from '../scope/open.js'
import { RootScope } from '../scope/scope.js'
import { closeRoot, stopAndDrain } from './close.js'
import { buildEarly } from './start.js'

export const DEFAULT_CLOSE_TIMEOUT_MS = 10_000

/** A root's state from `compose` to `close`. Applications see it through `Root`, and the adapters through `Host`. */
export class RootLife {
  readonly definitions: Definitions
  readonly checks: Checks
  /**
   * An identity that a root shares with those that `override` and `withChecks` make from it. A handler that was
   * injected from one of them may be served by any other.
   */
  readonly family: object
  started = false
  /** What the last start found besides errors. */
  warnings: Fault[] = []

  #scope: RootScope | undefined
  readonly #listeners: (() => void)[] = []
  #container: AwilixContainer | undefined
  #starting: Promise<void> | undefined
  #draining: Promise<unknown[]> | undefined
  #closing: Promise<void> | undefined

  constructor(definitions: Definitions, checks: Checks = {}, family: object = definitions) {
    this.definitions = definitions
    this.checks = checks
    this.family = family
  }

  /** Made on first use, so that `compose` reads nothing. */
  get scope(): RootScope {
    this.#scope ??= new RootScope(new Graph(this.definitions), bridge)
    return this.#scope
  }

  get container(): AwilixContainer {
    this.#container ??= rootContainer(this.definitions, this.scope)
    return this.#container
  }

  verify(): Report {
    return verify(this.scope.graph, this.checks, this.family)
  }

  start(): Promise<void> {
    const { scope } = this
    if (scope.stage === 'closed') return Promise.reject(closed(scope))
    // An eager singleton's factory may call `run`, which calls this. Waiting for the start there would never end.
    if (scope.isStarting && buildsUnderWay(scope)) return Promise.resolve()
    this.#starting ??= this.#start().catch((error) => {
      this.#starting = undefined
      throw error
    })
    return this.#starting
  }

  async #start(): Promise<void> {
    const { errors, warnings } = this.verify()
    if (errors.length > 0) throw new WiringError(errors)
    this.warnings = warnings
    const building = buildEarly(this.scope)
    // Express's middleware serves its first request in the same tick if there is nothing to wait for.
    if (building) await building
    this.started = true
    for (const listener of this.#listeners.splice(0)) listener()
  }

  /** Calls `listener` once a start has succeeded, which may be so already. */
  whenStarted(listener: () => void): void {
    if (this.started) listener()
    else this.#listeners.push(listener)
  }

  /**
   * The first half of `close`: ends the open scopes, and leaves the singletons usable. Gives the failures that it
   * met.
   */
  drain(timeoutMs: number): Promise<unknown[]> {
    this.#draining ??= stopAndDrain(this.scope, this.started ? undefined : this.#starting, timeoutMs)
    return this.#draining
  }

  close(timeoutMs: number): Promise<void> {
    this.#closing ??= this.drain(timeoutMs).then((errors) => {
      const containers = new Set([
        ...this.definitions.containers,
        ...(this.#container ? [this.#container] : []),
      ])
      return closeRoot(this.scope, containers, errors, timeoutMs)
    })
    return this.#closing
  }
}
