import { describe, invalid, quote } from '../errors.js'
import { checkFunction, checkOptions } from '../registration/options.js'
import type { Dependencies, Recipe } from '../registration/recipe.js'
import { INTERCEPTOR } from '../registration/resolver.js'
import { sourceOf, sourceRules, type TargetOptions } from '../registration/target.js'
import { isObject } from '../registration/values.js'
import type { Call, Intercept } from '../types/decorate.js'
import { type Key, type Method, StandIn, shapeOf } from './stand-in.js'

/** A decorator for every method of a service. Give it to `decorate`. */
export const interceptor = ((
  intercept: (call: Call, dependencies: Dependencies) => unknown,
  options: Pick<TargetOptions, 'needs' | 'with'> = {},
): unknown => {
  checkFunction('interceptor()', intercept)
  checkOptions('interceptor()', options, sourceRules)
  const recipe: Recipe = {
    kind: 'interceptor',
    lifetime: 'transient',
    source: sourceOf('interceptor()', intercept, 1, options),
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

export function interceptorRecipe(value: unknown): Recipe | undefined {
  return isObject(value) ? (value as { [INTERCEPTOR]?: Recipe })[INTERCEPTOR] : undefined
}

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
    // What the language calls by itself must not become async, or write a log line while one is being written.
    const isImplicit =
      typeof key === 'symbol' || key === 'toJSON' || (key !== undefined && key in Object.prototype)
    if (isImplicit) return super.invoke(key, method, receiver, args)
    const proceed = () => super.invoke(key, method, receiver, call.args)
    const call: Call = { service: this.label, method: key ?? 'call', args, proceed }
    return this.#intercept(call)
  }
}
