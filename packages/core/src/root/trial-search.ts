import { isPromise, isProxy } from 'node:util/types'
import { readingOf } from '../graph/edges.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { outerNamesOf, readDependencies } from '../reader/index.js'
import { sourceOf } from '../registration/is-class.js'
import type { Target } from '../registration/recipe.js'
import { isObject } from '../registration/values.js'

/** A service that leads to more objects than this is not searched, and stays unverified. */
const MAX_OBJECTS = 200

/**
 * Whether building an unverified service showed all that it needs. It did not if the service can still reach its
 * object of dependencies, and so could read more names later. This looks for that object in the service's fields
 * and closures, and runs none of its code.
 *
 * @param services the values of all registrations. The search skips them, because each gets a search of its own
 */
export function hasShownAllDependencies(
  graph: Graph,
  node: Node,
  value: unknown,
  services: ReadonlySet<unknown>,
): boolean {
  const reading = readingOf(node, graph.containers)
  if (reading?.keeps || reading?.losesCopy) return false
  const read = new Set([...(node.seen?.keys() ?? []), ...node.edges.map(({ name }) => name)])
  const isHarmless = (name: string) => read.has(name) || name in globalThis

  const reached = new Set([value])
  for (const item of reached) {
    if (!isObject(item) || (item !== value && services.has(item))) continue
    if (isProxy(item) || isPromise(item) || reached.size > MAX_OBJECTS) return false
    if (typeof item === 'function') {
      if (!outerNamesOf(item as Target)?.every(isHarmless)) return false
      continue
    }
    if (mayHideDependencies(item, read.size > 0)) return false
    for (const { value: held, get } of Object.values(Object.getOwnPropertyDescriptors(item)))
      reached.add(get ?? held)
  }
  return true
}

/** Whether an instance's class may have put the object of dependencies where no property shows it. */
function mayHideDependencies(instance: object, hasRead: boolean): boolean {
  const Class = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(instance) ?? {}, 'constructor')?.value
  if (typeof Class !== 'function') return false
  const { keeps, doubt } = readDependencies(Class)
  if (!keeps && (doubt === undefined || doubt === 'unreadable')) return false
  // `#` is a private field as it is written, and `(this,` is one that a compiler has turned into a WeakMap.
  return !hasRead || /#|\(this,/.test(sourceOf(Class))
}
