import type { Node } from '../graph/node.js'
import { Build, DONE, type Resolved } from './build.js'
import { planOf, type Step } from './plan.js'
import { obtain, resume, reuse, start } from './resolve.js'
import { OPEN, type Store } from './store.js'
import { lent } from './view.js'

/**
 * As `obtain`, for what a request or a caller asks for. It follows the entry point's plan in one loop, and
 * hands over to `obtain` at the first service that is not ready.
 */
export function enter(store: Store, node: Node): Resolved {
  const isUsual = !store.hasLocals && !store.isRoot && store.phase === OPEN && store.walk?.isActive !== true
  if (node.lifetime === 'singleton' || node.ready !== undefined || !isUsual)
    return obtain(store, node, undefined)
  const known = store.cached(node.slot)
  if (known !== undefined) return reuse(known, undefined)
  const { steps } = planOf(store.runtime, node)
  if (steps.length === 0) return obtain(store, node, undefined)
  const walk = new Walk(steps)
  store.walk = walk
  const { values, places } = lent
  lent.values = walk.values
  let result: Resolved | undefined
  try {
    result = walk.follow(store)
  } finally {
    walk.end(store)
    lent.values = values
    lent.places = places
  }
  return result ?? obtain(store, node, undefined)
}

/** One scope's way through a plan. Most of what it makes is never asked for again, and so gets no `Build`. */
export class Walk {
  isActive = true
  readonly #steps: readonly Step[]
  readonly values: unknown[]
  #made = 0
  #recorded = 0
  /** The step being called, once it has looked into its own scope: it must find itself there, unfinished. */
  #begun: Build | undefined

  constructor(steps: readonly Step[]) {
    this.#steps = steps
    this.values = new Array(steps.length)
  }

  /** The last step's result, unless an earlier one has to be waited for. */
  follow(store: Store): Resolved | undefined {
    const steps = this.#steps
    const values = this.values
    for (let i = 0; i < steps.length; this.#made = ++i) {
      const step = steps[i] as Step
      const { node, method, trail } = step
      let result: Resolved | undefined = node.ready
      if (result === undefined) {
        if (store.hasLocals || store.phase !== OPEN) return undefined
        if (method === undefined || store.remembered(node.slot) !== undefined) result = take(store, step)
        else {
          const value = method.call(trail, values, step.inputs)
          if (method.isFinished(value) && store.phase === OPEN && this.#begun === undefined) {
            values[i] = value
            continue
          }
          result = resume(this.#begun ?? begin(store, step), value)
          this.#begun = undefined
        }
      }
      if (!result.done) return i === steps.length - 1 ? result : undefined
      values[i] = result.value
    }
    return { done: true, value: values[steps.length - 1] }
  }

  /** Puts what has been made so far in the scope's cache. */
  record(store: Store): void {
    for (; this.#recorded < this.#made; this.#recorded++) {
      const { node, method } = this.#steps[this.#recorded] as Step
      if (method === undefined || node.lifetime !== 'scoped' || store.remembered(node.slot)) continue
      const build = new Build(store, node, undefined, undefined)
      build.value = this.values[this.#recorded]
      build.state = DONE
      store.remember(build)
    }
    const step = this.isActive ? this.#steps[this.#made] : undefined
    if (step?.method && step.node.lifetime === 'scoped' && !store.remembered(step.node.slot)) {
      this.#begun = begin(store, step)
    }
  }

  end(store: Store): void {
    this.isActive = false
    if (this.#begun !== undefined) store.forget(this.#begun)
  }
}

function begin(store: Store, { node, trail }: Step): Build {
  const build = new Build(store, node, trail.parent, undefined)
  if (node.lifetime === 'scoped') store.remember(build)
  return build
}

function take(store: Store, { node, trail }: Step): Resolved {
  if (node.lifetime !== 'scoped') return obtain(store, node, trail.parent)
  const known = store.remembered(node.slot)
  return known === undefined ? start(store, node, trail.parent, undefined) : reuse(known, trail.parent)
}
