import type { Graph } from '../graph/graph.js'
import type { Edge, Node } from '../graph/node.js'
import { readsAtOnce } from '../graph/read/index.js'
import type { Dependencies, Recipe, Target } from '../registration/recipe.js'
import { isDisposable, isNativePromise } from '../registration/values.js'
import type { Build } from './build.js'
import { openDependencies } from './cradle.js'
import { lent, viewOf } from './view.js'

type Newable = new (dependencies: Dependencies) => unknown

export function methodOf({ node, store }: Build): Method {
  node.method ??= new Method(store.runtime.graph, node)
  return node.method as Method
}

/** What building a node takes, worked out once. Recipes have many shapes, which are slow to read; this has one. */
export class Method {
  readonly awaits: boolean
  readonly initialises: boolean
  /** It can be called with its dependencies alone, and no `Build`. */
  readonly isDirect: boolean
  readonly #graph: Graph
  readonly #make: Recipe['make']
  readonly #Class: Newable | undefined
  readonly #view: Dependencies | undefined
  readonly #inOrder: readonly number[]
  readonly #hasDuties: boolean
  /** Which results to search for a dispose symbol. */
  #probe: 'none' | 'first' | 'all' | 'borrowed'

  constructor(graph: Graph, node: Node) {
    const { kind, source, owns, takesArgs, awaits = false, make } = node.recipe
    const { init, dispose, commit } = node.hooks ?? {}
    const Class = kind === 'class' ? source?.target : undefined
    this.awaits = awaits
    this.initialises = init !== undefined || source?.properties !== undefined
    this.isDirect = (kind === 'class' || kind === 'function') && !node.open && !this.initialises && !commit
    this.#graph = graph
    this.#make = make
    this.#Class = takesArgs ? undefined : (Class as Newable | undefined)
    this.#view = owns && source && !node.local && readsAtOnce(source.target) ? viewOf(node) : undefined
    this.#inOrder = node.before.map((_, index) => index)
    this.#hasDuties = this.initialises || Boolean(dispose || commit) || node.lifetime === 'singleton'
    if (owns) this.#probe = Class && !this.initialises && !mayVary(Class) ? 'first' : 'all'
    else this.#probe = kind === 'input' || kind === 'awilix' ? 'borrowed' : 'none'
  }

  /** Calls the target with `values`, which are in the order of its edges. */
  invoke(build: Build, values: readonly unknown[]): unknown {
    if (this.#view === undefined) return this.call(build, values, this.#inOrder)
    // Restored, because a class's field initialisers run before its parameters are read, and may resolve too.
    const { values: outerValues, places: outerPlaces } = lent
    lent.values = values
    try {
      return this.call(build, values, this.#inOrder)
    } finally {
      lent.values = outerValues
      lent.places = outerPlaces
    }
  }

  /** As `invoke`, for a caller that has lent `values` and will restore what was lent before. */
  call(build: Build, values: readonly unknown[], places: readonly number[]): unknown {
    let dependencies = this.#view
    if (dependencies === undefined) dependencies = dependenciesOf(build, values, places)
    else lent.places = places
    const Class = this.#Class
    return Class === undefined ? this.#make(dependencies, build) : new Class(dependencies)
  }

  /** Whether nothing is left to do for what the target gave: no wait, no hook, no disposal. */
  isFinished(value: unknown): boolean {
    if (this.#hasDuties || (this.awaits && isNativePromise(value))) return false
    return this.#probe === 'none' || !this.isDisposable(value)
  }

  /** Looking for an absent key is slow, so this asks only where the answer can matter. */
  isDisposable(value: unknown): value is object {
    if (this.#probe === 'none') return false
    // Never ours to dispose. It must be known only if a factory might return it as its own.
    if (this.#probe === 'borrowed') return this.#graph.hasFactories && isDisposable(value)
    if (isDisposable(value)) return true
    if (this.#probe === 'first') this.#probe = 'none'
    return false
  }
}

function dependenciesOf(build: Build, values: readonly unknown[], places: readonly number[]): Dependencies {
  const { before, open } = build.node
  const dependencies: Dependencies = {}
  for (let i = 0; i < before.length; i++) {
    const { name, optional } = before[i] as Edge
    const place = places[i] as number
    if (!optional || place in values) dependencies[name] = values[place]
  }
  return open ? openDependencies(build, dependencies) : dependencies
}

/** Code that names a symbol, indexes its instance, hands it to other code, or cannot be seen. */
const MAY_ADD_SYMBOL = /Symbol|\bthis\b(?!\.)|\[native code]/
/** A class with no constructor, or with one that has no `return` and no nested block to hide one in. */
const GIVES_ITSELF = /^class\b(?:(?!.*constructor)|.*?constructor\s*\([^()]*\)\s*\{(?:(?!return)[^{}])*\})/s

/** Whether a class or one of its bases could give only some of its instances a dispose symbol. */
function mayVary(Class: Target): boolean {
  for (let step = Class; step && step !== Function.prototype; step = Object.getPrototypeOf(step)) {
    const source = Function.prototype.toString.call(step)
    if (MAY_ADD_SYMBOL.test(source) || !GIVES_ITSELF.test(source)) return true
  }
  return false
}
