import { prisma } from './libraries/prisma.js'
import type { Derivation, Derive, Derived, Unannotated } from './shared/core.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromPrisma extends Derivation {
  accepts: { $extends: unknown; $transaction(work: never): unknown }
  value: this['source'] extends { $transaction(work: (tx: infer Tx) => never): unknown } ? Tx : unknown
}

/** The type of `tx` for a client, as in `TransactionOf<typeof db>`. */
export type TransactionOf<Client extends FromPrisma['accepts']> = Derive<FromPrisma, Client, never>

/**
 * A scoped interactive transaction on the `PrismaClient` registered under `name`.
 * It takes its connection at the first statement.
 *
 * @example
 * ```ts
 * import { transaction } from 'scopewire/prisma'
 *
 * // In a root whose `db` is the PrismaClient. Repositories that hold `db` join the request's transaction.
 * export const transactions = { tx: transaction('db', { ambient: true }) }
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromPrisma, `'${Name}' is not a PrismaClient`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(prisma, name, options)
}
