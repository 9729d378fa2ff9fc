import type { Graph } from './graph.js'
import type { Node } from './node.js'

interface Visit {
  readonly node: Node
  readonly targets: readonly Node[]
  /** Its place among the visits that have no answer yet. */
  readonly place: number
  /** The first of those places that it leads back to. */
  lowest: number
  next: number
}

/**
 * Answers a question about everything that `start` may use, dependencies first, in linear time (Tarjan's
 * algorithm, on a stack of its own). Nodes that lead to each other are one `group`, and share one answer.
 */
export function fold<Answer extends object>(
  graph: Graph,
  start: Node,
  answers: Pick<WeakMap<Node, Answer>, 'get' | 'set'>,
  combine: (group: Node[], below: Answer[]) => Answer,
): Answer {
  const known = answers.get(start)
  if (known) return known
  const places = new Map<Node, number>()
  const unanswered: Visit[] = []
  const path: Visit[] = []
  const visit = (node: Node) => {
    const place = unanswered.length
    const entry = { node, targets: targetsOf(graph, node), place, lowest: place, next: 0 }
    places.set(node, place)
    unanswered.push(entry)
    path.push(entry)
  }

  visit(start)
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const target = top.targets[top.next++]
    if (target) {
      if (answers.get(target)) continue
      const place = places.get(target)
      if (place === undefined) visit(target)
      else top.lowest = Math.min(top.lowest, place)
      continue
    }
    path.pop()
    const consumer = path.at(-1)
    if (consumer) consumer.lowest = Math.min(consumer.lowest, top.lowest)
    if (top.lowest < top.place) continue
    const group: Node[] = []
    const below: Answer[] = []
    for (const { node, targets } of unanswered.splice(top.place)) {
      group.push(node)
      for (const used of targets) {
        const answer = answers.get(used)
        if (answer) below.push(answer)
      }
    }
    const answer = combine(group, below)
    for (const node of group) answers.set(node, answer)
  }
  return answers.get(start) as Answer
}

/** `fold` as a function of a node, which keeps its answers until the graph changes. */
export function folded<Answer extends object>(combine: (group: Node[], below: Answer[]) => Answer) {
  const kept = new WeakMap<Graph, { version: number; answers: WeakMap<Node, Answer> }>()
  return (graph: Graph, node: Node): Answer => {
    let known = kept.get(graph)
    if (known?.version !== graph.version) {
      known = { version: graph.version, answers: new WeakMap() }
      kept.set(graph, known)
    }
    return fold(graph, node, known.answers, combine)
  }
}

function targetsOf(graph: Graph, { edges, seen }: Node): Node[] {
  const targets = seen ? [...seen.values()] : []
  for (const edge of edges) {
    const target = graph.target(edge)
    if (target) targets.push(target)
  }
  return targets
}
