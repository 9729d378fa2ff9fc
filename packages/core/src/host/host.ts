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

/** What the rest of the core needs of a host. */
export interface HostState<Request, Response> {
  readonly source: object
  readonly options: HostOptions<Request, Response>
  readonly rootLife: RootLife
  readonly root: RootScope
  /** The requests that are over, and whose scopes are still open. */
  readonly overdue: Overdue
  /** The commits that are running. */
  readonly slowCommits: Overdue
}

/** @internal A symbol, so that no member of an adapter's subclass can have the same name. */
export const STATE = Symbol('scopewire.hostState')

/**
 * One app's use of a root. It checks the options that all adapters share, and starts and closes the root.
 *
 * @example
 * ```ts
 * import type { IncomingMessage, ServerResponse } from 'node:http'
 * import { compose } from 'scopewire'
 * import { Host } from 'scopewire/host'
 *
 * const host = new Host<IncomingMessage, ServerResponse>('serve()', compose({}), { abandonAfterMs: 5000 })
 * await host.start()
 * // Serve requests, each with a RequestLife.
 * await host.close()
 * ```
 */
export class Host<Request, Response> {
  /** The root or awilix container that it was given. */
  readonly source: object
  /** @internal */
  readonly [STATE]: HostState<Request, Response>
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
    const rootLife = rootLifeFor(caller, source)
    const own = Object.entries(more).map(([name, kind]) => [name, rules[kind]])
    checkOptions(caller, options, { ...optionRules, ...Object.fromEntries(own) })
    for (const [name, supplier] of Object.entries(options.inputs ?? {})) {
      if (supplier === undefined || typeof supplier === 'function') continue
      throw invalid(
        `${caller}: the input '${name}' must be a function of the request, but is ${describe(supplier)}.`,
      )
    }
    this.source = source as object
    this[STATE] = {
      source: this.source,
      options,
      rootLife,
      root: rootLife.scope,
      overdue: new Overdue(options.abandonAfterMs ?? ABANDON_AFTER_MS),
      // With `abandonAfterMs: 0`, every commit would be warned of as slow.
      slowCommits: new Overdue(options.abandonAfterMs || ABANDON_AFTER_MS),
    }
  }

  /** The awilix container that holds the root's singletons. */
  get container(): AwilixContainer {
    return this[STATE].rootLife.container
  }

  /** Whether `start` has succeeded, for this host or for another of the same root. */
  get started(): boolean {
    return this[STATE].rootLife.started
  }

  /** The warnings that `start` found. */
  get warnings(): readonly Fault[] {
    return this[STATE].rootLife.warnings
  }

  /** Logs the warnings of `verify` once the root has started. The console hears them once for each root. */
  logWarnings(logger?: Pick<Logger, 'warn'>): void {
    if (!logger && warnedOnConsole.has(this.source)) return
    if (!logger) warnedOnConsole.add(this.source)
    this[STATE].rootLife.whenStarted(() => logWarnings(this[STATE].rootLife, logger))
  }

  /** Runs `work` where providers see no request, for a handler whose request has no scope yet. */
  outsideRequests<T>(work: () => T): T {
    const { root } = this[STATE]
    return root.within(root, work)
  }

  /** Throws if an input has no supplier, together with the root's other errors. */
  checkInputs(): void {
    const { graph } = this[STATE].root
    graph.refresh()
    const supplied = Object.entries(this[STATE].options.inputs ?? {}).flatMap(([name, supplier]) =>
      supplier ? [name] : [],
    )
    const faults = suppliers(graph, supplied)
    if (faults.length > 0) throw new WiringError([...this[STATE].rootLife.verify().errors, ...faults])
  }

  /** Verifies the root, and builds its eager and async singletons. If none has to wait, `started` is true at once. */
  async start(): Promise<void> {
    this.checkInputs()
    await this[STATE].rootLife.start()
  }

  /** Runs the `stop` hooks and ends every scope of the root, but leaves its singletons for `close`. */
  async drain(timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS): Promise<void> {
    await this[STATE].rootLife.drain(timeoutMs)
  }

  /** Ends this host's requests only, and leaves the root open. */
  async drainRequests(timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS): Promise<void> {
    const deadline = new Deadline(timeoutMs)
    const isOurs = (scope: Scope) => scope.host?.isOf(this[STATE]) === true
    await drainScopes(this[STATE].root, isOurs, deadline)
    deadline.clear()
  }

  /** Drains the root, and then disposes its singletons. */
  close(timeoutMs = DEFAULT_CLOSE_TIMEOUT_MS): Promise<void> {
    return this[STATE].rootLife.close(timeoutMs)
  }
}

/** The names of the singletons whose factory or `init` hook is running now. */
export function servicesStarting<Request, Response>(host: Host<Request, Response>): string[] {
  return (host[STATE].root.running ?? []).map(({ node }) => node.label)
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
      ? `${caller} got a root made by another copy of scopewire. Either two versions are installed, or pnpm ` +
          'installed one version twice, as it does for two workspace packages that differ in one of its peers, ' +
          'such as pg or fastify. Export the modules from the other package, and call compose() in this one.'
      : `${caller} needs a root from compose() or an awilix container, but got ${describe(source)}.${hint}`,
  )
}
