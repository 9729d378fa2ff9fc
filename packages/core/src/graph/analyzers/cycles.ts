import { type Fault, formatPath, quote } from '../../errors.js'
import { readingOf } from '../edges.js'
import type { Graph } from '../graph.js'
import { type Edge, isDeferred, type Node, pathOf } from '../node.js'

/** Depth first, on a stack of its own, so that a long chain cannot overflow the call stack. */
export function cycles(graph: Graph, nodes: readonly Node[]): Fault[] {
  const faults: Fault[] = []
  const finished = new Set<Node>()
  const reported = new Set<Node>()
  const depths = new Map<Node, number>()
  const stack: { node: Node; next: number }[] = []
  const enter = (node: Node) => depths.set(node, stack.push({ node, next: 0 }) - 1)

  for (const start of nodes) {
    if (!finished.has(start)) enter(start)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = top.node.edges[top.next++]
      if (!edge) {
        finished.add(top.node)
        stack.pop()
        continue
      }
      const target = isNeededFirst(graph, top.node, edge) ? graph.target(edge) : undefined
      if (!target || finished.has(target)) continue
      const depth = depths.get(target)
      if (depth === undefined) enter(target)
      else if (!reported.has(top.node)) {
        const ring = stack.slice(depth).map(({ node }) => node)
        for (const node of ring) reported.add(node)
        faults.push(cycle(pathOf([...ring, target])))
      }
    }
  }
  return faults
}

function isNeededFirst(graph: Graph, node: Node, edge: Edge): boolean {
  if (edge.timing !== 'stored') return !isDeferred(edge)
  return node.open && readingOf(node, graph.containers)?.keepsCopy === true
}

function cycle(path: string[]): Fault {
  return {
    code: 'SW_CYCLE',
    path,
    message:
      `${quote(path[0])} depends on itself in a cycle: ${formatPath(path)}. ` +
      'Move what they share into another service, or break the cycle with lazy().',
  }
}
