import { inspect } from 'node:util'
import { invalid, quote } from '../errors.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { NOTHING } from '../resolve/call.js'
import { missingError } from '../resolve/faults.js'
import { valueNow } from '../resolve/now.js'
import { cachedBuild } from '../scope/cache.js'
import { Build, type QuickRead, type Scope } from '../scope/scope.js'
import { scopeFor } from './adopted.js'
import { resolveIfRegistered } from './look-up.js'

function registeredNames(scope: Scope): Name[] {
  const { graph } = scope.root
  graph.refresh()
  const locals = (step: Scope | undefined): Name[] =>
    step ? [...locals(step.parent), ...(step.locals?.keys() ?? [])] : []
  return [...new Set([...graph.names(), ...locals(scope)])]
}

const show = () => '[object AwilixContainerCradle]'

/** What `await`, `console.log` and `JSON.stringify` ask of any object. A registration of the name comes first. */
const standardMembers = new Map<Name, unknown>([
  ['then', undefined],
  ['toJSON', show],
  ['toString', show],
  ['inspect', show],
  ['constructor', Object],
  [inspect.custom, show],
  [Symbol.toStringTag, 'AwilixContainerCradle'],
  [Symbol.toPrimitive, show],
  [Symbol.dispose, undefined],
  [Symbol.asyncDispose, undefined],
])

/** What Jest and Vitest ask of an argument that a mock has recorded. */
const MATCHER_NAMES = ['asymmetricMatch', 'nodeType', 'tagName', 'hasAttribute', '_isMockFunction']
/** They also look for the marks of React (`$$typeof`) and Immutable.js (`@@__IMMUTABLE_ITERABLE__@@`). */
const isMatcherProbe = (name: string) => MATCHER_NAMES.includes(name) || /^(\$\$|@@)/.test(name)

/** The target of a cradle's proxy: who reads, and from which scope. `inspect` skips the traps and prints this. */
class Reader {
  // Declared and then assigned, because V8 defines class fields in a call of its own.
  declare readonly scope: Scope
  /** The consumer's build or, where a direct function made the consumer, its placeholder. */
  declare readonly asker: Build | undefined
  /** Set in the object that one of our registrations gets: its dependencies that are built already. */
  declare known: Dependencies | undefined

  constructor(scope: Scope, asker: Build | undefined, known: Dependencies | undefined) {
    this.scope = scope
    this.asker = asker
    this.known = known
  }

  /** A placeholder belongs to the root, so the consumer's own build is looked up in the scope. */
  get consumer(): Build | undefined {
    const { scope, asker, known } = this
    if (known === undefined || asker === undefined || asker.scope === scope) return asker
    return cachedBuild(scope, asker.node) ?? new Build(scope, asker.node)
  }

  read(name: Name): unknown {
    return read(this, name)
  }

  remember(name: Name, value: unknown): void {
    // Many readers share `NOTHING`, so the first value needs an object of this reader's own.
    if (this.known === undefined || this.known === NOTHING) this.known = {}
    this.known[name] = value
  }

  [inspect.custom](): string {
    return show()
  }
}

/** What a copy gets: everything from a cradle, and otherwise only what the consumer is known to use. */
function listedBy({ scope, consumer, known }: Reader): Name[] {
  if (known === undefined) return registeredNames(scope)
  const stored = consumer?.node.edges.filter(
    ({ timing, part, name }) => timing === 'stored' && (part ?? scope.find(name)),
  )
  return [...new Set([...Reflect.ownKeys(known), ...(stored ?? []).map(({ name }) => name)])]
}

const isListed = (reader: Reader, name: Name) =>
  reader.known ? listedBy(reader).includes(name) : reader.scope.find(name) !== undefined

function unregistered({ scope, consumer, known }: Reader, name: Name): unknown {
  if (name === Symbol.iterator) return () => registeredNames(consumer ? scopeFor(consumer) : scope).values()
  if (known !== undefined) {
    const isOptional = consumer?.node.edges.some((edge) => edge.name === name && edge.optional)
    if (isOptional || name === Symbol.toStringTag || isMatcherProbe(String(name))) return undefined
  }
  if (standardMembers.has(name)) return standardMembers.get(name)
  throw missingError(scope, name, consumer)
}

function read(reader: Reader, name: Name): unknown {
  const { scope, consumer, known } = reader
  if (known !== undefined && Object.hasOwn(known, name)) return known[name]
  const result = resolveIfRegistered(scope, name, consumer, false)
  if (result === undefined) return unregistered(reader, name)
  const value = valueNow(result, consumer)
  // Remembered, because a test may look at a mock's argument after the scope has been released.
  if (known !== undefined && consumer?.state === 'building' && isLasting(scope, name, value))
    reader.remember(name, value)
  return value
}

const traps: ProxyHandler<Reader> = {
  get: read,
  set(_, name) {
    throw invalid(`Cannot set ${quote(name)} on a cradle. Use scope.register() with awilix's asValue().`)
  },
  has: (reader, name) => reader.scope.find(name) !== undefined || isListed(reader, name),
  ownKeys: listedBy,
  getOwnPropertyDescriptor: (reader, name) =>
    isListed(reader, name) ? { enumerable: true, configurable: true } : undefined,
  getPrototypeOf: () => Object.prototype,
}

export const trapsWith = (get: QuickRead): ProxyHandler<Reader> => ({ ...traps, get })

/** Whether reading the name again would give the same. */
function isLasting(scope: Scope, name: Name, value: unknown): boolean {
  const node = scope.find(name)
  return (
    value !== undefined && node !== undefined && (node.lifetime !== 'transient' || node.ready !== undefined)
  )
}

export function cradleOf(scope: Scope, consumer: Build | undefined, known?: Dependencies): Dependencies {
  const handler = (known && consumer?.node.traps) ?? traps
  return new Proxy(new Reader(scope, consumer, known), handler) as unknown as Dependencies
}

/** The object for a target that may read more names than `known` holds. */
export function liveDependencies(scope: Scope, consumer: Build, known: Dependencies): Dependencies {
  // What the consumer reads later is built after it, and must still be disposed after it.
  scope.unordered = true
  return cradleOf(scope, consumer, known)
}
