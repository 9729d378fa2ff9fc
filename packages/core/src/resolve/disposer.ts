import { isMap, isProxy } from 'node:util/types'
import { followWrappers, type Node } from '../graph/node.js'
import { givesMembersOf, givesNewInstance } from '../reader/results.js'
import type { Name } from '../registration/recipe.js'
import { disposeBySymbol, isDisposable, isObject } from '../registration/values.js'
import { cachedBuild } from '../scope/cache.js'
import type { Build, PendingHooks } from '../scope/scope.js'
import { warnOnce } from './faults.js'

/**
 * Chooses the disposer of an instance that has a dispose symbol. Several registrations may return one instance, so
 * the first claims it, and the others dispose it only if they have the option `dispose`.
 */
export function claimDisposer(build: Build, instance: object): PendingHooks['dispose'] {
  const { node } = build
  const { claimed } = build.scope.root.graph
  const given = node.hooks?.dispose
  if (claimed.has(instance)) return given || undefined
  const isOurs = given === undefined && node.recipe.owns
  if (isOurs && isBorrowed(build, instance)) return undefined
  if (isOurs && node.hooks?.commit && node.recipe.kind !== 'class') {
    warnOnce(
      node,
      'SW_DEFAULT_DISPOSER',
      "has a commit hook but no option 'dispose', so its own dispose symbol ends it. Some of those commit, " +
        "as TypeORM's does, even after a failed request. Give it a 'dispose' that rolls back.",
    )
  }
  claimed.add(instance)
  const dispose = isOurs ? disposeBySymbol : given
  if (!dispose) return undefined
  return (_, outcome) => {
    // A pool may hand the same object to the next scope.
    claimed.delete(instance)
    return dispose(instance, outcome)
  }
}

/** Whether a factory only passed on part of a longer-lived service, which other scopes go on using. */
function isBorrowed({ node, scope }: Build, instance: object): boolean {
  const target = node.recipe.source?.target
  if (!target || node.lifetime === 'singleton' || node.recipe.kind === 'class') return false
  if (givesNewInstance(target)) return false
  const lenders = new Map<Name, unknown>()
  for (const { name, part } of [...node.edges, ...(node.seen?.values() ?? [])] as {
    name: Name
    part?: Node
  }[]) {
    const lender = followWrappers(['alias'], scope, part ?? scope.find(name))
    const shared = lender?.lifetime === 'singleton' ? lender.home?.cache.get(lender.name) : undefined
    const held =
      lender?.ready ?? shared ?? (lender?.recipe.kind === 'input' ? cachedBuild(scope, lender) : undefined)
    if (held) lenders.set(name, held.value)
  }
  const owners = givesMembersOf(target)
  if (owners.length > 0 && owners.every((name) => lenders.has(name))) return true
  const services = [...lenders.values()]
  if (services.some((service) => isMemberOf(service, instance))) return true
  if (!services.some((service) => isViewOf(service, instance))) return false
  warnOnce(
    node,
    'SW_DEFAULT_DISPOSER',
    'is taken for a view of a longer-lived service of the same class, and is not disposed. ' +
      "Say so with { dispose: false }, or give it a 'dispose' if it has resources of its own.",
  )
  return true
}

/**
 * Looks only at direct members, and reads their descriptors so that no getter runs. Looking deeper would find a
 * pool's connections, and a factory that takes one of those must dispose it.
 */
function isMemberOf(service: unknown, instance: object): boolean {
  if (!isObject(service) || isProxy(service)) return false
  if (isMap(service)) return [...service.values()].includes(instance)
  return Reflect.ownKeys(service).some(
    (key) => Object.getOwnPropertyDescriptor(service, key)?.value === instance,
  )
}

/** Like Kysely's `withSchema()`, whose dispose method is that of the shared client and closes its pool. */
function isViewOf(service: unknown, instance: object): boolean {
  if (!isDisposable(service)) return false
  const key = Symbol.asyncDispose in instance ? Symbol.asyncDispose : Symbol.dispose
  if (!(key in service)) return false
  const prototype = Object.getPrototypeOf(instance)
  const isSameClass = prototype !== null && key in prototype && prototype === Object.getPrototypeOf(service)
  return isSameClass || Reflect.get(service, key) === Reflect.get(instance, key)
}
