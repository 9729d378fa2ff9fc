import { inspect } from 'node:util'
import { invalid, quote } from '../errors.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { storeFor } from './adopted.js'
import { type Build, ready } from './build.js'
import { missing } from './faults.js'
import { tryLookUp } from './look-up.js'
import type { Store } from './store.js'

function namesIn(store: Store): Name[] {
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
