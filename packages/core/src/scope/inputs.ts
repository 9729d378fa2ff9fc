import type { Node } from '../graph/node.js'
import { isAsyncFunction } from '../registration/values.js'
import { DONE, promised } from './build.js'
import { obtain } from './resolve.js'
import { OPEN, type Store } from './store.js'

/** An input's value, or a promise of it. A nested or owned scope gets the very value that its parent has. */
export function inputOf(store: Store, node: Node): unknown {
  const parent = store.ifRare?.parent
  if (parent === undefined) {
    const given = givenFor(store, node)
    return store.host === undefined || given === undefined ? given : store.host.supply(given)
  }
  if (parent.phase === OPEN) return promised(obtain(parent, node, undefined))
  const known = parent.cached(node.slot)
  return known?.state === DONE ? known.value : inputOf(parent, node)
}

export function isAsyncInput(store: Store, node: Node): boolean {
  const parent = store.ifRare?.parent
  if (parent) return isAsyncInput(parent, node)
  return store.host ? isAsyncFunction(givenFor(store, node)) : givenFor(store, node) instanceof Promise
}

function givenFor({ inputs }: Store, { name }: Node): unknown {
  const given = inputs?.[name]
  // An input may be named like a method that every object has.
  return typeof given === 'function' && given === Reflect.get(Object.prototype, name) ? undefined : given
}
