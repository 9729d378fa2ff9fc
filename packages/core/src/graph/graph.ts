import type { AwilixContainer } from 'awilix'
import { quote } from '../errors.js'
import type { Name, Recipe } from '../registration/recipe.js'
import { type AnyResolver, isResolver, recipeOf } from '../registration/resolver.js'
import { isDisposable } from '../registration/values.js'
import { connect, type PartMaker } from './edges.js'
import { settleLifetimes } from './lifetime.js'
import type { Definitions } from './modules.js'
import { type Edge, Node } from './node.js'

/** One root's nodes, by name. */
export class Graph {
  readonly containers: readonly AwilixContainer[]
  /** The registrations that no adopted container holds. */
  readonly composed: Map<Name, AnyResolver>
  readonly duplicates: Set<Name>
  /** Disposable instances that have an owner, or are nobody's to dispose. */
  readonly claimed = new WeakSet<object>()
  usesCurrentScope = false
  /** Whether any scope has had a registration of its own. */
  hasLocals = false
  /** Whether some service reads its dependencies by itself, from a stored object or through awilix. */
  hasReads = false
  /** Whether some function might return an instance that is not its own. */
  hasFactories = false
  version = 0

  readonly #named = new Map<Name, Node>()
  readonly #given = new WeakMap<object, Node>()
  readonly #parts: PartMaker
  readonly #unsettled: Node[] = []

  constructor({ registrations, containers, duplicates }: Definitions) {
    this.containers = containers
    this.#parts = {
      containers,
      held: (recipe, holder, member) => this.#connect(new Node(recipe, holder.name, holder, member)),
      given: (recipe, name) => {
        const identity = recipe.resolver ?? recipe
        const node = this.#given.get(identity) ?? this.#connect(new Node(recipe, name))
        this.#given.set(identity, node)
        return node
      },
    }
    this.composed = new Map(registrations)
    this.duplicates = new Set(duplicates)
    for (const [name, resolver] of registrations) this.#add(name, resolver)
    this.refresh()
  }

  /** Takes in whatever the adopted containers have registered by now. */
  refresh(): void {
    for (const container of this.containers) {
      const { registrations } = container
      for (const name of Reflect.ownKeys(registrations)) {
        const node = this.#named.get(name)
        if (node && node.home !== container) this.duplicates.add(name)
        else this.#read(container, name, node)
      }
    }
    this.#settle()
  }

  find(name: Name): Node | undefined {
    const known = this.#named.get(name)
    if (known !== undefined && !known.live) return known
    let node = known?.home && this.#read(known.home, name, known)
    for (let i = 0; node === undefined && i < this.containers.length; i++) {
      node = this.#read(this.containers[i] as AwilixContainer, name, undefined)
    }
    if (node !== known) this.#settle()
    return node
  }

  target(edge: Edge): Node | undefined {
    return edge.part ?? this.find(edge.name)
  }

  /** Makes a container's registration the meaning of its name from now on. */
  adopt(container: AwilixContainer, name: Name): void {
    const resolver = this.#read(container, name, this.#named.get(name))?.resolver
    if (resolver) this.composed.set(name, resolver)
    this.#settle()
  }

  /** A node that no name leads to: a handler, or a registration of one scope. */
  detached(recipe: Recipe, name: Name): Node {
    const node = this.#connect(new Node(recipe, name))
    node.local = true
    this.#settle()
    return node
  }

  names(): Iterable<Name> {
    return this.#named.keys()
  }

  /** The named nodes, then their parts. */
  nodes(): Node[] {
    const nodes = new Set(this.#named.values())
    for (const node of nodes) for (const { part } of node.edges) if (part) nodes.add(part)
    return [...nodes]
  }

  #read(container: AwilixContainer, name: Name, known: Node | undefined): Node | undefined {
    const resolver = container.getRegistration(name)
    if (known !== undefined && resolver === known.resolver) return known
    if (!isResolver(resolver)) return undefined
    const node = this.#add(name, resolver, container)
    node.live = true
    node.shadowed = this.hasLocals
    if (known) {
      node.slot = known.slot
      known.live = true
    }
    this.version++
    return node
  }

  #add(name: Name, resolver: AnyResolver, home?: AwilixContainer): Node {
    const node = new Node(recipeOf(quote(name), resolver), name)
    node.home = home
    this.#named.set(name, this.#connect(node))
    node.resolver = resolver
    return node
  }

  #connect(node: Node): Node {
    const { kind, lifetime, resolver, owns } = node.recipe
    connect(node, this.#parts)
    if (owns && kind !== 'class') this.hasFactories = true
    if (node.reads) this.hasReads = true
    if (kind === 'provider' || node.recipe.ambient) this.usesCurrentScope = true
    if (lifetime === 'target' && kind !== 'alias') this.#unsettled.push(node)
    if (kind === 'value') {
      const value = resolver?.resolve(undefined as never)
      node.ready = { done: true, value }
      // A scope's own value comes with each request, and after every factory is known.
      if ((this.hasFactories || !this.hasLocals) && isDisposable(value)) this.claimed.add(value)
    }
    return node
  }

  #settle(): void {
    if (this.#unsettled.length === 0) return
    settleLifetimes(this, new Set(this.#unsettled.splice(0)))
  }
}
