import { fold } from '../graph/fold.js'
import type { Node } from '../graph/node.js'
import type { Build, Scope } from './scope.js'

interface Standing {
  /** The last place of anything that it may use. Within a cycle, the order of finishing stands. */
  readonly floor: number
  /** As `floor`, with its own places counted. */
  readonly last: number
  /** Higher in a consumer than in its dependencies. */
  readonly rank: number
}

/**
 * What a scope keeps, dependencies first. The order of finishing is that already, unless something was built
 * after its consumer (behind `lazy`, say). Then each consumer moves up behind the last service that it may use.
 */
export function dependenciesFirst(scope: Scope): Build[] {
  const kept = scope.kept ?? []
  if (!scope.unordered || kept.length < 2) return kept
  const lastPlaces = new Map(kept.map(({ node }, index) => [node, index]))
  const standings = new Map<Node, Standing>()
  const standingOf = (group: Node[], below: Standing[]): Standing => {
    const floor = below.reduce(
      (most, { last }) => Math.max(most, last),
      group.some(mayUseAny) ? kept.length : -1,
    )
    const last = group.reduce((most, node) => Math.max(most, lastPlaces.get(node) ?? -1), floor)
    return { floor, last, rank: standings.size }
  }
  return kept
    .map((build, index) => {
      const { floor, rank } = fold(scope.root.graph, build.node, standings, standingOf)
      return { build, place: Math.max(index, floor), rank }
    })
    .sort((a, b) => a.place - b.place || a.rank - b.rank)
    .map(({ build }) => build)
}

/** A commit hook may read any name from the object that its service stored, so that service commits early. */
const mayUseAny = ({ open, hooks }: Node) => open && hooks?.commit !== undefined
