import { performance } from 'node:perf_hooks'
import { ScopewireError } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { perNode, reach } from '../graph/reach.js'
import type { Build, Scope } from '../scope/scope.js'

// While a mail server is down, every request for a class with `this.deps.mailer` would wait for the mailer to fail
// again, even one that only lists accounts. So an entry point that has waited for such a failure, and finished
// without reading the service, stops waiting for it. An entry point that has read it always waits.

/** Work that no longer waits starts a new attempt this often, to find out when the service is back. */
const RETRY_AFTER_MS = 1000
/** A failure this old says nothing about the present. */
const FORGET_AFTER_MS = 10_000

interface Outage {
  error: unknown
  failedAt: number
  isRetrying: boolean
  /** For each entry point that has met the failure, what is known of it. */
  readonly entries: WeakMap<Node, Entry>
  /** The same records, by the scopes that those entry points have served since. */
  readonly scopes: WeakMap<Scope, Entry>
}

interface Entry {
  /** Until this scope is released, it may yet read the service. */
  readonly firstScope: WeakRef<Scope>
  hasRead: boolean
}

const outages = new WeakMap<Node, Outage>()

/** `consumer` waited for `node` to be built ahead, and that failed. */
export function noteOutage(consumer: Build, node: Node, error: unknown): void {
  const { scope } = consumer
  if (isTooLate(error) || mayFailForOneRequest(scope, node)) return
  const outage = outages.get(node) ?? { isRetrying: false, entries: new WeakMap(), scopes: new WeakMap() }
  outages.set(node, Object.assign(outage, { error, failedAt: performance.now() }))
  const entryPoint = entryPointOf(consumer)
  const entry = outage.entries.get(entryPoint) ?? { firstScope: new WeakRef(scope), hasRead: false }
  outage.entries.set(entryPoint, entry)
  outage.scopes.set(scope, entry)
}

export function endOutage(node: Node): void {
  outages.delete(node)
}

/** Work in `scope` read `node`, and got its failure. */
export function noteFailedRead(scope: Scope, node: Node): void {
  const entry = outages.get(node)?.scopes.get(scope)
  if (entry) entry.hasRead = true
}

/**
 * The last failure of `node`, if `consumer` should go on without waiting for it.
 * @param attempt starts to build the node, and gives that build unless it is finished at once
 */
export function skipForOutage(
  consumer: Build,
  node: Node,
  attempt: () => Build | undefined,
): { error: unknown } | undefined {
  const outage = outages.get(node)
  const entry = outage?.entries.get(entryPointOf(consumer))
  if (!outage || !entry || entry.hasRead || entry.firstScope.deref()?.phase === 'open') return undefined
  const age = outage.isRetrying ? 0 : performance.now() - outage.failedAt
  if (age >= FORGET_AFTER_MS || mayFailForOneRequest(consumer.scope, node)) return undefined
  outage.scopes.set(consumer.scope, entry)
  if (age >= RETRY_AFTER_MS) retry(outage, node, attempt())
  return outage
}

function retry(outage: Outage, node: Node, build: Build | undefined): void {
  outage.isRetrying = true
  if (build === undefined) endOutage(node)
  build?.onEnd(({ done, value }) => {
    if (done || isTooLate(value)) endOutage(node)
    else Object.assign(outage, { error: value, failedAt: performance.now(), isRetrying: false })
  })
}

function entryPointOf(build: Build): Node {
  let outermost = build
  while (outermost.consumer) outermost = outermost.consumer
  return outermost.node
}

/** The service itself did not fail: its scope ended first. */
const isTooLate = (error: unknown) =>
  error instanceof ScopewireError && (error.code === 'SW_RELEASED' || error.code === 'SW_AFTER_COMMIT')

/** One customer's bad token must not fail the next customer's request. */
const mayFailForOneRequest = (scope: Scope, node: Node) =>
  node.lifetime !== 'singleton' && (scope.hasLocals || usesRequest(scope.root.graph, node))

const usesRequest = perNode((graph: Graph, node: Node) =>
  [...reach(graph, node, (_, from) => from.lifetime !== 'singleton')].some(
    ({ recipe: { kind }, doubt }) =>
      doubt || kind === 'input' || kind === 'provider' || kind === 'abortSignal',
  ),
)
