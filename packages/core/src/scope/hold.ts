import { OPEN, type Store } from './store.js'

/** Delays the release of a scope, and of those that it ends with, until `work` settles. */
export function hold(store: Store, work: PromiseLike<unknown>, onFailure: (error: unknown) => void): void {
  const held: Store[] = []
  for (let step: Store | undefined = store; step; step = step.ifRare?.owner) held.push(step)
  for (const step of held) step.holds++
  const settled = () => {
    for (const step of held) if (--step.holds === 0) wake(step)
    store.nearestHost?.recheck()
  }
  work.then(settled, (error) => {
    onFailure(error)
    settled()
  })
}

/** Resolves once nothing holds the scope, or once it is released regardless. */
export async function whenIdle(store: Store): Promise<void> {
  // Whoever awaited the last hold may have added another.
  while (store.holds > 0 && store.phase === OPEN) {
    await new Promise<void>((resolve) => {
      store.rare.onIdle = [...(store.rare.onIdle ?? []), resolve]
    })
  }
}

export function wake(store: Store): void {
  const rare = store.ifRare
  if (rare?.onIdle === undefined) return
  for (const resolve of rare.onIdle) resolve()
  rare.onIdle = undefined
}
