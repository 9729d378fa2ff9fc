import type { Dependencies } from '../registration/recipe.js'
import { disposeBySymbol, isNativePromise } from '../registration/values.js'
import { keeperOf } from './adopted.js'
import { type Build, DONE, RUNNING } from './build.js'
import { isPastCommit } from './commit.js'
import { shareSingleton } from './container-cache.js'
import { afterCommit, released } from './faults.js'
import { methodOf } from './method.js'
import { disposeAlone } from './release.js'
import { OPEN, type Store } from './store.js'

/** Makes the instance from the values of its dependencies. Gives a promise only if that is not over at once. */
export function construct(build: Build, values: unknown[]): Promise<void> | undefined {
  const starting = build.node.lifetime === 'singleton' ? build.store.runtime.starting : undefined
  const work = starting === undefined ? make(build, values) : starting.run(build, make, build, values)
  return work === undefined ? undefined : whileRunning(build, work)
}

/** As `construct`, once the target has been called. */
export function finish(build: Build, made: unknown): Promise<void> | undefined {
  const work = receive(build, made, [])
  return work === undefined ? undefined : whileRunning(build, work)
}

function make(build: Build, values: unknown[]): Promise<void> | undefined {
  const method = methodOf(build)
  const made = method.invoke(build, values)
  if (!method.isFinished(made) || build.store.phase !== OPEN) return receive(build, made, values)
  build.value = made
  build.state = DONE
  return undefined
}

function receive(build: Build, made: unknown, values: unknown[]): Promise<void> | undefined {
  if (methodOf(build).awaits && isNativePromise(made)) return prepareLater(build, made, values)
  build.value = made
  return prepare(build, values)
}

async function prepareLater(build: Build, made: Promise<unknown>, values: unknown[]): Promise<void> {
  build.value = await made
  const work = prepare(build, values)
  if (work !== undefined) await work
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

function prepare(build: Build, values: unknown[]): Promise<void> | undefined {
  return methodOf(build).initialises ? initialise(build, values) : complete(build)
}

/** The instance exists by now, so it is disposed even if it never becomes usable. */
function initialise(build: Build, values: unknown[]): Promise<void> | undefined {
  const { node, value } = build
  const failed = (error: unknown) => keepUnusable(build, error)
  try {
    for (const name of node.recipe.source?.properties ?? []) {
      ;(value as Dependencies)[name] = values[node.before.findIndex((edge) => edge.name === name)]
    }
    const result = isWanted(build) ? node.hooks?.init?.(value) : undefined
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
  if (node.recipe.lends) {
    const { dispose, value } = build
    build.instance = value
    build.value = (value as { value: unknown }).value
    build.dispose = dispose && ((_, outcome) => dispose(value, outcome))
  }
  if (!isWanted(build)) {
    return discard(build, store.phase === OPEN ? afterCommit(node) : released(store, node.name))
  }
  build.state = DONE
  const { hooks } = node
  if (node.lifetime === 'singleton') {
    // It outlives the request that first asked for it.
    build.parent = undefined
    if (node.home) shareSingleton(build, node.home)
    else node.ready = { done: true, value: build.value }
  }
  if (build.dispose !== undefined || hooks?.commit !== undefined || hooks?.stop !== undefined) {
    keep(keeperOf(build), build)
  }
  return undefined
}

function keepUnusable(build: Build, error: unknown): Promise<void> {
  claim(build)
  if (build.store.phase !== OPEN) return discard(build, error)
  const keeper = keeperOf(build)
  // Each request may try again, and the root would keep every attempt. A failed `start` cleans up by itself.
  if (keeper?.isRoot && keeper.runtime.starting === undefined) void disposeAlone(build)
  else if (build.dispose !== undefined) keep(keeper, build)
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
  const { node, value } = build
  const given = node.hooks?.dispose
  if (given) build.dispose = given
  if (!methodOf(build).isDisposable(value)) return
  const { claimed } = build.store.runtime.graph
  if (claimed.has(value)) return
  claimed.add(value)
  const dispose = given ?? (node.recipe.owns ? disposeBySymbol : undefined)
  if (!dispose) return
  build.dispose = (instance, outcome) => {
    // A pool may hand the same object to the next scope.
    claimed.delete(value)
    return dispose(instance, outcome)
  }
}
