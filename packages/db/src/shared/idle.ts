import type { Scope } from './core.js'
import type { Statements } from './statements.js'

const CHECK_EVERY_MS = 1000

/**
 * Calls `onIdle` once a transaction has gone one to two seconds without a statement. After the client has left,
 * a handler may wait for ever, as it does on a zip archive that is piped into the dead response. An open cursor
 * counts as idle for the same reason. Work that was given to `hold` is still expected to use the transaction.
 */
export function whenLeftIdle(statements: Statements, scope: Scope, onIdle: () => unknown): NodeJS.Timeout {
  let seen = statements.activity
  const check = () => {
    const isIdle = statements.activity === seen && (statements.isIdle || statements.hasCursor)
    seen = statements.activity
    if (isIdle && !isHeld(scope)) onIdle()
  }
  return setInterval(check, CHECK_EVERY_MS).unref()
}

const isHeld = (scope: Scope | undefined): boolean =>
  scope !== undefined && (scope.holds > 0 || isHeld(scope.owner))
