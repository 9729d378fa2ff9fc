import { isMap, isProxy } from 'node:util/types'
import type { Name } from '../registration/recipe.js'
import { isDisposable, isObject } from '../registration/values.js'
import type { Graph } from './graph.js'
import { targetLifetimes } from './lifetime.js'
import type { Node } from './node.js'
import { perNode } from './reach.js'
import { givesMembersOf } from './results.js'

interface Lender {
  readonly name: Name
  readonly lender: Node
  /** The factory's source shows that it gives nothing but members of services like this one. */
  readonly givesMember: boolean
}

/** A factory's dependencies that outlive what it gives: singletons, values and inputs. */
export const lendersOf = perNode((graph: Graph, node: Node): Lender[] => {
  if (node.lifetime === 'singleton') return []
  const lifetimeOf = targetLifetimes(graph)
  const used = new Map(node.seen)
  for (const edge of node.edges) {
    const target = graph.target(edge)
    if (target) used.set(edge.name, target)
  }
  for (const [name, target] of used) {
    if (lifetimeOf(target) !== 'singleton' && target.recipe.kind !== 'input') used.delete(name)
  }
  const owners = node.recipe.source ? givesMembersOf(node.recipe.source.target) : []
  const givesMember = owners.length > 0 && owners.every((name) => used.has(name))
  return Array.from(used, ([name, lender]) => ({ name, lender, givesMember }))
})

/**
 * Direct members only, and by descriptor, so that no getter runs. A pool keeps its connections deeper
 * than that, and one that it hands out is the borrower's to give back.
 */
export function isMemberOf(service: unknown, instance: object): boolean {
  if (!isObject(service) || isProxy(service)) return false
  if (isMap(service)) return [...service.values()].includes(instance)
  return Reflect.ownKeys(service).some(
    (key) => Object.getOwnPropertyDescriptor(service, key)?.value === instance,
  )
}

/** Like Kysely's `withSchema()`, whose dispose method is that of the shared client and closes its pool. */
export function isViewOf(service: unknown, instance: object): boolean {
  if (!isDisposable(service)) return false
  const key = Symbol.asyncDispose in instance ? Symbol.asyncDispose : Symbol.dispose
  if (!(key in service)) return false
  const prototype = Object.getPrototypeOf(instance)
  const isSameClass = prototype !== null && key in prototype && prototype === Object.getPrototypeOf(service)
  return isSameClass || Reflect.get(service, key) === Reflect.get(instance, key)
}
