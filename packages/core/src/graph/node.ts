import type { AwilixContainer } from 'awilix'
import type { Reading } from '../reader/index.js'
import type { Hooks, Lifetime, Name, Recipe, Timing } from '../registration/recipe.js'
import type { AnyResolver } from '../registration/resolver.js'

export interface Edge {
  readonly name: Name
  readonly timing: Timing
  readonly optional: boolean
  /** Set where the dependency is held by the consumer rather than looked up by name. */
  readonly part: Node | undefined
  /** The last lookup's answer, good for as long as that node is not `live`. */
  node: Node | undefined
}

/** As much of a graph as it takes to follow edges. */
export interface Targets {
  /** Changes whenever an edge may lead somewhere new. */
  readonly version: number
  target(edge: Edge): Node | undefined
}

export interface Ready {
  readonly done: true
  readonly value: unknown
}

/** The length of a scope's cache, whatever the size of the root. A bucket takes two places. */
export const CACHE_LENGTH = 32

let lastBucket = 0

export function nextBucket(): number {
  lastBucket = (lastBucket + 2) % CACHE_LENGTH
  return lastBucket
}

const NO_EDGES: readonly Edge[] = []

/** A recipe at its place in one root's graph. Every field is set here, so that all nodes have one shape. */
export class Node {
  readonly recipe: Recipe
  /** What paths call it. A part has the name of its holder. */
  readonly name: Name
  readonly label: string
  /** The node that this is a part of, unless `with` gave it. */
  readonly holder: Node | undefined
  readonly hooks: Hooks | undefined
  /** A plain awilix resolver. */
  readonly isPlain: boolean
  lifetime: Lifetime

  /** The recipe's own needs first, in their order; then those read from the source. */
  edges = NO_EDGES
  /** The edges that are built before this node. */
  before = NO_EDGES
  /** Whether some edge is followed after this node is built. */
  defers = false
  /** Whether some edge `isRead`. */
  reads = false
  doubt: Reading['doubt']
  /** Its source may read names beyond `edges`. */
  open = false
  /** What an unverified node was seen to resolve. */
  seen: Map<Name, Node> | undefined

  /** What scopes cache it under. A name registered again keeps its slot, as in awilix. */
  slot: Node = this
  /** What was registered under its name. */
  resolver: AnyResolver | undefined
  /** Its place in a scope's cache. It must not change once any scope may hold the node or its slot. */
  bucket = nextBucket()
  /** The awilix container that registered it, and shares its singleton. */
  home: AwilixContainer | undefined
  /** Some scope may have a registration of its own under this name. */
  shadowed = false
  /** Its name may come to mean another node. */
  live = false
  /** Not among the root's names: a handler, or a registration of one scope. */
  local = false

  /** Its value, if that is the same for every scope: an `asValue`, or a singleton that is built. */
  ready: Ready | undefined
  /** Kept here by `resolve/`: the functions that give its value in a scope. */
  builder: unknown
  direct: unknown
  directForRead: unknown
  traps: object | undefined
  /** How often it has been built, until that is often enough to generate code for it. */
  timesBuilt = 0
  /** Code has been generated for it, or that has been tried. */
  isGenerated = false

  constructor(recipe: Recipe, name: Name, holder?: Node, member?: string) {
    this.recipe = recipe
    this.name = name
    const label = holder?.label ?? String(name)
    this.label = member === undefined ? label : `${label}[${member}]`
    this.holder = holder
    this.hooks = recipe.hooks
    this.isPlain = recipe.resolver !== undefined
    this.lifetime = recipe.lifetime === 'target' ? 'transient' : recipe.lifetime
  }
}

/** The names along a chain of nodes, with each pattern's parts folded into it. */
export function pathOf(nodes: Iterable<Node>): string[] {
  const path: string[] = []
  let previous: Node | undefined
  for (const node of nodes) {
    if (previous === undefined || node.holder !== previous) path.push(String(node.name))
    previous = node
  }
  return path
}

export const isDeferred = ({ timing }: Edge) => timing !== 'before' && timing !== 'during'

/** Follows each node of those kinds to the one that it stands for. */
export function followWrappers(
  kinds: readonly string[],
  names: { find(name: Name): Node | undefined },
  from: Node | undefined,
): Node | undefined {
  const passed = new Set<Node>()
  let node = from
  while (node && kinds.includes(node.recipe.kind)) {
    if (passed.has(node)) return undefined
    passed.add(node)
    const edge: Edge | undefined = node.edges[0]
    node = edge && (edge.part ?? names.find(edge.name))
  }
  return node
}

/** A read from a stored object, or by a plain awilix resolver. Neither can wait. */
export const isRead = ({ timing }: Edge, from: Node) => timing === 'stored' || from.isPlain
