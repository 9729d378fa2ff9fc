import { checkFunction, checkName } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Pointing } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a function that runs work on a service in a new scope with the same inputs, and then commits and
 * releases that scope. What the work commits stays, even if the request then fails.
 *
 * @example
 * ```ts
 * import { compose, owned, scoped } from 'scopewire'
 *
 * const root = compose({
 *   audit: scoped(() => ({ record: (event: string) => console.log(event) })),
 *   withAudit: owned('audit'),
 * })
 *
 * await root.run({}, ({ withAudit }) => withAudit((audit) => audit.record('sign-in failed')))
 * ```
 */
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
