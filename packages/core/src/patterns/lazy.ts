import { inspect } from 'node:util'
import { describe, invalid, quote } from '../errors.js'
import type { Context, Recipe } from '../registration/recipe.js'
import { type AnyResolver, partOf, toResolver } from '../registration/resolver.js'
import { isObject } from '../registration/values.js'
import type { Lazy } from '../types/patterns.js'
import type { Resolvable } from '../types/registration.js'
import { standIn } from './stand-in.js'

/** A stand-in of the same type, built on first use. Logging or inspecting it builds nothing. */
export function lazy<R extends Resolvable>(registration: R): Lazy<R>
export function lazy(registration: unknown): AnyResolver {
  return toResolver(lazyRecipe(partOf('lazy(): its argument', registration)))
}

function lazyRecipe(part: Recipe): Recipe {
  const { mapMembers } = part
  return {
    kind: 'lazy',
    lifetime: part.lifetime,
    needs: [{ name: 'service', timing: 'lazily', part }],
    mapMembers: mapMembers && ((change) => lazyRecipe(mapMembers(change))),
    make: (_, context) => lazyStandIn(part, context),
  }
}

function lazyStandIn(part: Recipe, context: Context): object {
  let service: object | undefined
  const Class = part.kind === 'class' ? part.source?.target : undefined
  const placeholder = () => `[lazy ${context.label}]`
  // What `await`, loggers and disposal ask of any object.
  const unbuilt = new Map<string | symbol, unknown>([
    ['then', undefined],
    ['toJSON', placeholder],
    ['constructor', Class ?? Object],
    [Symbol.toPrimitive, placeholder],
    [Symbol.toStringTag, undefined],
    [inspect.custom, placeholder],
    [Symbol.dispose, undefined],
    [Symbol.asyncDispose, undefined],
  ])
  return standIn({
    real() {
      service ??= checked(context.now(0), context.label)
      return service
    },
    shape: part.kind === 'all' ? 'array' : Class ? 'object' : 'function',
    shown: () => service ?? placeholder(),
    answers: () => (service ? undefined : unbuilt),
    prototype: () => (service ? undefined : (Class?.prototype ?? Object.prototype)),
  })
}

function checked(service: unknown, label: string): object {
  if (isObject(service)) return service
  throw invalid(
    `lazy() can only stand in for an object or a function, but ${quote(label)} is ${describe(service)}.`,
  )
}
