import type { EntityManager } from 'typeorm'
import { typeorm } from './libraries/typeorm.js'
import type { Derivation, Derive, Derived, Unannotated } from './shared/core.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromTypeorm extends Derivation {
  accepts: { createQueryRunner: unknown }
  value: EntityManager
}

/** The type of `tx` for a client, as in `TransactionOf<typeof db>`. */
export type TransactionOf<Client extends FromTypeorm['accepts']> = Derive<FromTypeorm, Client, never>

/**
 * A scoped `EntityManager` in a transaction on the initialised `DataSource` registered under `name`.
 * It takes its connection at the first statement.
 *
 * @example
 * ```ts
 * import { DataSource } from 'typeorm'
 * import { compose, singleton } from 'scopewire'
 * import { transaction } from 'scopewire/typeorm'
 *
 * const db = await new DataSource({ type: 'postgres' }).initialize()
 * const root = compose({ db: singleton(() => db), tx: transaction('db') })
 * await root.run({}, ({ tx }) => tx.query('DELETE FROM session'))
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromTypeorm, `'${Name}' is not a TypeORM DataSource`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(typeorm, name, options)
}
