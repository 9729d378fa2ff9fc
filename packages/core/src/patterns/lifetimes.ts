import type { Lifetime, Source, Target } from '../registration/recipe.js'
import { FOR_LIFETIME } from '../registration/remembered.js'
import type { AnyResolver } from '../registration/resolver.js'
import { type TargetOptions, targetRecipe } from '../registration/target.js'
import { isObject } from '../registration/values.js'
import type { Register } from '../types/target.js'
import { toResolver } from './to-resolver.js'

/** With `register: scoped`, awilix's `loadModules` passes its own settings along. */
type LoaderOptions = TargetOptions & { register: unknown; name?: string; lifetime?: string }

const registers = new Map<string, unknown>()

function registerFor(lifetime: Lifetime): unknown {
  const register = (target: Target, options?: TargetOptions | LoaderOptions): AnyResolver => {
    if (!isObject(options) || !('register' in options)) {
      return toResolver(targetRecipe(`${lifetime}()`, lifetime, target, options))
    }
    const { register: _, name: _name, lifetime: _lifetime, ...ours } = options
    const recipe = targetRecipe(`${lifetime}()`, lifetime, target, ours)
    const asked = statedLifetime(options)
    const source = { ...(recipe.source as Source), ignoredLifetime: asked === lifetime ? undefined : asked }
    return toResolver({ ...recipe, source })
  }
  registers.set(lifetime.toUpperCase(), register)
  Object.defineProperty(register, 'name', { value: lifetime })
  return Object.assign(register, { [FOR_LIFETIME]: (wanted: string) => registers.get(wanted) })
}

/** Without `resolverOptions`, awilix begins with TRANSIENT as its default, which nobody asked for. */
function statedLifetime(options: LoaderOptions): Lifetime | undefined {
  const isDefault = options.lifetime === 'TRANSIENT' && Object.keys(options)[0] === 'lifetime'
  return isDefault ? undefined : (options.lifetime?.toLowerCase() as Lifetime | undefined)
}

/**
 * One instance for the root, built on first use and disposed by `close`. The target is a class or a function
 * whose first parameter names its dependencies; a promise that it returns is awaited for its consumers.
 */
export const singleton = registerFor('singleton') as Register<'singleton'>

/** One instance for each scope, disposed when the scope is released. */
export const scoped = registerFor('scoped') as Register<'scoped'>

/** A new instance for each consumer, disposed with that consumer's scope. */
export const transient = registerFor('transient') as Register<'transient'>
