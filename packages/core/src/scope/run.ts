import { disposeFailed, quote, ScopewireError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { readDependencies } from '../graph/read/index.js'
import type { Dependencies, Name, Recipe, Source } from '../registration/recipe.js'
import { noop } from '../registration/values.js'
import { type Build, type Resolved, ready } from './build.js'
import { commit, fail } from './commit.js'
import { enter } from './enter.js'
import { lookUp } from './look-up.js'
import { inherit } from './nest.js'
import { releaseWhenIdle, takeErrors } from './release.js'
import type { Runtime } from './runtime.js'
import { scopeOf } from './scope.js'
import type { Store } from './store.js'

/** The recipe whose value is the dependencies that a handler or a piece of work asks for. */
export function workRecipe(source: Source): Recipe {
  return {
    kind: 'function',
    lifetime: 'transient',
    source,
    make: (dependencies) => dependencies,
  }
}

type Work = (dependencies: Dependencies, scope: unknown) => unknown

/** Work is a new closure on each call. Closures of one source have one reading, and can share a node. */
export function workNode({ graph, workNodes }: Runtime, work: Work): Node {
  const name = work.name || 'run()'
  const reading = readDependencies(work)
  const known = workNodes.get(reading)
  if (known?.name === name) return known
  const source = { target: work, parameter: 0 }
  const node = graph.detached(workRecipe(source), name)
  // The node lasts as long as the root, and must not keep what this one closure holds.
  source.target = noop
  workNodes.set(reading, node)
  return node
}

export function runWork(store: Store, node: Node, work: Work): Promise<unknown> {
  const use = (dependencies: unknown) => work(dependencies as Dependencies, scopeOf(store))
  return runToEnd(store, () => enter(store, node), use)
}

export function inOwnScope(asker: Build, name: Name, work: (service: unknown) => unknown): Promise<unknown> {
  const parent = asker.store
  const store = parent.runtime.open(undefined)
  if (!parent.isRoot) inherit(store, parent)
  return runToEnd(store, () => lookUp(store, name, undefined), work)
}

export function fromCurrentScope({ store: root, label }: Build, name: Name): unknown {
  const store = root.runtime.current()
  if (store) {
    // The caller may be a service of this scope that was built earlier.
    store.unordered = true
    return ready(lookUp(store, name, undefined), undefined)
  }
  throw new ScopewireError(
    'SW_NO_SCOPE',
    `The provider ${quote(label)} was asked for ${quote(name)} outside any scope. ` +
      "Call it during a request or root.run(), and not from a singleton's constructor.",
  )
}

/** Resolves, works, commits if the work succeeded, and releases. The work's own error comes first. */
async function runToEnd(store: Store, resolve: () => Resolved, work: (resolved: unknown) => unknown) {
  const { runtime } = store
  runtime.opened(store)
  const errors: unknown[] = []
  let result: unknown
  try {
    result = await runtime.within(store, () => {
      const resolved = resolve()
      return resolved.done ? work(resolved.value) : resolved.promise?.then(() => work(resolved.value))
    })
    // Work that shutdown cut off has lost nothing unless it had something to commit.
    const committing = store.failed || (store.aborted && !store.commits) ? undefined : commit(store)
    if (committing) await committing
  } catch (error) {
    errors.push(error)
    fail(store)
  }
  const releasing = releaseWhenIdle(store)
  if (releasing) await releasing
  const failures = takeErrors(store)
  if (failures) throw disposeFailed([...errors, ...failures])
  if (errors.length > 0) throw errors[0]
  return result
}
