import { type Client, guardedPrisma } from './drivers/prisma-client.js'
import type { Derivation, Derived } from './shared/core.js'
import { objections } from './shared/errors.js'
import { committedUnseen, holdOpen } from './shared/hold-open.js'
import type { Library } from './shared/library.js'
import { LONGEST_TIMER_MS, type TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromPrisma extends Derivation {
  accepts: { $extends: unknown; $transaction(work: never): unknown }
  value: this['source'] extends { $transaction(work: (tx: infer Tx) => never): unknown } ? Tx : unknown
}

/** A scoped interactive transaction on the `PrismaClient` registered under `name`. */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromPrisma, `'${Name}' is not a PrismaClient`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(prisma, name, options)
}

const levels = {
  'read uncommitted': 'ReadUncommitted',
  'read committed': 'ReadCommitted',
  'repeatable read': 'RepeatableRead',
  serializable: 'Serializable',
}

/** Prisma has no such option. Where none of this applies, the transaction is refused. */
function readOnlyStatements(provider: string, isolation: string | undefined): string[] {
  if (provider === 'postgresql' || provider === 'cockroachdb') return ['SET TRANSACTION READ ONLY']
  if (provider !== 'mysql') return []
  // MySQL cannot change a transaction that has begun, so Prisma's, which is still empty, is replaced.
  const level = isolation ? ['COMMIT', `SET TRANSACTION ISOLATION LEVEL ${isolation}`] : []
  return [...level, 'START TRANSACTION READ ONLY']
}

const prisma: Library<Client, Client> = {
  subpath: 'prisma',
  needs: 'a PrismaClient',
  accepts: (client) => typeof client.$executeRawUnsafe === 'function',
  objection: (client) => (typeof client.$extends === 'function' ? undefined : objections.isTransaction),
  async begin(client, statements, { isolation, readOnly }) {
    // Prisma's own limits, 2 s to get a connection and 5 s in all, give way to `acquireTimeoutMs` and the scope.
    const options = {
      maxWait: LONGEST_TIMER_MS,
      timeout: LONGEST_TIMER_MS,
      isolationLevel: isolation && levels[isolation],
    }
    const setUp = readOnly ? readOnlyStatements(client._activeProvider, isolation) : []
    const beginning = holdOpen<Client>((use) =>
      guardedPrisma(client, statements).$transaction(async (tx: Client) => {
        for (const sql of setUp) await tx.$executeRawUnsafe(sql)
        await use(tx)
      }, options),
    )
    return committedUnseen(beginning, statements)
  },
}
