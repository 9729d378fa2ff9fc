import type { Node } from '../graph/node.js'
import { Build } from './build.js'
import { type Method, methodOf } from './method.js'
import type { Runtime } from './runtime.js'

// Each entry point has a plan of its own, so a limit keeps their memory linear in the root's size.
const MAX_STEPS = 256

export interface Step {
  readonly node: Node
  /** Stands for the step's build in paths and as a consumer. It belongs to no scope. */
  readonly trail: Build
  /** Set if the step needs nothing but the values of earlier ones, which `inputs` lists. */
  readonly method: Method | undefined
  readonly inputs: readonly number[]
}

/** An entry point's services, dependencies first and itself last. Without steps if they cannot be foreseen. */
interface Plan {
  readonly version: number
  readonly steps: readonly Step[]
}

export function planOf(runtime: Runtime, node: Node): Plan {
  const known = node.plan as Plan | undefined
  if (known !== undefined && known.version === runtime.graph.version) return known
  const plan = { steps: stepsTo(runtime, node), version: runtime.graph.version }
  node.plan = plan
  return plan
}

function stepsTo({ graph, singletons }: Runtime, entry: Node): Step[] {
  const steps: Step[] = []
  const places = new Map<Node, number | undefined>()
  let visits = 0

  /** False if the graph holds something that only the general path handles, or reports. */
  function visit(node: Node, consumer: Build | undefined): boolean {
    if (places.has(node)) return true
    if (node.live || ++visits > MAX_STEPS) return false
    const trail = new Build(singletons, node, consumer, undefined)
    const isShared = node.lifetime === 'singleton' || node.recipe.kind === 'value'
    const inputs: number[] = []
    for (const edge of isShared ? [] : node.before) {
      const target = graph.target(edge)
      if (target ? !visit(target, trail) : !edge.optional) return false
      const place = target && places.get(target)
      if (place !== undefined) inputs.push(place)
    }
    // A transient is built by each of its consumers.
    const isStep = isShared || node.lifetime === 'scoped' || node === entry
    const isDirect = !isShared && inputs.length === node.before.length && methodOf(trail).isDirect
    const step = { node, trail, method: isDirect ? methodOf(trail) : undefined, inputs }
    places.set(node, isStep ? steps.push(step) - 1 : undefined)
    return true
  }

  return visit(entry, undefined) ? steps : []
}
