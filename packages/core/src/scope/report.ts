import type { Scope } from './scope.js'

/** For a failure that no caller is waiting to hear of. */
export function report(scope: Scope, error: unknown): void {
  const host = scope.nearestHost
  if (host) host.report(error)
  else process.emitWarning(error instanceof Error ? error : String(error))
}
