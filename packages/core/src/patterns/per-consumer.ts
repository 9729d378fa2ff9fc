import type { Target } from '../registration/recipe.js'
import { type TargetOptions, targetRecipe } from '../registration/target.js'
import { isNativePromise } from '../registration/values.js'
import type { Register } from '../types/target.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a value that is made once for each service that takes it. The target gets its dependencies, and then
 * that service's name.
 *
 * @example
 * ```ts
 * import { compose, perConsumer, scoped } from 'scopewire'
 *
 * compose({
 *   log: perConsumer((_, consumer) => (text: string) => console.log(`[${consumer}] ${text}`)),
 *   orders: scoped(({ log }: { log: (text: string) => void }) => ({ place: () => log('placed') })),
 * })
 * ```
 */
export const perConsumer = ((target: Target, options?: TargetOptions): unknown => {
  const part = { ...targetRecipe('perConsumer()', 'transient', target, options), takesArgs: true }
  const scopes = new WeakMap<object, Map<string, unknown>>()
  return toResolver({
    kind: 'perConsumer',
    lifetime: 'transient',
    needs: [{ name: 'value', timing: 'during', part }],
    awaits: true,
    make(_, context) {
      const { scope, consumer } = context
      const values = scopes.get(scope) ?? new Map<string, unknown>()
      if (values.has(consumer)) return values.get(consumer)
      scopes.set(scope, values)
      const value = context.whenReady(0, [consumer])
      values.set(consumer, value)
      if (isNativePromise(value)) {
        value.then(
          (ready) => values.set(consumer, ready),
          () => values.delete(consumer),
        )
      }
      return value
    },
  })
}) as Register<'transient', [consumer: string]>
