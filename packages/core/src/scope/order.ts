import { fold } from '../graph/fold.js'
import type { Node } from '../graph/node.js'
import type { Build, Scope } from './scope.js'

interface Position {
  /** The highest index in `scope.kept` of any service that it may use. Services in a cycle share one position. */
  readonly lastUsed: number
  /** As `lastUsed`, but counting its own instances too. */
  readonly last: number
  /** Breaks ties. It is higher for a consumer than for its dependencies. */
  readonly rank: number
}

/**
 * The builds in `scope.kept`, with each dependency before its consumers. They finish in that order, unless one was
 * built after its consumer, as behind `lazy`. Then each consumer is moved to just after the last service it may use.
 */
export function dependenciesFirst(scope: Scope): Build[] {
  const kept = scope.kept ?? []
  if (!scope.unordered || kept.length < 2) return kept
  const lastPlaces = new Map(kept.map(({ node }, index) => [node, index]))
  const positions = new Map<Node, Position>()
  const positionOf = (group: Node[], below: Position[]): Position => {
    const lastUsed = below.reduce(
      (most, { last }) => Math.max(most, last),
      group.some(mayUseAny) ? kept.length : -1,
    )
    const last = group.reduce((most, node) => Math.max(most, lastPlaces.get(node) ?? -1), lastUsed)
    return { lastUsed, last, rank: positions.size }
  }
  return kept
    .map((build, index) => {
      const { lastUsed, rank } = fold(scope.root.graph, build.node, positions, positionOf)
      return { build, place: Math.max(index, lastUsed), rank }
    })
    .sort((a, b) => a.place - b.place || a.rank - b.rank)
    .map(({ build }) => build)
}

/** A commit hook may read any name from the object that its service stored, so that service commits early. */
const mayUseAny = ({ open, hooks }: Node) => open && hooks?.commit !== undefined
