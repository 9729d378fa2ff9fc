import { isProxy } from 'node:util/types'
import { describe, invalid, quote } from '../errors.js'
import type { Context, Recipe, Target } from '../registration/recipe.js'
import { isResolver, nestedRecipeOf } from '../registration/resolver.js'
import { targetRecipe } from '../registration/target.js'
import { isDisposable, isNativePromise } from '../registration/values.js'
import type { Decorate } from '../types/decorate.js'
import { interceptorRecipe } from './interceptor.js'
import { toResolver } from './to-resolver.js'

/** The key under which a decorator's recipe finds the service that it wraps. */
const INNER = Symbol('inner')

/**
 * Wraps a service in decorators, innermost first. A decorator is a class or function of `(dependencies, inner)`, an
 * `interceptor`, or a `factory` of such a class or function if it needs options. On `all` or `keyed`, each member
 * is wrapped.
 *
 * @example
 * ```ts
 * import { compose, decorate, scoped } from 'scopewire'
 *
 * compose({
 *   greeter: decorate(
 *     scoped(() => ({ greet: (name: string) => `Hello, ${name}` })),
 *     (_, inner) => ({ greet: (name: string) => `${inner.greet(name)}!` }),
 *   ),
 * })
 * ```
 */
export const decorate = ((registration: unknown, ...decorators: unknown[]): unknown => {
  const inner = nestedRecipeOf('decorate(): its first argument', registration)
  return toResolver(decorators.map(decoratorRecipe).reduce(wrap, inner))
}) as Decorate

/** The recipe of one decorator. Its `make` takes the inner service as its only argument. */
function decoratorRecipe(decorator: unknown, index: number): Recipe {
  const where = `decorate(): decorator ${index + 1}`
  if (typeof decorator === 'function') return targetRecipe(where, 'transient', decorator as Target)
  const given = isResolver(decorator) ? nestedRecipeOf(where, decorator) : undefined
  const recipe = given?.kind === 'factory' ? given.needs?.[0]?.part : interceptorRecipe(decorator)
  if (recipe) return recipe
  throw invalid(
    `${where} must be a class or function that takes (dependencies, inner), an interceptor() or a factory(), ` +
      `but is ${given ? 'another kind of registration' : describe(decorator)}.`,
  )
}

/** The recipe of `inner` inside `decorator`. It has the lifetime of `inner`. */
function wrap(inner: Recipe, decorator: Recipe): Recipe {
  if (inner.mapMembers) return inner.mapMembers((member) => wrap(member, decorator))
  return {
    ...decorator,
    kind: decorator.kind === 'interceptor' ? 'interceptor' : 'decorator',
    // An `asValue` has no lifetime of its own, so the graph works one out, as it does for an alias.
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

/**
 * Whether disposing `outer` would call the dispose method of `inner`, which has its own disposal. That is so for a
 * proxy of it, for `{ ...inner }` and for `Object.create(inner)`.
 */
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
