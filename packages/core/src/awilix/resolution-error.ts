import { type AwilixContainer, AwilixResolutionError } from 'awilix'
import { type Node, pathOf } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import type { Build, Scope } from '../scope/scope.js'

type ErrorClass = typeof AwilixResolutionError

const classes = new WeakMap<AwilixContainer, ErrorClass>()

export function unresolvable(scope: Scope, name: Name, consumer: Build | undefined, detail: string): Error {
  const stack = pathOf(resolutionStack(consumer)).map((step) => ({
    name: step,
    lifetime: 'TRANSIENT' as const,
  }))
  return new (errorClassOf(scope.root.graph.containers[0]))(name, stack, detail)
}

/** The class that the adopted container throws: `require` and `import` each load an awilix of their own. */
function errorClassOf(container: AwilixContainer | undefined): ErrorClass {
  if (container === undefined) return AwilixResolutionError
  try {
    if (!classes.has(container)) container.resolve(Symbol('absent') as never)
  } catch (error) {
    classes.set(container, (error as Error).constructor as ErrorClass)
  }
  return classes.get(container) ?? AwilixResolutionError
}

/** The consumers that led here, outermost first. As in awilix, those that are already built are left out. */
function resolutionStack(consumer: Build | undefined): Node[] {
  const stack: Node[] = []
  let isLate = false
  for (let step = consumer; step; step = step.consumer) {
    isLate ||= step.node.recipe.resolver !== undefined && step.state !== 'building'
    if (!isLate || step.state === 'building') stack.push(step.node)
  }
  return stack.reverse()
}
