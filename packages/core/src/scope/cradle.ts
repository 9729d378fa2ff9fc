import { inspect } from 'node:util'
import { invalid, quote } from '../errors.js'
import type { Node } from '../graph/node.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { obtainByName, storeFor } from './adopted.js'
import { BUILDING, type Build, type Resolved, ready } from './build.js'
import { missing, released } from './faults.js'
import { RELEASED, type Store } from './store.js'

/** Resolves a name that no edge foresaw. */
export function lookUp(store: Store, name: Name, consumer: Build | undefined, optional = false): Resolved {
  const result = tryLookUp(store, name, consumer)
  if (result !== undefined) return result
  if (optional) return { done: true, value: undefined }
  throw missing(store, name, consumer)
}

function tryLookUp(store: Store, name: Name, consumer: Build | undefined): Resolved | undefined {
  const source = consumer === undefined ? store : storeFor(consumer)
  const node = consumer === undefined ? source.find(name) : findFor(source, consumer, name)
  if (node === undefined) return undefined
  if (source.phase === RELEASED) throw released(source, name)
  return obtainByName(source, node, consumer)
}

/** Notes what an unverified service uses: so that it is still disposed first, and to find it faster next time. */
function findFor(store: Store, { node: reader, state }: Build, name: Name): Node | undefined {
  if (state !== BUILDING) store.unordered = true
  const seen = reader.seen?.get(name)
  if (seen !== undefined && !seen.shadowed && isCurrent(seen)) return seen
  const node = store.find(name)
  // A scope's own registrations must not pile up on the root's nodes.
  if (node === undefined || node.local || node === seen) return node
  reader.seen = (reader.seen ?? new Map()).set(name, node)
  if (!reader.local) store.runtime.graph.version++
  return node
}

function isCurrent({ live, home, name, resolver }: Node): boolean {
  return !live || home?.getRegistration(name) === resolver
}

export function namesIn(store: Store): Name[] {
  const { graph } = store.runtime
  graph.refresh()
  const locals = (step: Store | undefined): Name[] =>
    step ? [...locals(step.ifRare?.parent), ...(step.ifRare?.locals?.keys() ?? [])] : []
  return [...new Set([...graph.names(), ...locals(store)])]
}

const show = () => '[object AwilixContainerCradle]'

/** What `await`, `console.log` and `JSON.stringify` ask of any object. A registration of the name comes first. */
const courtesies = new Map<Name, unknown>([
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

class Reader {
  readonly store: Store
  readonly consumer: Build | undefined
  /** Dependencies that are built already. With these, they are all that a spread copies. */
  readonly known: Dependencies | undefined

  constructor(store: Store, consumer: Build | undefined, known: Dependencies | undefined) {
    this.store = store
    this.consumer = consumer
    this.known = known
  }

  [inspect.custom](): string {
    return show()
  }
}

const isListed = ({ store, known }: Reader, name: Name) =>
  known ? Object.hasOwn(known, name) : store.find(name) !== undefined

const traps: ProxyHandler<Reader> = {
  get({ store, consumer, known }, name) {
    if (known !== undefined && Object.hasOwn(known, name)) return known[name]
    const result = tryLookUp(store, name, consumer)
    if (result !== undefined) return ready(result, consumer)
    if (name === Symbol.iterator) return () => namesIn(consumer ? storeFor(consumer) : store).values()
    if (courtesies.has(name) || consumer?.node.edges.some((edge) => edge.name === name))
      return courtesies.get(name)
    throw missing(store, name, consumer)
  },
  set(_, name) {
    throw invalid(`Cannot set ${quote(name)} on a cradle. Use scope.register() with awilix's asValue().`)
  },
  has: (reader, name) => isListed(reader, name) || reader.store.find(name) !== undefined,
  ownKeys: ({ store, known }) => (known ? Reflect.ownKeys(known) : namesIn(store)),
  getOwnPropertyDescriptor: (reader, name) =>
    isListed(reader, name) ? { enumerable: true, configurable: true } : undefined,
  getPrototypeOf: () => Object.prototype,
}

export function cradleOf(store: Store, consumer: Build | undefined): Dependencies {
  return new Proxy(new Reader(store, consumer, undefined), traps) as unknown as Dependencies
}

/** For a target whose source may read more names than it shows. */
export function openDependencies(build: Build, known: Dependencies): Dependencies {
  return new Proxy(new Reader(build.store, build, known), traps) as unknown as Dependencies
}
