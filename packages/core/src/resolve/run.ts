import { disposeFailed } from '../errors.js'
import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { type Reading, readDependencies } from '../reader/index.js'
import type { Recipe, Source, Target } from '../registration/recipe.js'
import { noop } from '../registration/values.js'
import { commit, markFailed } from '../scope/commit.js'
import { announce } from '../scope/open.js'
import { releaseWhenIdle, takeErrors } from '../scope/release.js'
import type { Resolved, Scope } from '../scope/scope.js'
import { itself } from './call.js'

/** The recipe whose value is the dependencies that a handler or a piece of work asks for. */
export function workRecipe(source: Source): Recipe {
  return { kind: 'function', lifetime: 'transient', source, make: itself }
}

/** The function given to `run` is often a new closure on each call. Closures with the same source share one node. */
export function workNode(graph: Graph, nodes: WeakMap<Reading, Node>, work: Target): Node {
  const name = work.name || 'run()'
  const reading = readDependencies(work)
  const known = nodes.get(reading)
  if (known?.name === name) return known
  const source = { target: work, parameter: 0 }
  const node = graph.detached(workRecipe(source), name)
  // The node lasts as long as the root, and must not keep what this one closure holds.
  source.target = noop
  nodes.set(reading, node)
  return node
}

/** Resolves, works, commits if the work succeeded, and releases. The work's own error comes first. */
export async function runToEnd(scope: Scope, resolve: () => Resolved, work: (resolved: unknown) => unknown) {
  announce(scope)
  const errors: unknown[] = []
  let result: unknown
  try {
    result = await scope.root.within(scope, () => {
      const resolved = resolve()
      return resolved.done ? work(resolved.value) : resolved.promise.then(() => work(resolved.value))
    })
    // Work that shutdown cut off has lost nothing unless it had something to commit.
    const committing = scope.failed || (scope.aborted && !scope.commits) ? undefined : commit(scope)
    if (committing) await committing
  } catch (error) {
    errors.push(error)
    markFailed(scope)
  }
  const releasing = releaseWhenIdle(scope)
  if (releasing) await releasing
  const failures = takeErrors(scope)
  if (failures) throw disposeFailed([...errors, ...failures])
  if (errors.length > 0) throw errors[0]
  return result
}
