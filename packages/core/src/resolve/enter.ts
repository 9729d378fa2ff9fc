import { asyncFirst } from '../graph/async-first.js'
import type { Node } from '../graph/node.js'
import { Build, type Resolved, type Scope } from '../scope/scope.js'
import { resolve } from './resolve.js'
import { type Construct, constructLater } from './wait.js'

/**
 * Resolves what a handler or a piece of work asks for. Its few async services go first, so that all the others
 * are built in one pass and none of them has to wait.
 */
export function enter(scope: Scope, entry: Node): Resolved {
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
  constructLater(resolveRest, build, pending)
  return build
}

const resolveRest: Construct = (build) => {
  const rest = [resolve(build.scope, build.node, undefined, true)]
  if (rest[0]?.done) finish(build, rest)
  else constructLater(finish, build, rest)
}

const finish: Construct = (build, rest) => {
  build.value = rest[0]?.value
  build.state = 'done'
  build.wake()
}
