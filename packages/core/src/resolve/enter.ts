import { asyncFirst } from '../graph/async-first.js'
import type { Node } from '../graph/node.js'
import { providedBehind } from '../graph/provided-behind.js'
import { storedLast } from '../graph/stored-behind.js'
import type { Name } from '../registration/recipe.js'
import { Build, type Resolved, type Scope } from '../scope/scope.js'
import { startOptional } from './ahead.js'
import { warnOfLateInputs } from './input-warnings.js'
import { isAsyncInput, supplyAgain } from './inputs.js'
import { resolve } from './resolve.js'
import { type Construct, constructWhenReady } from './wait.js'

/** Resolves what an entry point asks for: a handler, or the work given to `run`. */
export function enter(scope: Scope, entry: Node): Resolved {
  if (scope.absentInputs !== undefined) warnOfLateInputs(scope, supplyAgain)
  return afterProvided(scope, entry, resolveEntry)
}

/** As `enter`, for one service that is asked for by name, as `owned` and `resolveAsync` do. */
export function enterByName(scope: Scope, name: Name): Resolved {
  const byName = () => scope.root.bridge.resolveName(scope, name, true)
  const node = scope.phase === 'open' ? scope.find(name) : undefined
  return node ? afterProvided(scope, node, byName) : byName()
}

/** A provider's call cannot wait. So this builds the async services of the providers that `node` can reach, then calls `next`. */
function afterProvided(scope: Scope, node: Node, next: (scope: Scope, node: Node) => Resolved): Resolved {
  const { graph } = scope.root
  if (!graph.usesCurrentScope) return next(scope, node)
  // A supplier that is not declared async may read what a later hook sets, so it is left until it is asked for.
  const provided = providedBehind(graph, node).filter(
    (behind) => behind.recipe.kind !== 'input' || isAsyncInput(scope, behind),
  )
  if (provided.length === 0) return next(scope, node)
  const build = new Build(scope, node)
  // Not `building`, or a provided service that needs `node` would be taken for a cycle.
  build.state = 'waiting'
  const ahead = startOptional(resolve, build, provided, true)
  if (ahead === undefined) return next(scope, node)
  constructWhenReady(() => constructWhenReady(finish, build, [next(scope, node)]), build, [], ahead)
  return build
}

function resolveEntry(scope: Scope, entry: Node): Resolved {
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
    // The consumer is not being built yet. This build of it is only there to be named in errors.
    const begun = resolve(scope, node, new Build(scope, consumer), true)
    if (begun.done) continue
    // If an optional input came out undefined, a second pass would call its supplier again.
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

/** An async service that a class reads from `this.deps`, and that needs that class in turn, is begun after it. */
const resolveLast: Construct = (build, result) => {
  const stored = storedLast(build.scope.root.graph, build.node)
  constructWhenReady(finish, build, result, startOptional(resolve, build, stored, true))
}

const finish: Construct = (build, result) => build.succeed(result[0]?.value)
