import { describe, invalid, quote } from '../errors.js'
import { checkFunction, checkOptions } from '../registration/options.js'
import type { Dependencies, Recipe } from '../registration/recipe.js'
import { INTERCEPTOR } from '../registration/resolver.js'
import { sourceRules, type TargetOptions, toSource } from '../registration/target.js'
import { isObject } from '../registration/values.js'
import type { Call, Intercept } from '../types/decorate.js'
import { type Key, type Method, StandIn, shapeOf } from './stand-in.js'

/**
 * Makes a decorator that runs around every method of a service. Give it to `decorate`.
 *
 * @example
 * ```ts
 * import { compose, decorate, interceptor, scoped } from 'scopewire'
 *
 * const logged = interceptor((call) => {
 *   console.log(call.service, call.method)
 *   return call.proceed()
 * })
 *
 * compose({ orders: decorate(scoped(() => ({ list: () => ['first'] })), logged) })
 * ```
 */
export const interceptor = ((
  intercept: (call: Call, dependencies: Dependencies) => unknown,
  options: Pick<TargetOptions, 'needs' | 'with'> = {},
): unknown => {
  checkFunction('interceptor()', intercept)
  checkOptions('interceptor()', options, sourceRules)
  const recipe: Recipe = {
    kind: 'interceptor',
    lifetime: 'transient',
    source: toSource('interceptor()', intercept, 1, options),
    make(dependencies, { label, args: [inner] = [] }) {
      if (!isObject(inner)) {
        throw invalid(
          `An interceptor needs an object or a function, but ${quote(label)} is ${describe(inner)}.`,
        )
      }
      return new Intercepted(label, inner, (call) => intercept(call, dependencies)).proxy
    },
  }
  return { [INTERCEPTOR]: recipe }
}) as Intercept

/** The recipe inside what `interceptor()` returned. Undefined for any other value. */
export function interceptorRecipe(value: unknown): Recipe | undefined {
  return isObject(value) ? (value as { [INTERCEPTOR]?: Recipe })[INTERCEPTOR] : undefined
}

/** A proxy of a service that passes each method call to an interceptor. */
class Intercepted extends StandIn {
  readonly #inner: object
  readonly #intercept: (call: Call) => unknown

  constructor(label: string, inner: object, intercept: (call: Call) => unknown) {
    super(label, shapeOf(inner))
    this.#inner = inner
    this.#intercept = intercept
  }

  protected real(): object {
    return this.#inner
  }

  protected override invoke(
    key: Key | undefined,
    method: Method,
    receiver: unknown,
    args: unknown[],
  ): unknown {
    // JavaScript calls methods such as `toString`, `toJSON` and `Symbol.iterator` by itself. They are left alone,
    // because an async interceptor would break them, and one that logs would be called while a line is being logged.
    const isImplicit =
      typeof key === 'symbol' || key === 'toJSON' || (key !== undefined && key in Object.prototype)
    if (isImplicit) return super.invoke(key, method, receiver, args)
    const proceed = () => super.invoke(key, method, receiver, call.args)
    const call: Call = { service: this.label, method: key ?? 'call', args, proceed }
    return this.#intercept(call)
  }
}
