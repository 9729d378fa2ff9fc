import type { AwilixContainer } from 'awilix'
import { invalid, quote } from '../errors.js'
import { type Doubt, type Reading, readDependencies } from '../reader/index.js'
import type { Name, Recipe, Source, Target, Timing } from '../registration/recipe.js'
import { originOf } from '../registration/remembered.js'
import { type Edge, isDeferred, isRead, type Node } from './node.js'
import { type Asked, askedBy } from './remembered.js'

export interface PartMaker {
  /** The adopted containers. The first lends its options to a plain resolver that is in none of them. */
  readonly containers?: readonly AwilixContainer[]
  held(recipe: Recipe, holder: Node, member: string | undefined): Node
  given(recipe: Recipe, name: string): Node
}

/** What any cradle answers without a registration. */
const BUILT_IN_NAMES = new Set<Name>(['then', 'toJSON', 'toString', 'inspect', 'constructor'])

/** Fills in a node's edges from its recipe's needs, its options and its source. */
export function connect(node: Node, parts: PartMaker): void {
  const { needs, source, kind, resolver } = node.recipe
  if (kind === 'awilix' && resolver) {
    const asked = askedBy(resolver, node.home ?? parts.containers?.[0])
    node.doubt = asked ? asked.doubt : 'unreadable'
    if (!asked) return
    const edges = asked.names.map(({ name, optional, always }) =>
      edge(node, name, always ? 'during' : 'stored', optional || BUILT_IN_NAMES.has(name), undefined),
    )
    setEdges(node, edges)
    return
  }
  if (!needs && !source) return
  const edges = (needs ?? []).map(({ name, timing, part, member }) =>
    edge(node, name, timing, false, part && parts.held(part, node, member)),
  )
  if (source) {
    const { names, doubt, open } = namesAskedBy(source)
    node.open = open
    node.doubt = source.needs ? undefined : doubt
    for (const [name, { optional, stored }] of names) {
      const given = source.with?.get(name)
      edges.push(edge(node, name, stored ? 'stored' : 'before', optional, given && parts.given(given, name)))
    }
  }
  setEdges(node, edges)
}

function setEdges(node: Node, edges: Edge[]): void {
  node.edges = edges
  node.before = edges.filter(({ timing }) => timing === 'before')
  node.defers = edges.some(isDeferred)
  node.reads = edges.some((edge) => isRead(edge, node))
}

interface Names {
  readonly names: Map<string, { optional: boolean; stored: boolean }>
  /** Why there may be more. */
  readonly doubt: Doubt | undefined
  /** The target may read its object after it is built, or read names beyond these. */
  readonly open: boolean
}

const NO_READING: Reading = { names: [], doubt: undefined }

/** Each name that a source and its options ask for. */
export function namesAskedBy(source: Source): Names {
  const reading = source.args ? NO_READING : readDependencies(source.target, source.parameter)
  const open = reading.doubt !== undefined || reading.keeps === true
  const names: Names['names'] = new Map()
  for (const { name, optional, moment } of reading.names) {
    const stored = moment === 'stored'
    names.set(name, { optional: optional || (stored && BUILT_IN_NAMES.has(name)), stored })
  }
  // What an option names is built first, even for a target that would read it later.
  const stated = [source.args, source.needs, source.properties, open ? source.with?.keys() : undefined]
  for (const list of stated) {
    for (const name of list ?? []) {
      if (names.get(name)?.stored !== false) names.set(name, { optional: false, stored: false })
    }
  }
  for (const name of source.optional ?? []) {
    const known = names.get(name)
    if (known || open) names.set(name, { optional: true, stored: known?.stored ?? true })
  }
  return { names, doubt: reading.doubt, open }
}

function edge(consumer: Node, name: Name, timing: Timing, optional: boolean, part: Node | undefined): Edge {
  if (name === '__proto__' && timing === 'before') {
    throw invalid(`${quote(consumer.label)} asks for '__proto__', which cannot be a name. Choose another.`)
  }
  return { name, timing, optional, part, node: part }
}

/** The class or function behind a node: one of ours, or what an awilix resolver remembers. */
export function classOrFunctionOf({ recipe }: Node): { target: Target; constructs: boolean } | undefined {
  if (recipe.source) return { target: recipe.source.target, constructs: recipe.kind === 'class' }
  const origin = originOf(recipe.resolver)
  return origin && 'target' in origin ? origin : undefined
}

/** As `askedBy`, for a node of a root with these containers. */
export const askedByNode = (node: Node, containers: readonly AwilixContainer[]): Asked | undefined =>
  node.recipe.resolver && askedBy(node.recipe.resolver, node.home ?? containers[0])

/** What a node's target does with its object of dependencies, if it is given one. */
export function readingOf(node: Node, containers: readonly AwilixContainer[]): Reading | undefined {
  const { source } = node.recipe
  if (!source) return askedByNode(node, containers)?.reading
  return source.args ? undefined : readDependencies(source.target, source.parameter)
}
