import { describe, invalid } from '../errors.js'
import type { Context, Recipe, Target } from '../registration/recipe.js'
import { isResolver, partOf, toResolver } from '../registration/resolver.js'
import { targetRecipe } from '../registration/target.js'
import type { Decorate } from '../types/decorate.js'
import { interceptorRecipe } from './interceptor.js'

const INNER = Symbol('inner')

/**
 * Wraps a service in decorators, innermost first. A decorator is a class or function of
 * `(dependencies, inner)`, an `interceptor`, or a `factory` of one that needs options.
 * On `all` or `keyed`, each member is wrapped.
 */
export const decorate = ((registration: unknown, ...decorators: unknown[]): unknown => {
  const inner = partOf('decorate(): its first argument', registration)
  return toResolver(decorators.map(decoratorRecipe).reduce(wrap, inner))
}) as Decorate

/** A recipe whose one argument is the inner service. */
function decoratorRecipe(decorator: unknown, index: number): Recipe {
  const where = `decorate(): decorator ${index + 1}`
  if (typeof decorator === 'function') return targetRecipe(where, 'transient', decorator as Target)
  const given = isResolver(decorator) ? partOf(where, decorator) : undefined
  const recipe = given?.kind === 'factory' ? given.needs?.[0]?.part : interceptorRecipe(decorator)
  if (recipe) return recipe
  throw invalid(
    `${where} must be a class or function that takes (dependencies, inner), an interceptor() or a factory(), ` +
      `but is ${given ? 'another kind of registration' : describe(decorator)}.`,
  )
}

function wrap(inner: Recipe, decorator: Recipe): Recipe {
  if (inner.mapMembers) return inner.mapMembers((member) => wrap(member, decorator))
  return {
    ...decorator,
    kind: decorator.kind === 'interceptor' ? 'interceptor' : 'decorator',
    // A value is the same for everyone, like the target of an alias.
    lifetime: inner.kind === 'value' ? 'target' : inner.lifetime,
    eager: inner.eager,
    takesArgs: false,
    needs: [{ name: INNER, timing: 'before', part: inner }],
    make: (dependencies, { label }) =>
      decorator.make(dependencies, { label, args: [dependencies[INNER]] } as unknown as Context),
  }
}
