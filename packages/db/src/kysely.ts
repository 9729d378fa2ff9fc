import { kysely } from './libraries/kysely.js'
import type { Derivation, Derive, Derived, Unannotated } from './shared/core.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromKysely extends Derivation {
  accepts: { selectFrom: unknown; startTransaction(): { execute(): Promise<unknown> } }
  value: this['source'] extends { startTransaction(): { execute(): Promise<infer Tx> } } ? Tx : never
}

/** The type of `tx` for a client, as in `TransactionOf<typeof db>`. */
export type TransactionOf<Client extends FromKysely['accepts']> = Derive<FromKysely, Client, never>

/**
 * A scoped `ControlledTransaction` on the Kysely instance registered under `name`.
 * It takes its connection at the first statement.
 *
 * @example
 * ```ts
 * import type { Kysely } from 'kysely'
 * import { compose, singleton } from 'scopewire'
 * import { transaction } from 'scopewire/kysely'
 *
 * declare const db: Kysely<{ session: { id: string } }>
 * const root = compose({ db: singleton(() => db), tx: transaction('db') })
 * await root.run({}, ({ tx }) => tx.deleteFrom('session').execute())
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromKysely, `'${Name}' is not a Kysely instance`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(kysely, name, options)
}
