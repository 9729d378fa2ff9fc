import { asyncFirst } from '../graph/async-first.js'
import type { Node } from '../graph/node.js'
import { storedLast } from '../graph/stored-behind.js'
import { Build, type Resolved, type Scope } from '../scope/scope.js'
import { beginStored, resolve } from './resolve.js'
import { type Construct, constructWhenReady } from './wait.js'

/** Resolves what a handler or a piece of work asks for. */
export function enter(scope: Scope, entry: Node): Resolved {
  const { graph } = scope.root
  const result = resolveAsyncFirst(scope, entry)
  if (!graph.hasReads || storedLast(graph, entry).size === 0) return result
  const build = new Build(scope, entry)
  constructWhenReady(resolveLast, build, [result])
  return build
}

/** The few async services go first, so that all the others are built in one pass and none of them has to wait. */
function resolveAsyncFirst(scope: Scope, entry: Node): Resolved {
  let pending: Build[] | undefined
  for (const { node, consumer } of scope.hasLocals ? [] : asyncFirst(scope.root.graph, entry)) {
    // The consumer is not being built yet, and stands here to be named in errors.
    const begun = resolve(scope, node, new Build(scope, consumer), true)
    if (begun.done) continue
    // If that gave undefined, the second pass would ask its supplier again.
    if (node.recipe.optional) return resolve(scope, entry, undefined, true)
    pending = pending ? [...pending, begun] : [begun]
  }
  if (pending === undefined) return resolve(scope, entry, undefined, true)
  const build = new Build(scope, entry)
  constructWhenReady(resolveRest, build, pending)
  return build
}

const resolveRest: Construct = (build) =>
  constructWhenReady(finish, build, [resolve(build.scope, build.node, undefined, true)])

const resolveLast: Construct = (build, result) => {
  const stored = storedLast(build.scope.root.graph, build.node)
  constructWhenReady(finish, build, result, beginStored(build, stored, true))
}

const finish: Construct = (build, result) => build.succeed(result[0]?.value)
