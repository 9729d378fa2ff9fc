import type { Lifetime, Target } from '../registration/recipe.js'
import type { AnyResolver } from '../registration/resolver.js'
import { type TargetOptions, targetRecipe } from '../registration/target.js'
import type { Register } from '../types/target.js'
import { toResolver } from './to-resolver.js'

function register(lifetime: Lifetime, target: Target, options?: TargetOptions): AnyResolver {
  return toResolver(targetRecipe(`${lifetime}()`, lifetime, target, withoutLoaderOptions(options)))
}

/** With `register: scoped`, awilix's `loadModules` passes its own settings along. */
function withoutLoaderOptions(options: TargetOptions | undefined): TargetOptions | undefined {
  if (typeof options !== 'object' || options === null || !('register' in options)) return options
  const { register: _, name: _name, lifetime: _lifetime, ...ours } = options as Record<string, unknown>
  return ours
}

/**
 * One instance for the root, built on first use and disposed by `close`. The target is a class or a function
 * whose first parameter names its dependencies; a promise that it returns is awaited for its consumers.
 */
export const singleton = ((target: Target, options?: TargetOptions): unknown => {
  return register('singleton', target, options)
}) as Register<'singleton'>

/** One instance for each scope, disposed when the scope is released. */
export const scoped = ((target: Target, options?: TargetOptions): unknown => {
  return register('scoped', target, options)
}) as Register<'scoped'>

/** A new instance for each consumer, disposed with that consumer's scope. */
export const transient = ((target: Target, options?: TargetOptions): unknown => {
  return register('transient', target, options)
}) as Register<'transient'>
