import { checkFunction, checkName } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Pointing } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/** A function that runs work on the service in a fresh scope with the same inputs, then commits and releases. */
export function owned<Name extends string | symbol>(name: Name): Pointing<Name, { owned: Name }>
export function owned(name: string): AnyResolver {
  checkName('owned()', name)
  return toResolver({
    kind: 'owned',
    lifetime: 'transient',
    needs: [{ name, timing: 'elsewhere' }],
    make: (_, context) => async (work: (service: unknown) => unknown) => {
      checkFunction(`owned('${String(name)}')`, work)
      return context.inOwnScope(0, work)
    },
  })
}
