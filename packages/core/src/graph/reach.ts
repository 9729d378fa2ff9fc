import type { Edge, Node, Targets } from './node.js'

/** `from`, and every node that it leads to over edges that `follows` accepts. */
export function reach(
  graph: Targets,
  from: Node | Node[],
  follows: (edge: Edge, node: Node) => boolean,
): Set<Node> {
  const found = new Set([from].flat())
  for (const node of found) {
    for (const edge of node.edges) {
      const target = follows(edge, node) ? graph.target(edge) : undefined
      if (target) found.add(target)
    }
    for (const target of node.seen?.values() ?? []) found.add(target)
  }
  return found
}

/** Keeps a function's answer for each node until the graph changes. */
export function perNode<G extends Targets, T>(
  compute: (graph: G, node: Node) => T,
): (graph: G, node: Node) => T {
  const answers = new WeakMap<Node, { version: number; answer: T }>()
  return (graph, node) => {
    let known = answers.get(node)
    if (known?.version !== graph.version) {
      known = { answer: compute(graph, node), version: graph.version }
      answers.set(node, known)
    }
    return known.answer
  }
}
