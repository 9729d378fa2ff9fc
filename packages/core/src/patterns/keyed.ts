import { describe, invalid, quote, ScopewireError } from '../errors.js'
import { checkOptions, rules } from '../registration/options.js'
import type { Need, Recipe } from '../registration/recipe.js'
import { type AnyResolver, isResolver, nestedRecipeOf } from '../registration/resolver.js'
import type { KeyedBy } from '../types/patterns.js'
import type { Resolvable } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a choice of services by key. Only the one that is asked for is built. `fallback` is a registration, or
 * the key of a member, to use for an unknown key.
 *
 * @example
 * ```ts
 * import { compose, keyed, scoped } from 'scopewire'
 *
 * const root = compose({
 *   shipping: keyed(
 *     { post: scoped(() => ({ days: 3 })), courier: scoped(() => ({ days: 1 })) },
 *     { fallback: 'post' },
 *   ),
 * })
 *
 * await root.run({}, ({ shipping }) => shipping.get('courier').days)
 * ```
 */
export function keyed<
  Members extends Record<keyof Members, Resolvable>,
  Fallback extends Resolvable | (keyof Members & string) = never,
>(members: Members, options?: { fallback?: Fallback }): KeyedBy<Members, Fallback>
export function keyed(members: Record<string, unknown>, options?: { fallback?: unknown }): AnyResolver {
  checkOptions('keyed()', options, { fallback: rules.any })
  const keys = Object.freeze(keysOf(members))
  const parts = keys.map((key) => nestedRecipeOf(`keyed(): ${quote(key)}`, members[key]))
  const fallback = options?.fallback
  if (fallback === undefined) return toResolver(keyedRecipe(keys, parts, undefined))
  if (typeof fallback !== 'string') {
    return toResolver(
      keyedRecipe(keys, [...parts, nestedRecipeOf('keyed(): the fallback', fallback)], parts.length),
    )
  }
  if (!keys.includes(fallback)) {
    throw invalid(`keyed(): the fallback ${quote(fallback)} is not one of its keys: ${list(keys)}.`)
  }
  return toResolver(keyedRecipe(keys, parts, keys.indexOf(fallback)))
}

/** The keys of `members`. Throws where `Object.keys` would silently miss a member, as it does in a Map. */
function keysOf(members: unknown): string[] {
  const isRecord = typeof members === 'object' && members !== null
  if (isRecord && isResolver(Object.getPrototypeOf(members))) {
    throw invalid(
      "keyed(): in an object literal, __proto__ sets the prototype. Write that key as ['__proto__'].",
    )
  }
  if (!isRecord || Symbol.iterator in members || members instanceof Promise || isResolver(members)) {
    throw invalid(`keyed() takes a plain object of registrations by key, but got ${describe(members)}.`)
  }
  const symbol = Object.getOwnPropertySymbols(members).find((key) => isResolver(Reflect.get(members, key)))
  if (symbol) throw invalid(`keyed(): keys are strings or numbers, but one is ${String(symbol)}.`)
  return Object.keys(members)
}

/**
 * @param parts the recipe for each key, and then that of the fallback if it is no member
 * @param fallback an index into `parts`
 */
function keyedRecipe(
  keys: readonly string[],
  parts: readonly Recipe[],
  fallback: number | undefined,
): Recipe {
  const indexes = new Map(keys.map((key, index) => [key, index]))
  // Object keys are strings even where the source wrote a number.
  const indexOf = (key: unknown) => indexes.get(typeof key === 'number' ? `${key}` : (key as string))
  return {
    kind: 'keyed',
    lifetime: 'transient',
    needs: parts.map((part, index): Need => {
      const member = keys[index] ?? 'fallback'
      return { name: member, member, timing: 'later', part }
    }),
    mapMembers: (change) => keyedRecipe(keys, parts.map(change), fallback),
    make(_, context) {
      const pick = (key: unknown) => {
        const index = indexOf(key) ?? fallback
        if (index !== undefined) return index
        throw new ScopewireError(
          'SW_UNKNOWN_KEY',
          `${quote(context.label)} has no key ${describe(key)}. Its keys: ${list(keys)}.`,
        )
      }
      return {
        keys,
        has: (key: unknown) => indexOf(key) !== undefined,
        get: (key: unknown) => context.now(pick(key)),
        getAsync: async (key: unknown) => context.whenReady(pick(key)),
      }
    },
  }
}

const list = (keys: readonly string[]) => keys.map(quote).join(', ') || 'none'
