import type { Destination, Source } from './ambient.js'
import { type Context, isPastCommit, isRunningCommitHooks, isThenable, type Scope } from './core.js'
import type { ScopedTransaction } from './scoped-transaction.js'
import { waitForServices } from './wait.js'

/** Calls the function that was given for `ambient`. Gives a promise if that waits for an async service. */
export type Decide = (context: Context) => unknown

/** Decides where a statement through the client goes, by the state of the current scope and its transaction. */
export function sourceFor<Raw>(context: Context, readOnly: boolean, decide: Decide | undefined): Source<Raw> {
  const decisions = new WeakMap<ScopedTransaction<Raw>, boolean | Promise<void>>()

  function decisionOf(transaction: ScopedTransaction<Raw>): boolean | Promise<void> {
    if (!decide) return true
    const known = decisions.get(transaction)
    if (known !== undefined) return known
    const { context, plan } = transaction
    const answer = decide(context)
    const decision = isThenable(answer)
      ? waitForServices(answer, context, plan.timeoutMs, 'ambient').then(
          (joins) => void decisions.set(transaction, Boolean(joins)),
        )
      : Boolean(answer)
    decisions.set(transaction, decision)
    return decision
  }

  /** Whether a transaction that sent its first statement now could still end well. */
  function canBegin(scope: Scope): boolean {
    if (scope.phase !== 'open') return false
    // A read-only one lasts until the release, so that a response can stream from it.
    return !isPastCommit(scope) || isRunningCommitHooks(scope) || (readOnly && scope.committed)
  }

  function destinationIn(current: Scope): Destination<Raw> {
    let scope = current
    // A scope made with `createScope` is part of its request. `owned` work has no owner, and is not.
    while (scope.owner) scope = scope.owner
    if (scope.phase === 'released') return undefined
    let transaction = context.holderIn(scope, false) as ScopedTransaction<Raw> | undefined
    if (!transaction?.isUsed && !canBegin(scope)) return undefined
    transaction ??= context.holderIn(scope, true) as ScopedTransaction<Raw>
    if (transaction.state === 'committed') return undefined
    if (transaction.state === 'committing') return transaction.whenEnded()
    const decision = decisionOf(transaction)
    if (decision !== true) return decision || undefined
    // A disposer that runs before the transaction's own must not be told that its statement succeeded.
    if (scope.phase === 'releasing' && !readOnly) void transaction.rollback()
    return transaction
  }

  return { root: (context.scope as Scope).root, destinationIn }
}
