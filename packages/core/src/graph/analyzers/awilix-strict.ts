import { type Fault, formatPath, quote } from '../../errors.js'
import type { Graph } from '../graph.js'
import { type Node, pathOf } from '../node.js'

/** With its option `strict`, awilix also refuses to build a longer-lived service from a transient one. */
export function awilixStrict(graph: Graph, nodes: readonly Node[]): Fault[] {
  const faults: Fault[] = []
  for (const node of nodes) {
    if (!node.isPlain || !node.home?.options.strict || node.lifetime === 'transient') continue
    // Leads on through aliases and other leak-safe transients.
    const chains = new Map([[node, [node]]])
    for (const [last, chain] of chains) {
      for (const edge of last.edges) {
        const target = edge.timing === 'during' ? graph.target(edge) : undefined
        if (!target?.isPlain || !target.home || target.lifetime !== 'transient' || chains.has(target))
          continue
        if (target.recipe.resolver?.isLeakSafe) chains.set(target, [...chain, target])
        else faults.push(refusal(node, target, pathOf([...chain, target])))
      }
    }
  }
  return faults
}

function refusal(consumer: Node, dependency: Node, path: string[]): Fault {
  return {
    code: 'SW_CAPTIVE',
    path,
    message:
      `${quote(consumer.label)} (${consumer.lifetime}) needs ${quote(dependency.label)} (transient), which a strict ` +
      `awilix container refuses: ${formatPath(path)}. Give ${quote(dependency.label)} the lifetime ${consumer.lifetime.toUpperCase()}, or isLeakSafe: true.`,
  }
}
