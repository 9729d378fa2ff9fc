import { checkName, checkOptions, rules } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Pointing } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/** A function that gives the service from whichever scope is current when it is called. */
export function provider<Name extends string | symbol>(
  name: Name,
  options?: { optional?: false },
): Pointing<Name, { provider: Name }>
/** With `optional`, the function gives `undefined` outside a scope. */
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
