import { type AwilixContainer, asFunction, type BuildResolverOptions, type Resolver } from 'awilix'
import { type Read, type Reading, readDependencies, readInjector } from '../reader/index.js'
import type { Name, Target } from '../registration/recipe.js'
import { originOf } from '../registration/remembered.js'

/** What an awilix resolver will ask its container for. */
export interface Asked {
  readonly names: readonly { readonly name: Name; readonly optional: boolean; readonly always: boolean }[]
  readonly doubt: Reading['doubt']
  /** In PROXY mode, what its target does with the cradle. */
  readonly reading?: Reading
  /** It is in CLASSIC mode, which cannot give its target a destructured parameter. */
  readonly isRefused?: boolean
}

/** Undefined for a resolver that does not remember what it was made from. */
export function askedBy(
  resolver: Resolver<unknown>,
  container: AwilixContainer | undefined,
): Asked | undefined {
  const origin = originOf(resolver)
  if (!origin) return undefined
  if ('alias' in origin)
    return { names: [{ name: origin.alias, optional: false, always: true }], doubt: undefined }

  const { injectionMode, injector } = resolver as BuildResolverOptions<unknown>
  const isClassic = (injectionMode || container?.options.injectionMode) === 'CLASSIC'
  const reading = isClassic ? undefined : readDependencies(origin.target)
  const reads = reading?.names ?? classicNamesOf(origin.target)
  if (!reads) return { names: [], doubt: undefined, isRefused: true }

  const injected = injector && readInjector(injector)
  const own = reads
    .filter(({ name }) => !injected?.supplies.includes(name))
    .map((read): Read => (injected?.suppliesMore ? { ...read, isProbed: true, moment: 'maybe' } : read))
  const names = new Map<Name, Asked['names'][number]>()
  // awilix's cradle throws for an unregistered name even where the source gives it a default.
  for (const { name, isProbed = false, moment } of [...(injected?.names ?? []), ...own]) {
    const earlier = names.get(name)
    const always = moment === 'always' || earlier?.always === true
    names.set(name, { name, optional: isProbed && earlier?.optional !== false, always })
  }
  return { names: [...names.values()], doubt: reading?.doubt ?? injected?.doubt, reading }
}

const classic = new WeakMap<Target, Read[] | undefined>()

/**
 * The names that CLASSIC mode resolves, or undefined if it refuses the target. awilix has a parser of its own
 * for them, so it is asked: it resolves a function that has the target's text and base, and does nothing.
 */
function classicNamesOf(target: Target): Read[] | undefined {
  if (classic.has(target)) return classic.get(target)
  const reads: Read[] = []
  const double = Object.defineProperty(() => {}, 'toString', { value: () => target.toString() })
  Object.setPrototypeOf(double, Object.getPrototypeOf(target))
  const resolve = (name: string, options: { allowUnregistered: boolean }) => {
    reads.push({
      name,
      optional: options.allowUnregistered,
      isProbed: options.allowUnregistered,
      moment: 'always',
    })
  }
  try {
    // An injector could come from the `RESOLVER` of the base.
    const resolver = { ...asFunction(double).classic(), injector: undefined }
    resolver.resolve({ resolve } as unknown as AwilixContainer)
    classic.set(target, reads)
  } catch {
    classic.set(target, undefined)
  }
  return classic.get(target)
}
