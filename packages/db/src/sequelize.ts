import type { Sequelize, Transaction } from 'sequelize'
import { type Connection, guarded, watch } from './drivers/connection.js'
import { beginReadOnly } from './drivers/read-only.js'
import type { Derivation, Derived } from './shared/core.js'
import { objections, unfinished } from './shared/errors.js'
import type { Library } from './shared/library.js'
import type { TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromSequelize extends Derivation {
  accepts: { getQueryInterface: unknown; transaction: unknown }
  value: Transaction
}

/** A scoped `Transaction` on the Sequelize instance registered under `name`. Pass it to each call. */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromSequelize, `'${Name}' is not a Sequelize instance`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(sequelize, name, options)
}

/** Members of Sequelize 6's `Transaction` that its types leave out. */
interface Internals extends Transaction {
  connection: Connection
  savepoints: Internals[]
  finished?: string
  options: object
  _afterCommitHooks: ((transaction: Transaction) => unknown)[]
  prepareEnvironment(useCls: boolean): Promise<unknown>
  begin(): Promise<unknown>
}

const sequelize: Library<Sequelize, Transaction> = {
  subpath: 'sequelize',
  needs: 'a Sequelize instance, of version 6',
  accepts: (db) => 'getQueryInterface' in db && 'Transaction' in (db.constructor ?? {}),
  objection(db) {
    const dialect = db.getDialect()
    return ['postgres', 'mysql', 'mariadb'].includes(dialect)
      ? undefined
      : objections.driver(dialect, 'postgres, mysql and mariadb')
  },
  async begin(db, statements, { isolation, readOnly = false }) {
    const options = { readOnly, ...(isolation && { isolationLevel: isolation.toUpperCase() }) }
    const tx: Internals = new (Reflect.get(db.constructor, 'Transaction'))(db, options)
    const begin = tx.begin.bind(tx)
    let giveBack: ((broken: boolean) => unknown) | undefined
    // Sequelize calls this too, before its after-commit hooks, which may need a connection of their own.
    const release = (broken: boolean) => {
      const once = giveBack
      giveBack = undefined
      return once?.(broken)
    }
    const cleanup = () => void release(false)
    const forceCleanup = () => {
      // Sequelize would run them even though COMMIT failed.
      tx._afterCommitHooks = []
      return release(true)
    }
    // The first moment at which there is a connection.
    const beginGuarded = () => {
      const { connection } = tx
      const pool = db.connectionManager
      const unwatch = watch(connection, statements)
      giveBack = (broken) => {
        unwatch(broken)
        Reflect.set(connection, 'uuid', undefined)
        return broken ? pool.destroyConnection(connection) : pool.releaseConnection(connection)
      }
      tx.connection = guarded(connection, statements)
      const send = (sql: string) => db.query(sql, { transaction: tx })
      return readOnly ? beginReadOnly(db.getDialect() !== 'postgres', begin, send) : begin()
    }
    Object.assign(tx, { cleanup, forceCleanup, begin: beginGuarded })
    await tx.prepareEnvironment(false)
    const commit = () =>
      tx.savepoints.some(isUnfinished) ? Promise.reject(unfinished(statements.name)) : tx.commit()
    return { value: tx, commit, rollback: () => tx.rollback(), release }
  },
}

/** `findOrCreate` never ends the nested transaction that it makes from its own options, which have a `where`. */
function isUnfinished({ finished, options, savepoints }: Internals): boolean {
  return !(finished || 'where' in options) || savepoints.some(isUnfinished)
}
