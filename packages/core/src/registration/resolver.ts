import type { Resolver } from 'awilix'
import { describe, invalid } from '../errors.js'
import type { Context, Recipe } from './recipe.js'
import { isObject } from './values.js'

// These come from `Symbol.for`, so that a root accepts registrations made by another copy of this package.
export const RECIPE = Symbol.for('scopewire.recipe')
export const INTERCEPTOR = Symbol.for('scopewire.interceptor')

export type AnyResolver = Resolver<unknown> & { dispose?: (value: unknown) => unknown; [RECIPE]?: Recipe }

const ourLifetimes = { SINGLETON: 'singleton', SCOPED: 'scoped', TRANSIENT: 'transient' } as const

export function isResolver(value: unknown): value is AnyResolver {
  return typeof value === 'object' && typeof (value as AnyResolver | null)?.resolve === 'function'
}

/** The recipe behind one of our registrations or a plain awilix resolver. */
export function recipeOf(where: string, value: unknown): Recipe {
  if (!isResolver(value)) {
    if (isObject(value) && INTERCEPTOR in value) {
      throw invalid(
        `${where} is an interceptor(), which is not a registration. Give it to decorate(registration, interceptor).`,
      )
    }
    throw invalid(`${where} must be a registration, but is ${describe(value)}. ${adviceFor(value)}`)
  }
  return value[RECIPE] ?? plainRecipe(where, value)
}

function adviceFor(value: unknown): string {
  if (value === undefined) return 'Check the import.'
  if (typeof value === 'function') {
    const isUncalled = value.name === 'input' || value.name === 'abortSignal'
    return isUncalled ? `Call it: ${value.name}().` : 'Wrap it in singleton(), scoped() or transient().'
  }
  // By descriptor, so that no getter of a service runs.
  const members = isObject(value) ? Object.values(Object.getOwnPropertyDescriptors(value)) : []
  const isModule = !Array.isArray(value) && members.length > 0 && members.every((m) => isResolver(m.value))
  return isModule ? 'Give a module to compose() as an argument of its own.' : "Wrap it in awilix's asValue()."
}

/** As `recipeOf`, for a registration held inside another. */
export function nestedRecipeOf(where: string, value: unknown): Recipe {
  const recipe = recipeOf(where, value)
  if (recipe.kind === 'input') {
    throw invalid(
      `${where} cannot be an input(), which is supplied by name. Register it under a name and use alias() here.`,
    )
  }
  return recipe
}

/** The recipe of a resolver that comes from awilix itself, such as `asClass` or `asValue`. */
function plainRecipe(where: string, resolver: AnyResolver): Recipe {
  const lifetime = ourLifetimes[resolver.lifetime || 'TRANSIENT']
  if (!lifetime) throw invalid(`${where} has the unknown lifetime ${describe(resolver.lifetime)}.`)
  return {
    kind: isValue(resolver) ? 'value' : 'awilix',
    lifetime,
    resolver,
    hooks: resolver.dispose && { dispose: disposeWith.bind(resolver) },
    make: makeWith.bind(resolver),
  }
}

function makeWith(this: AnyResolver, _: unknown, context: Context): unknown {
  return this.resolve(context.container())
}

function disposeWith(this: AnyResolver, value: unknown): unknown {
  return this.dispose?.(value)
}

/** Recognises awilix's `asValue`, which has no mark: no other resolver is leak-safe and only returns a variable. */
function isValue({ isLeakSafe, lifetime, dispose, resolve }: AnyResolver): boolean {
  if (isLeakSafe !== true || lifetime || dispose) return false
  const source = Function.prototype.toString.call(resolve)
  // The regular expression is for minified code. It comes second, as many apps register a value on every request.
  return source === '() => value' || /^\(\)\s*=>\s*[\w$]+$/.test(source)
}
