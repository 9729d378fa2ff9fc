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
  const absent = missing(graph, nodes)
  const mayComeLate = graph.containers.length > 0
  const errors = [
    ...duplicates(graph),
    ...(mayComeLate ? [] : absent),
    ...cycles(graph, nodes),
    ...captive(graph, nodes),
  ]
  const warnings = [
    ...(mayComeLate ? absent : []),
    ...overInjection(nodes, checks.maxDependencies ?? 7),
    ...serviceLocator(graph, nodes),
    ...tornSingletons(nodes),
    ...unusedWith(nodes),
    ...unverified(nodes),
  ]
  return applyChecks({ errors, warnings }, checks)
}
