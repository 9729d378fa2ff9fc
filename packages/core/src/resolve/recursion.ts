import type { Node } from '../graph/node.js'
import { Build, type Resolved, type Scope } from '../scope/scope.js'
import { buildsUnderWay, runAsPartOf, stopTracking } from './starting.js'

// A factory may call `root.run`, and that work may use a class that could read the factory's own service. Building
// the service ahead for that class would call the factory again, in one new scope after another. The graph does
// not show this, so it is found at run time, through AsyncLocalStorage. As that slows every promise on Node 20, it
// is used only for a service's first build, and where one build may be inside another.

interface History {
  /** How many builds of the node were started ahead and are unfinished. */
  unfinished: number
  /** Undefined until its first build has shown whether it asks for itself. */
  recurses: boolean | undefined
}

const histories = new WeakMap<Node, History>()

/** Runs `start`, which builds `node` ahead, unless the running code is part of a build of that node. */
export function unlessRecursive(scope: Scope, node: Node, start: () => Resolved): Resolved | undefined {
  const { root } = scope
  const history = histories.get(node) ?? { unfinished: 0, recurses: undefined }
  histories.set(node, history)
  if (buildsUnderWay(root)?.some((build) => build.node === node && !build.hasEnded)) {
    history.recurses = true
    return undefined
  }
  // A server opens a request's scope, so that scope is not inside a factory.
  const mayBeInside = history.unfinished > 0 && scope.host === undefined
  const marker = history.recurses !== false || mayBeInside ? new Build(scope, node) : undefined
  const end = () => {
    history.unfinished--
    if (marker === undefined) return
    history.recurses ??= false
    marker.succeed(undefined)
    stopTracking(root)
  }
  history.unfinished++
  let result: Resolved | undefined
  try {
    result = marker ? runAsPartOf(root, [marker], start) : start()
    return result
  } finally {
    if (result === undefined || result.done) end()
    else result.onEnd(end)
  }
}
