import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import { obtainByName, storeFor } from './adopted.js'
import { BUILDING, type Build, type Resolved } from './build.js'
import { missing, released } from './faults.js'
import { RELEASED, type Store } from './store.js'

/** Resolves a name that no edge foresaw. */
export function lookUp(store: Store, name: Name, consumer: Build | undefined, optional = false): Resolved {
  const result = tryLookUp(store, name, consumer)
  if (result !== undefined) return result
  if (optional) return { done: true, value: undefined }
  throw missing(store, name, consumer)
}

export function tryLookUp(store: Store, name: Name, consumer: Build | undefined): Resolved | undefined {
  const source = consumer === undefined ? store : storeFor(consumer)
  const node = consumer === undefined ? source.find(name) : findFor(source, consumer, name)
  if (node === undefined) return undefined
  if (source.phase === RELEASED) throw released(source, name)
  return obtainByName(source, node, consumer)
}

/** Notes what an unverified service uses: so that it is still disposed first, and to find it faster next time. */
function findFor(store: Store, { node: reader, state }: Build, name: Name): Node | undefined {
  if (state !== BUILDING) store.unordered = true
  const seen = reader.seen?.get(name)
  if (seen !== undefined && !seen.shadowed && isCurrent(seen)) return seen
  const node = store.find(name)
  // A scope's own registrations must not pile up on the root's nodes.
  if (node === undefined || node.local || node === seen) return node
  reader.seen = (reader.seen ?? new Map()).set(name, node)
  if (!reader.local) store.runtime.graph.version++
  return node
}

function isCurrent({ live, home, name, resolver }: Node): boolean {
  return !live || home?.getRegistration(name) === resolver
}
