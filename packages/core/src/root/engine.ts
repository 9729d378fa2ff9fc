import type { AwilixContainer } from 'awilix'
import type { Fault, Report } from '../errors.js'
import type { Checks } from '../graph/checks.js'
import { Graph } from '../graph/graph.js'
import type { Definitions } from '../graph/modules.js'
import { verify } from '../graph/verify.js'
import { closed, Runtime } from '../scope/runtime.js'
import { closeRoot, stopAndDrain } from './close.js'
import { rootContainer } from './container.js'
import { startRoot } from './start.js'

export const DEFAULT_CLOSE_TIMEOUT_MS = 10_000

/** The life of a root, behind its public face. Hosts use it too. */
export class Engine {
  readonly definitions: Definitions
  readonly checks: Checks
  /** Shared by a root and those derived from it. */
  readonly family: object
  started = false
  /** What the last start found besides errors. */
  warnings: Fault[] = []

  #runtime: Runtime | undefined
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
  get runtime(): Runtime {
    this.#runtime ??= new Runtime(new Graph(this.definitions))
    return this.#runtime
  }

  get container(): AwilixContainer {
    this.#container ??= rootContainer(this.definitions, this.runtime)
    return this.#container
  }

  verify(): Report {
    return verify(this.runtime.graph, this.checks)
  }

  start(): Promise<void> {
    const { runtime } = this
    if (runtime.phase === 'closed') return Promise.reject(closed(runtime.phase))
    // What is called from inside the start cannot wait for it.
    if (runtime.starting?.getStore()) return Promise.resolve()
    this.#starting ??= startRoot(this).then(
      () => {
        this.started = true
      },
      (error) => {
        this.#starting = undefined
        throw error
      },
    )
    return this.#starting
  }

  /** The first half of `close`: singletons stay usable. Gives the failures that it met. */
  drain(timeoutMs: number): Promise<unknown[]> {
    this.#draining ??= stopAndDrain(this.runtime, this.started ? undefined : this.#starting, timeoutMs)
    return this.#draining
  }

  close(timeoutMs: number): Promise<void> {
    this.#closing ??= this.drain(timeoutMs).then((errors) => {
      const containers = new Set([
        ...this.definitions.containers,
        ...(this.#container ? [this.#container] : []),
      ])
      return closeRoot(this.runtime, containers, errors, timeoutMs)
    })
    return this.#closing
  }
}
