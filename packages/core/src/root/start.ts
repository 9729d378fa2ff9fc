import { disposeFailed } from '../errors.js'
import { fold } from '../graph/fold.js'
import type { Node } from '../graph/node.js'
import { reach } from '../graph/reach.js'
import { resolve } from '../resolve/resolve.js'
import { runAsPartOf, stopTracking } from '../resolve/starting.js'
import { release, takeErrors } from '../scope/release.js'
import type { RootScope } from '../scope/scope.js'
import { runStopHooks, whenBuilt } from './close.js'

/** Whether `start` builds the node. */
export function isBuiltAtStart({ lifetime, recipe }: Node): boolean {
  return lifetime === 'singleton' && (recipe.eager === true || recipe.async === true)
}

/** Builds the eager and async singletons. Gives no promise if none had to wait. A failure leaves nothing built. */
export function buildEarly(root: RootScope): Promise<void> | undefined {
  const nodes = root.graph.nodes().filter(isBuiltAtStart)
  if (nodes.length === 0) return undefined
  root.isStarting = true
  const failures = new Set<unknown>()
  const building = runAsPartOf(root, [], () => buildAll(root, nodes, failures))
  if (building || failures.size > 0) return finishStart(root, building, failures)
  endStart(root)
  return undefined
}

function endStart(root: RootScope): void {
  root.isStarting = false
  stopTracking(root)
}

async function finishStart(root: RootScope, building: Work, failures: Set<unknown>): Promise<void> {
  await building
  // A build fails as soon as one dependency does, while the others may go on.
  if (failures.size > 0) await whenBuilt(root)
  endStart(root)
  if (failures.size === 0) return

  const later = await runStopHooks(root)
  await release(root)
  later.push(...(takeErrors(root) ?? []))
  if (root.stage === 'open') root.reopen()
  throw later.length > 0 ? disposeFailed([...failures, ...later]) : [...failures][0]
}

/**
 * Builds singletons side by side, and adds the errors of those that fail to `failures`.
 *
 * Each is begun only when all that it may use is ready. A dependency's `init` may run work that asks for it, and
 * had it been begun earlier, it would be waiting for that very `init`.
 */
function buildAll(root: RootScope, early: Node[], failures: Set<unknown>): Work {
  const { graph } = root
  const needed = reach(graph, early, ({ timing }) => timing === 'before')
  const record = (error: unknown) => void failures.add(error)
  const build = (node: Node) => {
    if (failures.size > 0 || node.lifetime !== 'singleton' || !needed.has(node)) return undefined
    try {
      const result = resolve(root, node, undefined, true)
      return result.done ? undefined : result.promise.catch(record)
    } catch (error) {
      return record(error)
    }
  }
  const stages = new Map<Node, { work: Work }>()
  // `fold` calls this for each node, or each cycle of nodes, after it has called it for their dependencies.
  const stage = (group: Node[], below: { work: Work }[]) => {
    const begin = () => together(group.map(build))
    const earlier = together(below.map(({ work }) => work))
    return { work: earlier ? earlier.then(begin) : begin() }
  }
  return together(early.map((node) => fold(graph, node, stages, stage).work))
}

/** Undefined if there is nothing to wait for. */
type Work = Promise<unknown> | undefined

const together = (works: Work[]): Work => (works.some(Boolean) ? Promise.all(works) : undefined)
