import type { Store } from './store.js'

/** Gives `store` the inputs, registrations and signal of `parent`. */
export function inherit(store: Store, parent: Store): void {
  store.rare.parent = parent
  store.hasLocals = true
}

/** Makes `owner` commit, abort and release `store` with itself. */
export function attach(store: Store, owner: Store): void {
  store.rare.owner = owner
  store.aborted = owner.aborted
  owner.rare.children = (owner.rare.children ?? new Set()).add(store)
}
