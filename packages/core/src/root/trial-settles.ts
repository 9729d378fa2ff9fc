import { isPromise, isProxy } from 'node:util/types'
import { readingOf } from '../graph/edges.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { outerNamesOf, readDependencies } from '../reader/index.js'
import { sourceOf } from '../registration/is-class.js'
import type { Target } from '../registration/recipe.js'
import { isObject } from '../registration/values.js'

const MOST_OBJECTS = 200

/**
 * Whether building an unverified service showed all that it needs. It did not if the service can still reach
 * its object of dependencies, so this looks for that object in fields and closures. Runs none of its code.
 *
 * @param services the values of all registrations, each of which answers for itself
 */
export function isSettled(graph: Graph, node: Node, value: unknown, services: ReadonlySet<unknown>): boolean {
  const reading = readingOf(node, graph.containers)
  if (reading?.keeps || reading?.losesCopy) return false
  const read = new Set([...(node.seen?.keys() ?? []), ...node.edges.map(({ name }) => name)])
  const isHarmless = (name: string) => read.has(name) || name in globalThis

  const reached = new Set([value])
  for (const item of reached) {
    if (!isObject(item) || (item !== value && services.has(item))) continue
    if (isProxy(item) || isPromise(item) || reached.size > MOST_OBJECTS) return false
    if (typeof item === 'function') {
      if (!outerNamesOf(item as Target)?.every(isHarmless)) return false
      continue
    }
    if (mayHideIt(item, read.size > 0)) return false
    for (const { value: held, get } of Object.values(Object.getOwnPropertyDescriptors(item)))
      reached.add(get ?? held)
  }
  return true
}

/** Whether an instance's class may have put the object where no property shows it. */
function mayHideIt(instance: object, hasRead: boolean): boolean {
  const Class = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(instance) ?? {}, 'constructor')?.value
  if (typeof Class !== 'function') return false
  const { keeps, doubt } = readDependencies(Class)
  if (!keeps && (doubt === undefined || doubt === 'unreadable')) return false
  // A private field, as written or as it is lowered.
  return !hasRead || /#|\(this,/.test(sourceOf(Class))
}
