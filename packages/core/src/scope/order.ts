import type { Node } from '../graph/node.js'
import { mayUse } from '../graph/reach.js'
import type { Build } from './build.js'
import type { Store } from './store.js'

/**
 * What a store keeps, dependencies first. The order of finishing is that already, unless something was built
 * after its consumer (behind `lazy`, say). Then each consumer moves up behind the last service that it may use.
 */
export function dependenciesFirst(store: Store): Build[] {
  const kept = store.kept ?? []
  if (!store.unordered || kept.length < 2) return kept
  const { graph } = store.runtime
  const lastIndex = new Map(kept.map(({ node }, index) => [node, index]))
  const floors = new Map<Node, number>()
  for (const node of lastIndex.keys()) {
    let floor = -1
    for (const used of mayUse(graph, node)) {
      const index = lastIndex.get(used) ?? -1
      // Within a cycle, the order of finishing stands.
      if (index > floor && !mayUse(graph, used).has(node)) floor = index
    }
    floors.set(node, floor)
  }
  return kept
    .map((build, index) => ({
      build,
      place: Math.max(index, floors.get(build.node) ?? -1),
      // Between two at one place, the consumer is the one that reaches more.
      size: mayUse(graph, build.node).size,
    }))
    .sort((a, b) => a.place - b.place || a.size - b.size)
    .map(({ build }) => build)
}
