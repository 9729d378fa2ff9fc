import { type Fault, formatPath, quote, type Report } from '../../errors.js'
import type { Name, Recipe } from '../../registration/recipe.js'
import type { Graph } from '../graph.js'
import { type Edge, Node, pathOf } from '../node.js'

/** For each node that leads to a seed, its next step there. */
type Routes = Map<Node, Node | undefined>
type Passes = (consumer: Node, edge: Edge) => boolean

const ON_EACH_SCOPE: Recipe = { kind: 'input', lifetime: 'scoped', make: () => undefined }

/** Singletons that would keep one scope's service, or run `owned` work that needs an input. */
export function captive(
  graph: Graph,
  nodes: readonly Node[],
  perRequest: readonly Name[] = [],
  edgesOf = (node: Node) => node.edges,
): Report {
  const ofScopes = new Map(
    perRequest.map((name) => [name, graph.find(name) ?? new Node(ON_EACH_SCOPE, name)]),
  )
  const targetOf = (edge: Edge) => graph.target(edge) ?? ofScopes.get(edge.name)
  const routes = router(nodes, edgesOf, targetOf)
  const sameScope: Passes = (consumer, edge) =>
    consumer.lifetime === 'transient' && edge.timing !== 'elsewhere'
  const anyScope: Passes = (consumer) => consumer.lifetime !== 'singleton'
  const surely =
    (passes: Passes): Passes =>
    (consumer, edge) =>
      edge.timing !== 'stored' && passes(consumer, edge)

  const scoped = [...nodes, ...ofScopes.values()].filter((node) => node.lifetime === 'scoped')
  const inputs = nodes.filter(({ recipe }) => recipe.kind === 'input' && !recipe.optional)
  const toInput = routes(inputs, anyScope)
  const searches = [
    { route: routes(scoped, surely(sameScope)), fault: captiveFault, isSure: true },
    { route: routes(inputs, surely(anyScope)), fault: ownedInputFault, isSure: true },
    { route: routes(scoped, sameScope), fault: captiveFault, isSure: false },
    { route: toInput, fault: ownedInputFault, isSure: false },
  ]
  // Other singletons get the root's own registration of a name that scopes replace.
  const replaced = { route: routes([...ofScopes.values()], sameScope), fault: captiveFault, isSure: false }

  const found: Report = { errors: [], warnings: [] }
  for (const node of nodes) {
    if (node.lifetime !== 'singleton') continue
    const isLax = borrowsFirstScope(node)
    for (const edge of edgesOf(node)) {
      const target = edge.timing === 'elsewhere' ? undefined : targetOf(edge)
      const search =
        target && (isLax ? [...searches, replaced] : searches).find(({ route }) => route.has(target))
      if (!search) continue
      const chain = [node]
      for (let step: Node | undefined = target; step; step = search.route.get(step)) chain.push(step)
      if (node.isPlain && node.home && chain.at(-1)?.recipe.resolver?.isLeakSafe && search !== replaced)
        continue
      const neverWorks = search.isSure && edge.timing !== 'stored' && !isLax
      found[neverWorks ? 'errors' : 'warnings'].push(search.fault(chain, toInput.has(chain.at(-1) as Node)))
    }
  }
  return found
}

/** Without its option `strict`, awilix builds a singleton from the services of the first scope to ask. */
const borrowsFirstScope = ({ isPlain, home }: Node) => isPlain && home !== undefined && !home.options.strict

/** Searches backwards from the seeds, so in linear time. */
function router(
  nodes: readonly Node[],
  edgesOf: (node: Node) => readonly Edge[],
  targetOf: (edge: Edge) => Node | undefined,
) {
  const consumers = new Map<Node | undefined, [Node, Edge][]>()
  for (const node of nodes) {
    if (node.lifetime === 'singleton') continue
    for (const edge of edgesOf(node)) {
      const target = targetOf(edge)
      const list = consumers.get(target) ?? []
      list.push([node, edge])
      consumers.set(target, list)
    }
  }
  return (seeds: readonly Node[], passes: Passes): Routes => {
    const next: Routes = new Map(seeds.map((seed) => [seed, undefined]))
    for (const node of next.keys()) {
      for (const [consumer, edge] of consumers.get(node) ?? []) {
        if (!next.has(consumer) && passes(consumer, edge)) next.set(consumer, node)
      }
    }
    return next
  }
}

/**
 * @param chain runs from the singleton to the scoped service
 * @param needsInput whether that service needs an input, which a singleton's `owned` work could not give it
 */
export function captiveFault(chain: readonly Node[], needsInput: boolean): Fault {
  const path = pathOf(chain)
  const dependency = chain.at(-1) as Node
  const name = quote(dependency.name)
  const isInput = dependency.recipe.kind === 'input'
  // `provider` and `owned` take a name, and a registration that `with` gives has none.
  const isNamed =
    dependency.resolver !== undefined ||
    dependency.holder !== undefined ||
    dependency.recipe === ON_EACH_SCOPE
  const functions = `provider(${name})${isInput || needsInput ? '' : ` or owned(${name})`}`
  return {
    code: 'SW_CAPTIVE',
    path,
    message:
      `${quote(chain[0]?.label)} (singleton) needs ${quote(dependency.label)} (scoped${isInput ? ' input' : ''}) and would keep ` +
      `it captive after its scope ends: ${formatPath(path)}. Make ${toScoped(chain)}` +
      (isNamed ? `, or give it ${functions} to call in its methods.` : '.'),
  }
}

/** How to follow the advice "make it scoped" without meeting the next error. */
function toScoped([singleton]: readonly Node[]): string {
  const options = singleton?.recipe.eager || singleton?.hooks?.stop ? " without 'eager' and 'stop'" : ''
  return `${quote(singleton?.label)} scoped${options}, with any singleton that needs it`
}

function ownedInputFault(chain: readonly Node[]): Fault {
  const path = pathOf(chain)
  return {
    code: 'SW_CAPTIVE',
    path,
    message:
      `${quote(path[0])} (singleton) runs owned() work that needs ${quote(path.at(-1))} (scoped input), but a ` +
      `singleton has no inputs to pass on: ${formatPath(path)}. Run the work with root.run(inputs, work), ` +
      `register the input as input({ optional: true }), or make ${toScoped(chain)}.`,
  }
}
