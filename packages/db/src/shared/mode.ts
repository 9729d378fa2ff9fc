import type { Mode } from './connection.js'
import { cannotJoin } from './errors.js'
import type { Nested } from './nested.js'
import type { ScopedTransaction } from './scoped-transaction.js'

/** Throws unless a savepoint in this transaction can be what a library's own transaction has asked to be. */
export function checkMode<Raw>({ plan, name }: ScopedTransaction<Raw>, { isolation, readOnly }: Mode): void {
  // PostgreSQL's usual default is also its weakest level, so no other default can break that request.
  const actual = plan.isolation ?? (plan.database === 'postgres' ? 'read committed' : undefined)
  if (isolation && isolation !== actual) {
    throw cannotJoin(
      name,
      `it asks for the isolation level '${isolation}', but becomes a savepoint, which cannot have a level of ` +
        `its own. Give transaction() the option isolation: '${isolation}'.`,
    )
  }
  if (readOnly && !plan.readOnly && plan.database !== 'postgres') {
    throw cannotJoin(
      name,
      'it asks to be read-only, but becomes a savepoint, which can be that only on PostgreSQL. ' +
        'Register a second transaction() with readOnly: true, and use that.',
    )
  }
}

/** PostgreSQL makes the transaction writable again when the savepoint ends. */
export async function applyReadOnly<Raw>(transaction: ScopedTransaction<Raw>, nested: Nested): Promise<void> {
  if (!transaction.plan.readOnly) await transaction.execute('SET TRANSACTION READ ONLY', nested)
}

/** Runs a library's own `transaction(work)` as a savepoint. */
export function inSavepointWith<Raw, Result>(
  transaction: ScopedTransaction<Raw>,
  mode: Mode,
  work: (nested: Nested) => Result,
): Promise<Awaited<Result>> {
  try {
    checkMode(transaction, mode)
  } catch (error) {
    return transaction.statements.refuse(error)
  }
  if (!mode.readOnly) return transaction.inSavepoint(work)
  return transaction.inSavepoint(async (nested): Promise<Awaited<Result>> => {
    await applyReadOnly(transaction, nested)
    return await work(nested)
  })
}
