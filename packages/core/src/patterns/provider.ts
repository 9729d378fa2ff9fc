import { checkName, checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Pointing } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a function that gives a service from whichever scope is current when it is called. This is how a
 * singleton uses something of the request.
 *
 * @example
 * ```ts
 * import { compose, input, type Provider, provider, singleton } from 'scopewire'
 *
 * compose({
 *   user: input<string>(),
 *   currentUser: provider('user'),
 *   audit: singleton(({ currentUser }: { currentUser: Provider<string> }) => ({
 *     record: (event: string) => console.log(currentUser(), event),
 *   })),
 * })
 * ```
 */
export function provider<Name extends string | symbol>(
  name: Name,
  options?: { optional?: false },
): Pointing<Name, { provider: Name }>
/**
 * With `optional`, the function gives `undefined` outside a scope.
 *
 * @example
 * ```ts
 * import { compose, input, provider } from 'scopewire'
 *
 * compose({ requestId: input<string>(), currentRequestId: provider('requestId', { optional: true }) })
 * ```
 */
export function provider<Name extends string | symbol>(
  name: Name,
  options: { optional?: boolean },
): Pointing<Name, { provider: Name; optional: true }>
export function provider(name: string, options?: { optional?: boolean }): AnyResolver {
  checkName('provider()', name)
  checkOptions('provider()', options, { optional: rules.boolean })
  const optional = options?.optional === true
  return toResolver({
    kind: 'provider',
    lifetime: 'singleton',
    needs: [{ name, timing: 'elsewhere' }],
    make: (_, context) => () => context.fromCurrentScope(0, optional),
  })
}
