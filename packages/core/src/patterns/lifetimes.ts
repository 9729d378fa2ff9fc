import type { Lifetime, Source, Target } from '../registration/recipe.js'
import { FOR_LIFETIME } from '../registration/remembered.js'
import type { AnyResolver } from '../registration/resolver.js'
import { type TargetOptions, targetRecipe } from '../registration/target.js'
import { isObject } from '../registration/values.js'
import type { Register } from '../types/target.js'
import { toResolver } from './to-resolver.js'

/** With `register: scoped`, awilix's `loadModules` passes its own settings along. */
type LoaderOptions = TargetOptions & { register: unknown; name?: string; lifetime?: string }

/** `singleton`, `scoped` and `transient`, by awilix's name for their lifetime. */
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

/**
 * The lifetime that the application gave to `loadModules`, if it gave one. Without `resolverOptions`, awilix fills
 * in TRANSIENT as the first key, and that is no choice of the application's.
 */
function statedLifetime(options: LoaderOptions): Lifetime | undefined {
  const isDefault = options.lifetime === 'TRANSIENT' && Object.keys(options)[0] === 'lifetime'
  return isDefault ? undefined : (options.lifetime?.toLowerCase() as Lifetime | undefined)
}

/**
 * Registers one instance for the root, built on first use and disposed by `close`. The target is a class or a
 * function whose first parameter names its dependencies. A promise that it returns is awaited for its consumers.
 *
 * @example
 * ```ts
 * import { compose, singleton } from 'scopewire'
 *
 * compose({
 *   cache: singleton(() => new Map<string, string>(), { dispose: (cache) => cache.clear() }),
 * })
 * ```
 */
export const singleton = registerFor('singleton') as Register<'singleton'>

/**
 * Registers one instance for each scope, disposed when the scope is released. The target is a class or a function
 * whose first parameter names its dependencies.
 *
 * @example
 * ```ts
 * import { compose, input, scoped } from 'scopewire'
 *
 * class Cart {
 *   readonly owner: string
 *   constructor({ user }: { user: string }) {
 *     this.owner = user
 *   }
 * }
 *
 * compose({ user: input<string>(), cart: scoped(Cart) })
 * ```
 */
export const scoped = registerFor('scoped') as Register<'scoped'>

/**
 * Registers a new instance for each consumer, disposed with that consumer's scope.
 *
 * @example
 * ```ts
 * import { compose, transient } from 'scopewire'
 *
 * compose({ stopwatch: transient(() => ({ startedAt: Date.now() })) })
 * ```
 */
export const transient = registerFor('transient') as Register<'transient'>
