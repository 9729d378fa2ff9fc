import type { Node } from '../graph/node.js'
import { reach } from '../graph/reach.js'
import { cachedBuild } from '../scope/cache.js'
import type { Build, Resolved } from '../scope/scope.js'
import { pending } from './faults.js'
import { failedAhead, hurry } from './wait.js'

/** The value, for a reader that cannot wait. */
export function valueNow(result: Resolved, reader: Build | undefined): unknown {
  return result.done ? result.value : hurriedValue(result, reader)
}

/** If what the build waits for has failed before, that failure says more than "not ready". */
function hurriedValue(build: Build, reader: Build | undefined): unknown {
  const { scope } = build
  const homeOf = ({ lifetime }: Node) => (lifetime === 'singleton' ? scope.root : scope)
  const needed = [...reach(scope.root.graph, build.node, ({ timing }) => timing === 'before')]
  for (const node of needed.toReversed()) hurry(cachedBuild(homeOf(node), node))
  hurry(build)
  if (build.state === 'done') return build.value
  if (build.state === 'gone') throw build.value
  for (const node of needed) {
    const failures = failedAhead.get(homeOf(node))
    if (failures?.has(node) && !cachedBuild(homeOf(node), node)?.done) throw failures.get(node)
  }
  throw pending(build, reader)
}
