import { isMemberOf, isViewOf, lendersOf } from '../graph/borrowing.js'
import type { Node } from '../graph/node.js'
import { givesNewInstance } from '../graph/results.js'
import type { Outcome } from '../registration/recipe.js'
import { disposeBySymbol } from '../registration/values.js'
import type { Build } from '../scope/scope.js'
import { warnOnce } from './faults.js'

type Disposer = (outcome: Outcome) => unknown

/** The disposer of an instance that has a dispose symbol. By default only its first registration calls that. */
export function claim(build: Build, instance: object, values: unknown[]): Disposer | undefined {
  const { node } = build
  const { claimed } = build.scope.root.graph
  const given = node.hooks?.dispose
  if (claimed.has(instance)) return given ? (outcome) => given(instance, outcome) : undefined
  const isOurs = given === undefined && node.recipe.owns
  if (isOurs && isBorrowed(build, instance, values)) return undefined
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
  return (outcome) => {
    // A pool may hand the same object to the next scope.
    claimed.delete(instance)
    return dispose(instance, outcome)
  }
}

/** Whether a factory only passed on part of a longer-lived service, which other scopes go on using. */
function isBorrowed({ node, scope }: Build, instance: object, values: unknown[]): boolean {
  const target = node.recipe.source?.target
  if (!target || node.recipe.kind === 'class' || givesNewInstance(target)) return false
  const valueFrom = (lender: Node, name: unknown) => {
    const place = node.before.findIndex((edge) => edge.name === name)
    return place >= 0 ? values[place] : (lender.ready ?? lender.home?.cache.get(lender.name))?.value
  }
  for (const { lender, name, givesMember } of lendersOf(scope.root.graph, node)) {
    const service = valueFrom(lender, name)
    if (givesMember || isMemberOf(service, instance)) return true
    if (!isViewOf(service, instance)) continue
    warnOnce(
      node,
      'SW_DEFAULT_DISPOSER',
      'is taken for a view of a longer-lived service of the same class, and is not disposed. ' +
        "Say so with { dispose: false }, or give it a 'dispose' if it has resources of its own.",
    )
    return true
  }
  return false
}
