import type { Fault, Report } from '../errors.js'
import { asyncProviders } from './analyzers/async-provider.js'
import { awilixStrict } from './analyzers/awilix-strict.js'
import { captive } from './analyzers/captive.js'
import { copies } from './analyzers/copies.js'
import { cycles } from './analyzers/cycles.js'
import { defaultDisposer } from './analyzers/default-disposer.js'
import { duplicates } from './analyzers/duplicates.js'
import { ignoredLifetime } from './analyzers/ignored-lifetime.js'
import { missing } from './analyzers/missing.js'
import { overInjection } from './analyzers/over-injection.js'
import { parameters } from './analyzers/parameters.js'
import { serviceLocator } from './analyzers/service-locator.js'
import { tornSingletons } from './analyzers/torn-singletons.js'
import { unusedWith } from './analyzers/unused-with.js'
import { unverified } from './analyzers/unverified.js'
import { applyChecks, type Checks } from './checks.js'
import type { Graph } from './graph.js'
import { handlersOf, verifyHandler } from './handlers.js'
import type { Edge, Node } from './node.js'

const errors = (faults: Fault[]): Report => ({ errors: faults, warnings: [] })
const warnings = (faults: Fault[]): Report => ({ errors: [], warnings: faults })

function withSeen({ edges, seen }: Node): readonly Edge[] {
  const unforeseen = [...(seen?.keys() ?? [])].filter((name) => !edges.some((edge) => edge.name === name))
  return [
    ...edges,
    ...unforeseen.map(
      (name): Edge => ({ name, timing: 'stored', optional: false, part: undefined, node: undefined }),
    ),
  ]
}

/**
 * Finds every fault that shows without building anything, also in the handlers of the root's `family`.
 *
 * @param settled given after a trial: the unverified nodes that it settled. What it saw being read counts too
 */
export function verify(graph: Graph, checks: Checks, family?: object, settled?: ReadonlySet<Node>): Report {
  graph.refresh()
  const nodes = graph.nodes()
  const reports = [
    errors(duplicates(graph)),
    missing(graph, nodes, checks.perRequest),
    errors(cycles(graph, nodes)),
    captive(graph, nodes, checks.perRequest, settled ? withSeen : undefined),
    errors(awilixStrict(graph, nodes)),
    parameters(graph, nodes),
    copies(graph, nodes),
    warnings(asyncProviders(graph, nodes)),
    warnings(ignoredLifetime(nodes)),
    warnings(defaultDisposer(nodes)),
    warnings(overInjection(nodes, checks.maxDependencies ?? 7)),
    warnings(serviceLocator(graph, nodes)),
    warnings(tornSingletons(nodes)),
    warnings(unusedWith(nodes)),
    warnings(
      unverified(
        graph,
        nodes.filter((node) => !settled?.has(node)),
        checks.silence?.SW_UNVERIFIED,
      ),
    ),
    ...handlersOf(family).map((handler) => verifyHandler(graph, handler, checks)),
  ]
  const all = (kind: keyof Report) => reports.flatMap((report) => report[kind])
  return applyChecks({ errors: all('errors'), warnings: all('warnings') }, checks)
}
