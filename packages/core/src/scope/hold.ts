import type { Scope } from './scope.js'

/** Delays the release of a scope and of its owners until `work` settles. */
export function hold(scope: Scope, work: PromiseLike<unknown>, onFailure: (error: unknown) => void): void {
  beginHold(scope)
  const settled = () => endHold(scope)
  work.then(settled, (error) => {
    onFailure(error)
    settled()
  })
}

export function beginHold(scope: Scope): void {
  for (let step: Scope | undefined = scope; step; step = step.owner) step.holds++
}

export function endHold(scope: Scope): void {
  for (let step: Scope | undefined = scope; step; step = step.owner) if (--step.holds === 0) wake(step)
  scope.nearestHost?.recheck()
}

/** Resolves once nothing holds the scope, or once shutdown has released it despite its holds. */
export async function whenIdle(scope: Scope): Promise<void> {
  // Whoever awaited the last hold may have added another.
  while (scope.holds > 0 && scope.phase === 'open') {
    await new Promise<void>((resolve) => {
      scope.onIdle = [...(scope.onIdle ?? []), resolve]
    })
  }
}

export function wake(scope: Scope): void {
  if (scope.onIdle === undefined) return
  for (const resolve of scope.onIdle) resolve()
  scope.onIdle = undefined
}
