import type { Dependencies } from '../registration/recipe.js'
import { disposeBySymbol, isDisposable, isNativePromise } from '../registration/values.js'
import { keeperOf, shareSingleton } from './adopted.js'
import { type Build, DONE, RUNNING } from './build.js'
import { isPastCommit } from './commit.js'
import { openDependencies } from './cradle.js'
import { afterCommit, released } from './faults.js'
import { disposeAlone } from './release.js'
import { OPEN, type Store } from './store.js'

/** Makes the instance from its dependencies. Gives a promise only if that is not over at once. */
export function construct(build: Build, dependencies: Dependencies): Promise<void> | undefined {
  const starting = build.node.lifetime === 'singleton' ? build.store.runtime.starting : undefined
  const work = starting ? starting.run(build, make, build, dependencies) : make(build, dependencies)
  return work === undefined ? undefined : whileRunning(build, work)
}

function make(build: Build, dependencies: Dependencies): Promise<void> | undefined {
  const { recipe, open } = build.node
  const value = recipe.make(open ? openDependencies(build, dependencies) : dependencies, build)
  if (recipe.awaits && isNativePromise(value)) return value.then((made) => prepare(build, made, dependencies))
  return prepare(build, value, dependencies)
}

async function whileRunning(build: Build, work: Promise<void>): Promise<void> {
  const { rare } = build.store
  build.state = RUNNING
  rare.running ??= new Set()
  rare.running.add(build)
  try {
    await work
  } finally {
    rare.running.delete(build)
  }
}

function prepare(build: Build, value: unknown, dependencies: Dependencies): Promise<void> | undefined {
  const { recipe, hooks } = build.node
  build.value = value
  const properties = recipe.source?.properties
  if (hooks?.init === undefined && properties === undefined) return complete(build)
  // From here on the instance exists, so it is disposed even if it never becomes usable.
  const failed = (error: unknown) => keepUnusable(build, error)
  try {
    for (const name of properties ?? []) (value as Dependencies)[name] = dependencies[name]
    const result = isWanted(build) ? hooks?.init?.(value) : undefined
    if (isNativePromise(result)) return result.then(() => complete(build), failed)
  } catch (error) {
    return failed(error)
  }
  return complete(build)
}

function isWanted({ store, node }: Build): boolean {
  return store.phase === OPEN && (node.hooks?.commit === undefined || !isPastCommit(store))
}

function complete(build: Build): Promise<void> | undefined {
  const { node, store } = build
  claim(build)
  if (!isWanted(build)) {
    return discard(build, store.phase === OPEN ? afterCommit(node) : released(store, node.name))
  }
  build.state = DONE
  const { hooks } = node
  if (node.lifetime === 'singleton') {
    // It outlives the request that first asked for it.
    build.parent = undefined
    if (node.home) shareSingleton(build, node.home)
    else {
      node.value = build.value
      node.ready = true
    }
  }
  if (build.dispose !== undefined || hooks?.commit !== undefined || hooks?.stop !== undefined) {
    keep(keeperOf(build), build)
  }
  return undefined
}

function keepUnusable(build: Build, error: unknown): Promise<void> {
  claim(build)
  if (build.store.phase !== OPEN) return discard(build, error)
  if (build.dispose !== undefined) keep(keeperOf(build), build)
  throw error
}

async function discard(build: Build, error: unknown): Promise<void> {
  await disposeAlone(build)
  throw error
}

export function keep(store: Store | undefined, build: Build): void {
  if (store === undefined) return
  if (store.kept === undefined) store.kept = [build]
  else store.kept.push(build)
}

/** Chooses the disposer. By default only the first registration to give an instance disposes it. */
function claim(build: Build): void {
  const { recipe, hooks } = build.node
  const given = hooks?.dispose
  if (given) build.dispose = given
  if (!recipe.owns && !lends(recipe.kind)) return
  const { value } = build
  if (!isDisposable(value)) return
  const { claimed } = build.store.runtime.graph
  if (claimed.has(value)) return
  claimed.add(value)
  const dispose = given ?? (recipe.owns ? disposeBySymbol : undefined)
  if (!dispose) return
  build.dispose = (instance, outcome) => {
    // A pool may hand the same object to the next scope.
    claimed.delete(value)
    return dispose(instance, outcome)
  }
}

const lends = (kind: string) => kind === 'input' || kind === 'awilix' || kind === 'interceptor'
