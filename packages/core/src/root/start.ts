import { AsyncLocalStorage } from 'node:async_hooks'
import { disposeFailed, WiringError } from '../errors.js'
import { fold } from '../graph/fold.js'
import type { Node } from '../graph/node.js'
import { reach } from '../graph/reach.js'
import type { Build } from '../scope/build.js'
import { release, takeErrors } from '../scope/release.js'
import { obtain } from '../scope/resolve.js'
import type { Runtime } from '../scope/runtime.js'
import { Store } from '../scope/store.js'
import { runStopHooks, whenBuilt } from './close.js'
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

/**
 * Begins each singleton once what it may use is ready, and not before: one that waited for a dependency's
 * `init` could not be given to the work that this `init` runs. Nothing is still running afterwards.
 */
async function buildAll(runtime: Runtime, early: Node[]): Promise<unknown[]> {
  const { graph, singletons } = runtime
  const needed = reach(graph, early, ({ timing }) => timing === 'before')
  const failures = new Set<unknown>()
  const record = (error: unknown) => void failures.add(error)
  const starting = new AsyncLocalStorage<Build | true>()
  const build = (node: Node) => {
    if (failures.size > 0 || node.lifetime !== 'singleton' || !needed.has(node)) return undefined
    try {
      const result = starting.run(true, () => obtain(singletons, node, undefined))
      return result.done ? undefined : result.promise?.catch(record)
    } catch (error) {
      return record(error)
    }
  }
  const stages = new Map<Node, { work: Work }>()
  const stage = (group: Node[], below: { work: Work }[]) => {
    const begin = () => together(group.map(build))
    const earlier = together(below.map(({ work }) => work))
    return { work: earlier ? earlier.then(begin) : begin() }
  }
  runtime.starting = starting
  await together(early.map((node) => fold(graph, node, stages, stage).work))
  // A build fails as soon as one dependency does, while the others may go on.
  if (failures.size > 0) await whenBuilt(singletons)
  runtime.starting = undefined
  // Left enabled, it would slow every promise in the process.
  starting.disable()
  return [...failures]
}

/** Undefined if there is nothing to wait for. */
type Work = Promise<unknown> | undefined

const together = (works: Work[]): Work => (works.some(Boolean) ? Promise.all(works) : undefined)
