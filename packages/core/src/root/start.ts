import { AsyncLocalStorage } from 'node:async_hooks'
import { disposeFailed, WiringError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { type Build, DONE } from '../scope/build.js'
import { release, takeErrors } from '../scope/release.js'
import { obtain } from '../scope/resolve.js'
import type { Runtime } from '../scope/runtime.js'
import { Store } from '../scope/store.js'
import { runStopHooks } from './close.js'
import type { Engine } from './engine.js'

export function isEarly({ lifetime, recipe }: Node): boolean {
  return lifetime === 'singleton' && (recipe.eager === true || recipe.async === true)
}

/** Verifies, then builds the eager and async singletons. A failure leaves nothing built. */
export async function startRoot(engine: Engine): Promise<void> {
  const { runtime } = engine
  const { errors, warnings } = engine.verify()
  if (errors.length > 0) throw new WiringError(errors)
  engine.warnings = warnings

  const nodes = runtime.graph.nodes().filter(isEarly)
  if (nodes.length === 0) return
  const failures = await buildAll(runtime, nodes)
  if (failures.length === 0) return

  const { singletons } = runtime
  const later = await runStopHooks(singletons)
  await release(singletons)
  later.push(...(takeErrors(singletons) ?? []))
  // A fresh store, so that `start` can be tried again.
  if (runtime.phase === 'open') runtime.singletons = new Store(runtime, undefined, true)
  throw later.length > 0 ? disposeFailed([...failures, ...later]) : failures[0]
}

/** Waits for every build, so that none is still running when a failure is cleaned up. */
async function buildAll(runtime: Runtime, nodes: Node[]): Promise<unknown[]> {
  const failures = new Set<unknown>()
  const record = (error: unknown) => void failures.add(error)
  const builds: unknown[] = []
  const { singletons } = runtime
  const starting = new AsyncLocalStorage<Build | true>()
  runtime.starting = starting
  try {
    for (const node of nodes) {
      const result = starting.run(true, () => obtain(singletons, node, undefined))
      if (!result.done) builds.push(result.promise?.catch(record))
    }
  } catch (error) {
    record(error)
  }
  await Promise.all(builds)
  // A build fails as soon as one dependency does, while the others may go on.
  const unfinished = () => singletons.builds().filter(({ state }) => state < DONE)
  while (failures.size > 0 && unfinished().length > 0) {
    await Promise.allSettled(unfinished().map(({ promise }) => promise))
  }
  runtime.starting = undefined
  // Left enabled, it would slow every promise in the process.
  starting.disable()
  return [...failures]
}
