import type { AnyNode } from 'acorn'
import { returnsOf } from '../reader/results.js'
import { isNamed } from '../reader/syntax.js'
import { isClass } from '../registration/is-class.js'
import type { Recipe, Target } from '../registration/recipe.js'
import { isObject } from '../registration/values.js'
import { type Shape, shapeOf } from './stand-in.js'

/** What is known of a service before it is built. */
export interface Foreseen {
  readonly shape: Shape
  readonly prototype?: object
}

// Of all shapes, only a function's can do whatever the service turns out to do.
const UNKNOWN: Foreseen = { shape: 'function' }
const known = new WeakMap<Recipe, Foreseen>()

export function foresee(recipe: Recipe | undefined): Foreseen {
  if (!recipe) return UNKNOWN
  let foreseen = known.get(recipe)
  if (!foreseen) {
    foreseen = read(recipe)
    known.set(recipe, foreseen)
  }
  return foreseen
}

function read({ kind, source, resolver, needs }: Recipe): Foreseen {
  if (kind === 'all') return { shape: 'array', prototype: Array.prototype }
  if (kind === 'keyed') return { shape: 'object', prototype: Object.prototype }
  if (kind === 'perConsumer') return foresee(needs?.[0]?.part)
  if (kind === 'value') return { shape: shapeOf(resolver?.resolve(undefined as never)) }
  if (!source) return UNKNOWN
  const { target } = source
  if (!isClass(target)) return { shape: shapeReturnedBy(target) }
  const { prototype } = target as { prototype?: unknown }
  if (prototype instanceof Function) return { shape: 'function', prototype }
  return { shape: 'object', prototype: isObject(prototype) ? prototype : undefined }
}

/** Certain only where every `return` gives a literal or a new instance. */
function shapeReturnedBy(target: Target): Shape {
  const [shape = 'function', other] = new Set(returnsOf(target)?.results.map(shapeGiven))
  return other ? 'function' : shape
}

function shapeGiven(node: AnyNode): Shape {
  if (node.type === 'ArrayExpression') return 'array'
  if (node.type === 'ObjectExpression') return 'object'
  if (node.type !== 'NewExpression') return 'function'
  // These may give something callable.
  return ['Proxy', 'Function', 'Promise'].some((name) => isNamed(node.callee, name)) ? 'function' : 'object'
}
