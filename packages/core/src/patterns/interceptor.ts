import { describe, invalid, quote } from '../errors.js'
import { checkFunction, checkOptions } from '../registration/options.js'
import type { Dependencies, Recipe } from '../registration/recipe.js'
import { sourceOf, sourceRules, type TargetOptions } from '../registration/target.js'
import { isObject } from '../registration/values.js'
import type { Call, Intercept } from '../types/decorate.js'
import { standIn } from './stand-in.js'

const INTERCEPTOR = Symbol.for('scopewire.interceptor')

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
      return standIn({
        real: () => inner,
        shape: typeof inner === 'function' ? 'function' : Array.isArray(inner) ? 'array' : 'object',
        shown: () => inner,
        around(method, args, run) {
          const call: Call = { service: label, method: method ?? 'call', args, proceed: () => run(call.args) }
          return intercept(call, dependencies)
        },
      })
    },
  }
  return { [INTERCEPTOR]: recipe }
}) as Intercept

export function interceptorRecipe(value: unknown): Recipe | undefined {
  return isObject(value) ? (value as { [INTERCEPTOR]?: Recipe })[INTERCEPTOR] : undefined
}
