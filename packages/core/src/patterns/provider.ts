import { checkName } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Pointing } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/** A function that gives the service from whichever scope is current when it is called. */
export function provider<Name extends string | symbol>(name: Name): Pointing<Name, { provider: Name }>
export function provider(name: string): AnyResolver {
  checkName('provider()', name)
  return toResolver({
    kind: 'provider',
    lifetime: 'singleton',
    needs: [{ name, timing: 'elsewhere' }],
    make: (_, context) => () => context.fromCurrentScope(0),
  })
}
