import { type AwilixContainer, AwilixResolutionError } from 'awilix'
import type { Node } from '../graph/node.js'
import { BUILDING, type Build } from './build.js'
import type { Store } from './store.js'

type ErrorClass = typeof AwilixResolutionError

const classes = new WeakMap<AwilixContainer, ErrorClass>()

/** The class that the adopted container throws: `require` and `import` each load an awilix of their own. */
export function resolutionErrorOf(store: Store | undefined): ErrorClass {
  const container = store?.runtime.graph.containers[0]
  if (container === undefined) return AwilixResolutionError
  try {
    if (!classes.has(container)) container.resolve(Symbol('absent') as never)
  } catch (error) {
    classes.set(container, (error as Error).constructor as ErrorClass)
  }
  return classes.get(container) ?? AwilixResolutionError
}

/** The consumers that led here, outermost first. As in awilix, a late read's path lacks what has finished. */
export function resolutionStack(consumer: Build | undefined): Node[] {
  const stack: Node[] = []
  let isLate = false
  for (let step = consumer; step; step = step.parent) {
    isLate ||= step.node.recipe.resolver !== undefined && step.state !== BUILDING
    if (!isLate || step.state === BUILDING) stack.push(step.node)
  }
  return stack.reverse()
}
