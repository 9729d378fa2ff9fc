import { quote, ScopewireError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { suggestion } from '../graph/suggest.js'
import { isAsyncFunction } from '../registration/values.js'
import { DONE, promised } from './build.js'
import { obtain } from './resolve.js'
import { OPEN, type Store } from './store.js'

/** An input's value, or a promise of it. A nested or owned scope gets the very value that its parent has. */
export function inputOf(store: Store, node: Node): unknown {
  const parent = store.ifRare?.parent
  if (parent === undefined) {
    const given = givenFor(store, node)
    if (given === undefined) return checkSpelling(store, node)
    return store.host === undefined ? given : store.host.supply(given)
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

/** Stray keys are allowed, so one is named only when an input that it resembles is wanted. */
function checkSpelling({ inputs, runtime: { graph } }: Store, { name, recipe }: Node): void {
  if (recipe.optional) return
  const stray = Object.keys(inputs ?? {}).find((key) => !graph.find(key) && suggestion(key, [name]))
  if (stray === undefined) return
  throw new ScopewireError(
    'SW_INPUT_UNDEFINED',
    `The input ${quote(name)} is undefined. The scope was given ${quote(stray)}, which is not registered.` +
      suggestion(stray, [name]),
  )
}

function givenFor({ inputs }: Store, { name }: Node): unknown {
  const given = inputs?.[name]
  // An input may be named like a method that every object has.
  return typeof given === 'function' && given === Reflect.get(Object.prototype, name) ? undefined : given
}
