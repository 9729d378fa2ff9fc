import type { AwilixContainer } from 'awilix'
import { describe, type Fault, invalid, WiringError } from '../errors.js'
import { suppliers } from '../graph/analyzers/suppliers.js'
import { define, isContainer } from '../graph/modules.js'
import { checkOptions, rules } from '../registration/options.js'
import { isResolver } from '../registration/resolver.js'
import { isObject } from '../registration/values.js'
import { drainScopes } from '../root/close.js'
import { Deadline } from '../root/deadline.js'
import { DEFAULT_CLOSE_TIMEOUT_MS, RootLife } from '../root/life.js'
import { Root } from '../root/root.js'
import type { RootScope, Scope } from '../scope/scope.js'
import { logWarnings } from './injection-warnings.js'
import { Overdue } from './overdue.js'
import type { Logger } from './report.js'

/** The options that every adapter takes. */
export interface HostOptions<Request, Response> {
  /** For each input, the function that supplies it. It runs on first use, and may be async. */
  inputs?: Readonly<Record<string, ((request: Request, response: Response) => unknown) | undefined>>
  /** Replaces the test that the status is below 400. */
  shouldCommit?: (request: Request, response: Response) => boolean
  /** Hears of failures that come too late for the response, in place of the request's logger. */
  onError?: (error: unknown, request: Request) => void
  /** How long to wait for an answer after the client left, and before warning of a commit. Default 30,000. */
  abandonAfterMs?: number
}

const ABANDON_AFTER_MS = 30_000

const warnedOnConsole = new WeakSet<object>()

const optionRules = {
  inputs: rules.object,
  shouldCommit: rules.function,
  onError: rules.function,
  abandonAfterMs: rules.amount,
}

/** One app's use of a root. */
export class Host<Request, Response> {
  /** The root or awilix container that it was given. */
  readonly source: object
  /** @internal */
  readonly options: HostOptions<Request, Response>
  /** @internal */
  readonly overdue: Overdue
  /** @internal */
  readonly slowCommits: Overdue
  /** @internal */
  readonly rootLife: RootLife
  /** @internal */
  readonly root: RootScope
  /** While true, requests get a scope although the root is draining, for a server that is still answering. */
  admitsWhileDraining = false

  /**
   * @param caller names the adapter in error messages
   * @param more the adapter's own options, by name, with the kind of value that each takes
   */
  constructor(
    caller: string,
    source: unknown,
    options: HostOptions<Request, Response> = {},
    more: Readonly<Record<string, 'any' | 'boolean' | 'amount' | 'function'>> = {},
  ) {
    this.rootLife = rootLifeFor(caller, source)
    const own = Object.entries(more).map(([name, kind]) => [name, rules[kind]])
    checkOptions(caller, options, { ...optionRules, ...Object.fromEntries(own) })
    for (const [name, supplier] of Object.entries(options.inputs ?? {})) {
      if (supplier === undefined || typeof supplier === 'function') continue
      throw invalid(
        `${caller}: the input '${name}' must be a function of the request, but is ${describe(supplier)}.`,
      )
    }
    this.source = source as object
    this.options = options
    this.overdue = new Overdue(options.abandonAfterMs ?? ABANDON_AFTER_MS)
    this.slowCommits = new Overdue(options.abandonAfterMs || ABANDON_AFTER_MS)
    this.root = this.rootLife.scope
  }

  /** The awilix container that holds the root's singletons. */
  get container(): AwilixContainer {
    return this.rootLife.container
  }

  get started(): boolean {
    return this.rootLife.started
  }

  /** What starting found besides errors. */
  get warnings(): readonly Fault[] {
    return this.rootLife.warnings
  }

  /** Logs the warnings of `verify` once the root has started. The console hears them once for each root. */
  logWarnings(logger?: Pick<Logger, 'warn'>): void {
    if (!logger && warnedOnConsole.has(this.source)) return
    if (!logger) warnedOnConsole.add(this.source)
    this.rootLife.whenStarted(() => logWarnings(this.rootLife, logger))
  }

  /** Runs `work` where providers see no request, for a handler whose request has no scope yet. */
  outsideRequests<T>(work: () => T): T {
    return this.root.within(this.root, work)
  }

  /** Throws if an input has no supplier, together with the root's other errors. */
  checkInputs(): void {
    const { graph } = this.root
    graph.refresh()
    const supplied = Object.entries(this.options.inputs ?? {}).flatMap(([name, supplier]) =>
      supplier ? [name] : [],
    )
    const faults = suppliers(graph, supplied)
    if (faults.length > 0) throw new WiringError([...this.rootLife.verify().errors, ...faults])
  }

  async start(): Promise<void> {
    this.checkInputs()
    await this.rootLife.start()
  }

  /** Runs the `stop` hooks and ends every scope of the root, but leaves its singletons for `close`. */
  async drain(timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS): Promise<void> {
    await this.rootLife.drain(timeoutMs)
  }

  /** Ends this host's requests only, and leaves the root open. */
  async drainRequests(timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS): Promise<void> {
    const deadline = new Deadline(timeoutMs)
    const isOurs = (scope: Scope) => scope.host?.isOf(this) === true
    await drainScopes(this.root, isOurs, deadline)
    deadline.clear()
  }

  close(timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS): Promise<void> {
    return this.rootLife.close(timeoutMs)
  }
}

/** @internal */
export function rootLifeFor(caller: string, source: unknown): RootLife {
  const rootLife = Root.lifeOf(source)
  if (rootLife) return rootLife
  if (isContainer(source)) return new RootLife(define([source]), {}, source)
  const isForeign = typeof (source as Root | undefined)?.withChecks === 'function'
  const values = isObject(source) ? Object.values(source) : []
  const hint = values.length > 0 && values.every(isResolver) ? ' Pass compose(module), not the module.' : ''
  throw invalid(
    isForeign
      ? `${caller} got a root made by another copy of scopewire. Install one version only.`
      : `${caller} needs a root from compose() or an awilix container, but got ${describe(source)}.${hint}`,
  )
}
