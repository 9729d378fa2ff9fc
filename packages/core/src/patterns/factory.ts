import type { Target } from '../registration/recipe.js'
import { type TargetOptions, targetRecipe } from '../registration/target.js'
import type { Factory } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a function that makes a new instance on each call. The target gets its dependencies first, and then the
 * arguments of the call. The scope disposes what it makes.
 *
 * @example
 * ```ts
 * import { compose, factory, singleton } from 'scopewire'
 *
 * const root = compose({
 *   baseUrl: singleton(() => 'https://example.com'),
 *   createLink: factory(({ baseUrl }: { baseUrl: string }, path: string) => new URL(path, baseUrl)),
 * })
 *
 * await root.run({}, ({ createLink }) => createLink('/orders').href)
 * ```
 */
export const factory = ((target: Target, options?: TargetOptions): unknown => {
  const part = { ...targetRecipe('factory()', 'transient', target, options), takesArgs: true }
  return toResolver({
    kind: 'factory',
    lifetime: 'transient',
    needs: [{ name: 'product', timing: 'later', part }],
    make:
      (_, context) =>
      (...args: unknown[]) =>
        context.call(0, args),
  })
}) as Factory
