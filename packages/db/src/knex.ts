import type { Knex } from 'knex'
import { knex } from './libraries/knex.js'
import type { Derivation, Derive, Derived, Unannotated } from './shared/core.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromKnex extends Derivation {
  accepts: { transactionProvider: unknown }
  value: Knex.Transaction
}

/** The type of `tx` for a client, as in `TransactionOf<typeof db>`. */
export type TransactionOf<Client extends FromKnex['accepts']> = Derive<FromKnex, Client, never>

/**
 * A scoped `Knex.Transaction` on the Knex instance registered under `name`.
 * It takes its connection at the first statement.
 *
 * @example
 * ```ts
 * import knex from 'knex'
 * import { compose, singleton } from 'scopewire'
 * import { transaction } from 'scopewire/knex'
 *
 * const db = knex({ client: 'pg' })
 * const root = compose({ db: singleton(() => db), tx: transaction('db') })
 * await root.run({}, async ({ tx }) => await tx('session').delete())
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromKnex, `'${Name}' is not a Knex instance`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(knex, name, options)
}
