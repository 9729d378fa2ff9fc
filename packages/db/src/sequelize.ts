import type { Transaction } from 'sequelize'
import { sequelize } from './libraries/sequelize.js'
import type { Derivation, Derive, Derived, Unannotated } from './shared/core.js'
import type { OptionNeeds, TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromSequelize extends Derivation {
  accepts: { getQueryInterface: unknown; transaction: unknown }
  value: Transaction
}

/** The type of `tx` for a client, as in `TransactionOf<typeof db>`. */
export type TransactionOf<Client extends FromSequelize['accepts']> = Derive<FromSequelize, Client, never>

/**
 * A scoped `Transaction` on the Sequelize instance registered under `name`. Pass it to each call, or set `ambient`.
 * It takes its connection at the first statement.
 *
 * @example
 * ```ts
 * import { Sequelize } from 'sequelize'
 * import { compose, singleton } from 'scopewire'
 * import { transaction } from 'scopewire/sequelize'
 *
 * const db = new Sequelize('postgres://localhost/shop')
 * const root = compose({ db: singleton(() => db), tx: transaction('db') })
 * await root.run({}, ({ tx }) => db.query('DELETE FROM session', { transaction: tx }))
 * ```
 */
export function transaction<Name extends string, ForAmbient = Unannotated, ForSettings = Unannotated>(
  name: Name,
  options?: TransactionOptions<ForAmbient, ForSettings>,
): Derived<Name, FromSequelize, `'${Name}' is not a Sequelize instance`, OptionNeeds<ForAmbient, ForSettings>>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(sequelize, name, options)
}
