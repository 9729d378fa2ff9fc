import { describe, invalid, type Report, WiringError } from '../errors.js'
import { duplicates } from '../graph/analyzers/duplicates.js'
import { type Checks, mergeChecks } from '../graph/checks.js'
import { describeGraph, type Graph } from '../graph/describe.js'
import { redefine } from '../graph/modules.js'
import { checkFunction, checkOptions, rules } from '../registration/options.js'
import type { Dependencies } from '../registration/recipe.js'
import { runWork, workNode } from '../scope/run.js'
import { type Scope, scopeOf } from '../scope/scope.js'
import type { Inputs } from '../scope/store.js'
import { DEFAULT_CLOSE_TIMEOUT_MS, Engine } from './engine.js'
import { trial } from './trial.js'

/** The public face of an engine. Its contract is documented on the `Root` interface. */
export class Root {
  readonly #engine: Engine

  constructor(engine: Engine) {
    this.#engine = engine
  }

  static engineOf(value: unknown): Engine | undefined {
    return typeof value === 'object' && value !== null && #engine in value ? value.#engine : undefined
  }

  verify(): Report {
    return this.#engine.verify()
  }

  async trial(inputs?: Inputs): Promise<Report> {
    return trial(this.#engine, checked('trial()', inputs))
  }

  graph(): Graph {
    const report = this.verify()
    return describeGraph(this.#engine.runtime.graph, report)
  }

  stats(): { openScopes: number; totalScopes: number } {
    const { openScopes, totalScopes } = this.#engine.runtime
    return { openScopes, totalScopes }
  }

  async start(): Promise<void> {
    await this.#engine.start()
  }

  async run(inputs: Inputs, work: (dependencies: Dependencies, scope: unknown) => unknown): Promise<unknown> {
    checked('run()', inputs)
    checkFunction('run(inputs, work)', work)
    const engine = this.#engine
    const { runtime } = engine
    if (!engine.started && runtime.phase === 'open') await engine.start()
    const node = workNode(runtime, work)
    return runWork(runtime.accept(inputs), node, work)
  }

  createScope(inputs?: Inputs): Scope {
    const { runtime } = this.#engine
    // Any other fault shows when it is resolved, even in a root that was never started.
    if (runtime.graph.duplicates.size > 0) throw new WiringError(duplicates(runtime.graph))
    const store = runtime.accept(checked('createScope()', inputs))
    runtime.opened(store)
    return scopeOf(store)
  }

  override(module: unknown): Root {
    const { definitions, checks, family } = this.#engine
    return new Root(new Engine(redefine(definitions, module), checks, family))
  }

  withChecks(more: Checks): Root {
    const { definitions, checks, family } = this.#engine
    return new Root(new Engine(definitions, mergeChecks(checks, more ?? {}), family))
  }

  async close(options?: { timeoutMs?: number }): Promise<void> {
    checkOptions('close()', options, { timeoutMs: rules.amount })
    await this.#engine.close(options?.timeoutMs ?? DEFAULT_CLOSE_TIMEOUT_MS)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

function checked(caller: string, inputs: Inputs | undefined): Inputs | undefined {
  if (inputs === undefined || typeof inputs === 'object') return inputs
  throw invalid(
    `${caller} takes an object of inputs first ({} if there are none), but got ${describe(inputs)}.`,
  )
}
