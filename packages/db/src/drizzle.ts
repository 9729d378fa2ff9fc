import { drizzle } from './libraries/drizzle.js'
import type { Derivation, Derive, Derived, Unannotated } from './shared/core.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromDrizzle extends Derivation {
  accepts: { $with: unknown; transaction(work: never): unknown }
  value: this['source'] extends { transaction(work: (tx: infer Tx) => never): unknown } ? Tx : unknown
}

/** The type of `tx` for a client, as in `TransactionOf<typeof db>`. */
export type TransactionOf<Client extends FromDrizzle['accepts']> = Derive<FromDrizzle, Client, never>

/**
 * A scoped Drizzle transaction on the database registered under `name`.
 * It takes its connection at the first statement.
 *
 * @example
 * ```ts
 * import { drizzle } from 'drizzle-orm/node-postgres'
 * import { compose, singleton } from 'scopewire'
 * import { transaction } from 'scopewire/drizzle'
 *
 * const db = drizzle('postgres://localhost/shop')
 * const root = compose({ db: singleton(() => db), tx: transaction('db') })
 * await root.run({}, async ({ tx }) => await tx.execute('DELETE FROM session'))
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromDrizzle, `'${Name}' is not a Drizzle database`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(drizzle, name, options)
}
