import type { DataSource, EntityManager } from 'typeorm'
import { guarded, watch } from './drivers/connection.js'
import { beginReadOnly } from './drivers/read-only.js'
import type { Derivation, Derived } from './shared/core.js'
import { objections, unfinished } from './shared/errors.js'
import type { Library } from './shared/library.js'
import { watchNested } from './shared/nested.js'
import type { TransactionOptions } from './shared/options.js'
import { register } from './shared/register.js'

export type { TransactionOptions }

/** For the compiler: which clients `transaction` takes, and what it gives for each. */
export interface FromTypeorm extends Derivation {
  accepts: { createQueryRunner: unknown }
  value: EntityManager
}

/** A scoped `EntityManager` in a transaction on the initialised `DataSource` registered under `name`. */
export function transaction<Name extends string>(
  name: Name,
  options?: TransactionOptions,
): Derived<Name, FromTypeorm, `'${Name}' is not a TypeORM DataSource`>
export function transaction(name: string, options?: TransactionOptions): unknown {
  return register(typeorm, name, options)
}

const typeorm: Library<DataSource, EntityManager> = {
  subpath: 'typeorm',
  needs: 'a TypeORM DataSource',
  accepts: (source) => 'createQueryRunner' in source && 'isInitialized' in source,
  objection({ options: { type }, isInitialized }) {
    if (!['postgres', 'mysql', 'mariadb'].includes(type))
      return objections.driver(type, 'postgres, mysql and mariadb')
    return isInitialized
      ? undefined
      : 'it is not initialised. Have its factory return dataSource.initialize().'
  },
  async begin(source, statements, { isolation, readOnly }) {
    const runner = source.createQueryRunner()
    const connection = await runner.connect()
    const unwatch = watch(connection, statements)
    const giveBack = runner.release.bind(runner)
    const release = (broken: boolean) => {
      unwatch(broken)
      return giveBack()
    }
    const lent = guarded(connection, statements)
    // `manager.release()` would put the connection back in the middle of its transaction.
    const nesting = Object.assign(runner, {
      connect: async () => lent,
      release: async () => {},
    }) as unknown as Nesting
    try {
      const level = isolation?.toUpperCase() as Uppercase<NonNullable<typeof isolation>> | undefined
      const begin = () => runner.startTransaction(level)
      await (readOnly
        ? beginReadOnly(source.options.type !== 'postgres', begin, (sql) => runner.query(sql))
        : begin())
    } catch (error) {
      await release(true)
      throw error
    }
    // While a nested transaction is open, TypeORM's commit and rollback would end only that.
    const commit = async () => {
      if (nesting.transactionDepth === 1) return runner.commitTransaction()
      throw unfinished(statements.name)
    }
    const rollback = () => {
      nesting.transactionDepth = 1
      return runner.rollbackTransaction()
    }
    return { value: watchNested(runner.manager, statements), commit, rollback, release }
  },
}

interface Nesting {
  transactionDepth: number
}
