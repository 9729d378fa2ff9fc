import type { Target } from '../registration/recipe.js'
import { type TargetOptions, targetRecipe } from '../registration/target.js'
import type { Factory } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/** A function that makes a new instance from `(dependencies, ...args)`. The scope disposes what it makes. */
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
