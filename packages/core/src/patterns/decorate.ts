import { isProxy } from 'node:util/types'
import { describe, invalid, quote } from '../errors.js'
import type { Context, Recipe, Target } from '../registration/recipe.js'
import { isResolver, partOf } from '../registration/resolver.js'
import { targetRecipe } from '../registration/target.js'
import { isDisposable, isNativePromise } from '../registration/values.js'
import type { Decorate } from '../types/decorate.js'
import { interceptorRecipe } from './interceptor.js'
import { toResolver } from './to-resolver.js'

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
    make(dependencies, context) {
      const service = dependencies[INNER]
      const made = decorator.make(dependencies, {
        label: context.label,
        args: [service],
      } as unknown as Context)
      const accept = (outer: unknown) => {
        if (outer === undefined && service !== undefined) throw returnedNothing(decorator, context)
        if (decorator.kind === 'interceptor' || forwardsDisposal(outer, service))
          context.disown(outer as object)
        return outer
      }
      return decorator.awaits && isNativePromise(made) ? made.then(accept) : accept(made)
    },
  }
}

/** A copy, heir or proxy of the inner service has the inner's dispose method, which is not to run twice. */
function forwardsDisposal(outer: unknown, inner: unknown): boolean {
  if (outer === inner || !isDisposable(outer) || !isDisposable(inner)) return false
  if (isProxy(outer)) return Object.getPrototypeOf(outer) === Object.getPrototypeOf(inner)
  const key = Symbol.asyncDispose in outer ? Symbol.asyncDispose : Symbol.dispose
  if (Object.hasOwn(outer, key)) return Reflect.get(outer, key) === Reflect.get(inner, key)
  return Object.getPrototypeOf(outer) === inner
}

function returnedNothing({ source }: Recipe, { label }: Context): Error {
  const name = source?.target.name ? `The decorator ${quote(source.target.name)}` : 'A decorator'
  return invalid(`${name} of ${quote(label)} returned undefined. Return the inner service, or what wraps it.`)
}
