import type { Node } from '../graph/node.js'
import { readsAtOnce } from '../graph/read/index.js'
import type { Dependencies, Recipe, Target } from '../registration/recipe.js'
import { isDisposable, isNativePromise, isObject } from '../registration/values.js'
import type { Build } from './build.js'
import { openDependencies } from './cradle.js'

type Newable = new (dependencies: Dependencies) => unknown

/** What the view of the target being called shows: its dependency `i` is `values[places[i]]`. */
const lent = { values: [] as readonly unknown[], places: [] as readonly number[] }

/** Makes views show `values`, and gives what to restore. */
export function lend(values: readonly unknown[]): readonly unknown[] {
  const outer = lent.values
  // Writing a young object into an old one is slow, even if nothing changes.
  if (outer !== values) lent.values = values
  return outer
}

export function methodOf(node: Node): Method {
  node.method ??= new Method(node)
  return node.method as Method
}

/** What building a node takes, worked out once. Recipes have many shapes, which are slow to read; this has one. */
export class Method {
  readonly awaits: boolean
  /** It can be called with its dependencies alone, and no `Build`. */
  readonly isDirect: boolean
  readonly initialises: boolean
  readonly #make: Recipe['make']
  readonly #Class: Newable | undefined
  readonly #view: Dependencies | undefined
  readonly #inOrder: readonly number[]
  readonly #owns: boolean
  readonly #hasDuties: boolean
  #probe: 'never' | 'first' | 'always'

  constructor(node: Node) {
    const { kind, source, owns = false, takesArgs, awaits = false, make } = node.recipe
    const { init, dispose, commit } = node.hooks ?? {}
    this.awaits = awaits
    this.initialises = init !== undefined || source?.properties !== undefined
    this.#make = make
    this.#Class = kind === 'class' && !takesArgs ? (source?.target as unknown as Newable) : undefined
    this.#view = owns && source && !node.local && readsAtOnce(source.target) ? viewOf(node) : undefined
    this.#inOrder = node.before.map((_, index) => index)
    this.#owns = owns
    this.#hasDuties = this.initialises || Boolean(dispose || commit) || node.lifetime === 'singleton'
    const lends = kind === 'input' || kind === 'awilix'
    this.#probe =
      kind === 'class' && source && !mentionsSymbol(source.target)
        ? 'first'
        : owns || lends
          ? 'always'
          : 'never'
    this.isDirect = (kind === 'class' || kind === 'function') && !node.open && !this.initialises && !commit
  }

  invoke(build: Build, values: readonly unknown[], places = this.#inOrder): unknown {
    const view = this.#view
    if (view === undefined) return this.#call(dependenciesOf(build, values, places), build)
    // Restored, because a class's field initialisers run before its parameters are read, and may resolve too.
    const outerValues = lend(values)
    const outerPlaces = lent.places
    lent.places = places
    try {
      return this.#call(view, build)
    } finally {
      lend(outerValues)
      lent.places = outerPlaces
    }
  }

  /** Whether nothing is left to do for what `invoke` gave: no wait, no hook, no disposal. */
  isFinished(value: unknown): boolean {
    if (this.#hasDuties || (this.awaits && isNativePromise(value))) return false
    return this.#probe === 'never' || (this.#owns && !this.isDisposable(value, true))
  }

  /** Whether an instance has a dispose symbol. For one that is not ours, that matters only if a factory could return it. */
  isDisposable(value: unknown, hasFactories: boolean): value is object {
    if (this.#probe === 'never') return false
    if (!this.#owns) return hasFactories && isDisposable(value)
    const instance = value as Partial<AsyncDisposable & Disposable>
    if (isObject(value) && (instance[Symbol.asyncDispose] ?? instance[Symbol.dispose])) return true
    // Looking for an absent key is slow, and a class's instances are alike.
    if (this.#probe === 'first') this.#probe = 'never'
    return false
  }

  #call(dependencies: Dependencies, build: Build): unknown {
    const Class = this.#Class
    return Class === undefined ? this.#make(dependencies, build) : new Class(dependencies)
  }
}

/** One object of getters for all calls: filling a new object by computed keys costs more than the constructor. */
function viewOf({ before }: Node): Dependencies {
  const getters = before.map(({ name }, index) => [
    name,
    { get: () => lent.values[lent.places[index] as number] },
  ])
  return Object.create(Object.defineProperties({}, Object.fromEntries(getters)))
}

function dependenciesOf(build: Build, values: readonly unknown[], places: readonly number[]): Dependencies {
  const { before, open } = build.node
  const dependencies: Dependencies = {}
  for (let i = 0; i < before.length; i++) {
    const { name, optional } = before[i] as (typeof before)[number]
    const place = places[i] as number
    if (!optional || place in values) dependencies[name] = values[place]
  }
  return open ? openDependencies(build, dependencies) : dependencies
}

/** Whether a class or one of its bases could give only some of its instances a dispose symbol. */
function mentionsSymbol(Class: Target): boolean {
  for (let step = Class; step !== Function.prototype && step; step = Object.getPrototypeOf(step)) {
    if (/Symbol|Object\.assign|\[native code]/.test(Function.prototype.toString.call(step))) return true
  }
  return false
}
