import { checkName } from '../registration/options.js'
import type { AnyResolver } from '../registration/resolver.js'
import type { Pointing } from '../types/patterns.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers another name for a service. Both names give the same instance, which is disposed once.
 *
 * @example
 * ```ts
 * import { alias, compose, singleton } from 'scopewire'
 *
 * compose({ logger: singleton(() => console), auditLog: alias('logger') })
 * ```
 */
export function alias<Name extends string | symbol>(name: Name): Pointing<Name, { alias: Name }>
export function alias(name: string): AnyResolver {
  checkName('alias()', name)
  return toResolver({
    kind: 'alias',
    lifetime: 'target',
    needs: [{ name, timing: 'before' }],
    make: (dependencies) => dependencies[name],
  })
}
