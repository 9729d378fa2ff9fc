import { type Fault, formatPath, quote } from '../../errors.js'
import type { Graph } from '../graph.js'
import { type Edge, type Node, pathOf } from '../node.js'

/** Singletons that would keep one scope's service, or run `owned` work that needs an input. */
export function captive(graph: Graph, nodes: readonly Node[]): Fault[] {
  const consumers = consumersOf(graph, nodes)

  /** For each node that leads to a seed, its next step there. Found backwards, so in linear time. */
  function routes(seeds: Node[], passes: (consumer: Node, edge: Edge) => boolean) {
    const next = new Map<Node, Node | undefined>(seeds.map((seed) => [seed, undefined]))
    for (const node of next.keys()) {
      for (const [consumer, edge] of consumers.get(node) ?? []) {
        if (!next.has(consumer) && passes(consumer, edge)) next.set(consumer, node)
      }
    }
    return next
  }

  const toScoped = routes(
    nodes.filter((node) => node.lifetime === 'scoped'),
    (consumer, edge) => consumer.lifetime === 'transient' && edge.timing !== 'elsewhere',
  )
  const toInput = routes(
    nodes.filter(({ recipe }) => recipe.kind === 'input' && !recipe.optional),
    (consumer) => consumer.lifetime !== 'singleton',
  )

  const faults: Fault[] = []
  for (const node of nodes) {
    if (node.lifetime !== 'singleton') continue
    for (const edge of node.edges) {
      const target = edge.timing === 'elsewhere' ? undefined : graph.target(edge)
      const route = target && [toScoped, toInput].find((candidate) => candidate.has(target))
      if (!route) continue
      const chain = [node]
      for (let step: Node | undefined = target; step; step = route.get(step)) chain.push(step)
      faults.push(route === toScoped ? captiveFault(chain) : ownedInputFault(chain))
    }
  }
  return faults
}

function consumersOf(graph: Graph, nodes: readonly Node[]): Map<Node | undefined, [Node, Edge][]> {
  const consumers = new Map<Node | undefined, [Node, Edge][]>()
  for (const node of nodes) {
    for (const edge of node.edges) {
      const target = graph.target(edge)
      const list = consumers.get(target) ?? []
      list.push([node, edge])
      consumers.set(target, list)
    }
  }
  return consumers
}

/** `chain` runs from the singleton to the scoped service. */
export function captiveFault(chain: readonly Node[]): Fault {
  const path = pathOf(chain)
  const consumer = quote(chain[0]?.label)
  const dependency = chain.at(-1) as Node
  const name = quote(dependency.name)
  const isInput = dependency.recipe.kind === 'input'
  return {
    code: 'SW_CAPTIVE',
    path,
    message:
      `${consumer} (singleton) needs ${quote(dependency.label)} (scoped${isInput ? ' input' : ''}) and would keep ` +
      `it captive after its scope ends: ${formatPath(path)}. Make ${consumer} scoped, or give it ` +
      `provider(${name})${isInput ? '' : ` or owned(${name})`}.`,
  }
}

function ownedInputFault(chain: readonly Node[]): Fault {
  const path = pathOf(chain)
  return {
    code: 'SW_CAPTIVE',
    path,
    message:
      `${quote(path[0])} (singleton) runs owned() work that needs ${quote(path.at(-1))} (scoped input), but a ` +
      `singleton has no inputs to pass on: ${formatPath(path)}. Make ${quote(path[0])} scoped, read the input ` +
      'through provider(), or use root.run(inputs, work).',
  }
}
