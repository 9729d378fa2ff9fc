import type { Report } from '../errors.js'
import { captive } from './analyzers/captive.js'
import { cycles } from './analyzers/cycles.js'
import { duplicates } from './analyzers/duplicates.js'
import { missing } from './analyzers/missing.js'
import { overInjection } from './analyzers/over-injection.js'
import { serviceLocator } from './analyzers/service-locator.js'
import { tornSingletons } from './analyzers/torn-singletons.js'
import { unusedWith } from './analyzers/unused-with.js'
import { unverified } from './analyzers/unverified.js'
import { applyChecks, type Checks } from './checks.js'
import type { Graph } from './graph.js'

/** Finds every fault that shows without building anything. */
export function verify(graph: Graph, checks: Checks): Report {
  graph.refresh()
  const nodes = graph.nodes()
  const absent = missing(graph, nodes, checks.perRequest)
  const captives = captive(graph, nodes, checks.perRequest)
  const errors = [...duplicates(graph), ...absent.errors, ...cycles(graph, nodes), ...captives.errors]
  const warnings = [
    ...absent.warnings,
    ...captives.warnings,
    ...overInjection(nodes, checks.maxDependencies ?? 7),
    ...serviceLocator(graph, nodes),
    ...tornSingletons(nodes),
    ...unusedWith(nodes),
    ...unverified(nodes),
  ]
  return applyChecks({ errors, warnings }, checks)
}
