import type { Lifetime, Target } from './recipe.js'
import { type AnyResolver, toResolver } from './resolver.js'
import { type TargetOptions, targetRecipe } from './target.js'

function register(lifetime: Lifetime, target: Target, options?: TargetOptions): AnyResolver {
  return toResolver(targetRecipe(`${lifetime}()`, lifetime, target, withoutLoaderOptions(options)))
}

/** With `register: scoped`, awilix's `loadModules` passes its own settings along. */
function withoutLoaderOptions(options: TargetOptions | undefined): TargetOptions | undefined {
  if (typeof options !== 'object' || options === null || !('register' in options)) return options
  const { register: _, name: _name, lifetime: _lifetime, ...ours } = options as Record<string, unknown>
  return ours
}

/** One instance for the root, disposed by `close`. */
export function singleton(target: Target, options?: TargetOptions): AnyResolver {
  return register('singleton', target, options)
}

/** One instance for each scope, disposed when the scope is released. */
export function scoped(target: Target, options?: TargetOptions): AnyResolver {
  return register('scoped', target, options)
}

/** A new instance for each consumer, disposed with that consumer's scope. */
export function transient(target: Target, options?: TargetOptions): AnyResolver {
  return register('transient', target, options)
}
