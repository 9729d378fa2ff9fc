import { type Container, containerOf } from '../awilix/container.js'
import { describe, invalid, type Report, WiringError } from '../errors.js'
import { duplicates } from '../graph/analyzers/duplicates.js'
import { type Checks, mergeChecks } from '../graph/checks.js'
import { describeGraph, type Graph } from '../graph/describe.js'
import { redefine } from '../graph/modules.js'
import type { Node } from '../graph/node.js'
import type { Reading } from '../reader/index.js'
import { checkFunction, checkOptions, rules } from '../registration/options.js'
import type { Dependencies } from '../registration/recipe.js'
import { enter } from '../resolve/enter.js'
import { runToEnd, workNode } from '../resolve/run.js'
import { announce, open } from '../scope/open.js'
import type { Inputs } from '../scope/scope.js'
import type { OpenScope } from '../types/open-scope.js'
import { whenNoneOpen } from './close.js'
import { inspect } from './inspect.js'
import { DEFAULT_CLOSE_TIMEOUT_MS, RootLife } from './life.js'
import { trial } from './trial.js'

type Work = (dependencies: Dependencies, scope: unknown) => unknown

const RUN_OPTIONS = { label: ['a string', (value: unknown) => typeof value === 'string'] } as const

/** What `compose` returns. Its methods are documented on the `Root` interface in types/root.ts. */
export class Root {
  readonly #life: RootLife
  readonly #workNodes = new WeakMap<Reading, Node>()

  constructor(life: RootLife) {
    this.#life = life
  }

  static lifeOf(value: unknown): RootLife | undefined {
    return typeof value === 'object' && value !== null && #life in value ? value.#life : undefined
  }

  verify(): Report {
    return this.#life.verify()
  }

  async trial(inputs?: Inputs): Promise<Report> {
    return trial(this.#life, checkedInputs('trial()', inputs))
  }

  graph(): Graph {
    const report = this.verify()
    return describeGraph(this.#life.scope.graph, report)
  }

  stats(): { openScopes: number; totalScopes: number } {
    const { openScopes, totalScopes } = this.#life.scope
    return { openScopes, totalScopes }
  }

  async start(): Promise<void> {
    await this.#life.start()
  }

  inspect(options?: { limit?: number }): OpenScope[] {
    checkOptions('inspect()', options, { limit: rules.amount })
    return inspect(this.#life.scope, options?.limit ?? 100)
  }

  /** Chai and Vitest print an object by calling its method `inspect`, unless it has this one. See inspect.test.ts. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return '[Root]'
  }

  idle(): Promise<void> {
    return whenNoneOpen(this.#life.scope, () => true)
  }

  async run(inputs: Inputs, work: Work, options?: { label?: string }): Promise<unknown> {
    checkedInputs('run()', inputs)
    checkFunction('run(inputs, work)', work)
    checkOptions('run()', options, RUN_OPTIONS)
    const life = this.#life
    const root = life.scope
    if (!life.started && root.stage === 'open') await life.start()
    const node = workNode(root.graph, this.#workNodes, work)
    const scope = open(root, inputs)
    scope.label = options?.label
    const use = (dependencies: unknown) => work(dependencies as Dependencies, containerOf(scope))
    return runToEnd(scope, () => enter(scope, node), use)
  }

  createScope(inputs?: Inputs): Container {
    const root = this.#life.scope
    // This does not start the root, so nothing has verified it. Other faults throw when the service is resolved, but
    // a duplicate name would silently give one of the two.
    if (root.graph.duplicates.size > 0) throw new WiringError(duplicates(root.graph))
    const scope = open(root, checkedInputs('createScope()', inputs))
    announce(scope)
    return containerOf(scope)
  }

  override(module: unknown): Root {
    const { definitions, checks, family } = this.#life
    return new Root(new RootLife(redefine(definitions, module), checks, family))
  }

  withChecks(more: Checks): Root {
    const { definitions, checks, family } = this.#life
    return new Root(new RootLife(definitions, mergeChecks(checks, more ?? {}), family))
  }

  async close(options?: { timeoutMs?: number }): Promise<void> {
    checkOptions('close()', options, { timeoutMs: rules.amount })
    await this.#life.close(options?.timeoutMs ?? DEFAULT_CLOSE_TIMEOUT_MS)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

function checkedInputs(caller: string, inputs: Inputs | undefined): Inputs | undefined {
  if (inputs === undefined || typeof inputs === 'object') return inputs
  throw invalid(
    `${caller} takes an object of inputs first ({} if there are none), but got ${describe(inputs)}.`,
  )
}
