import type { DataSource, QueryRunner } from 'typeorm'
import { type DriverConnection, mysqlConnection, pgConnection } from '../drivers/connection.js'
import { standIn } from '../drivers/stand-in.js'
import { type Ambient, route } from '../shared/ambient.js'
import { objections, Unsupported } from '../shared/errors.js'
import { leaseOf, lend } from '../shared/lease.js'
import type { Library } from '../shared/library.js'
import { isolationNamed } from '../shared/options.js'
import type { ScopedTransaction } from '../shared/scoped-transaction.js'
import { typeormHandle } from './typeorm-handle.js'

interface Pooled extends DriverConnection {
  release(broken?: unknown): void
}

/** The manager's methods that begin a transaction of their own. Repositories call them too. */
const TRANSACTIONAL = ['transaction', 'save', 'remove', 'softRemove', 'recover'] as const

const isPostgres = (source: DataSource) => source.options.type === 'postgres'

export const typeorm: Library<DataSource, DriverConnection> = {
  subpath: 'typeorm',
  needs: 'a TypeORM DataSource',
  accepts: (source) => 'createQueryRunner' in source && 'isInitialized' in source,
  objection: ({ options: { type } }) =>
    ['postgres', 'mysql', 'mariadb'].includes(type)
      ? undefined
      : objections.driver(type, 'postgres, mysql and mariadb'),
  database: (source) => (isPostgres(source) ? 'postgres' : 'mysql'),
  defaultIsolation: ({ options }) => isolationNamed(Reflect.get(options, 'isolationLevel')),
  // Not through a query runner: `destroy()` loops until every runner that holds a connection has let go of it.
  async take(source, onLost) {
    const taken = await source.driver.obtainMasterConnection()
    if (isPostgres(source)) return pgConnection(taken[0], onLost, taken[1])
    return mysqlConnection(taken, onLost, () => taken.release())
  },
  handOver(source, transaction) {
    // Asked for each scope, because an application may initialise it after the root has started.
    if (!source.isInitialized)
      throw new Unsupported('it is not initialised. Have its factory return dataSource.initialize().')
    return typeormHandle(source, transaction)
  },
  join(source, ambient) {
    const { driver, manager } = source
    const lendTo = async (joined: ScopedTransaction<DriverConnection>) => {
      const lent = (await lend(joined, standIn)) as Pooled
      return isPostgres(source) ? [lent, lent.release] : lent
    }
    for (const method of ['obtainMasterConnection', 'obtainSlaveConnection'] as const) {
      ambient.replace(
        driver,
        method,
        (original, destination) => () => route(destination, lendTo, () => original.call(driver)),
      )
    }
    // TypeORM sends BEGIN too deep inside these for it to show which work belongs to the savepoint.
    for (const method of TRANSACTIONAL) {
      ambient.replace(
        manager,
        method,
        (original, destination) =>
          function (this: unknown, ...args: unknown[]) {
            const call = () => Reflect.apply(original, this, args) as Promise<never>
            return route(destination, (joined) => joined.watchNested(call), call)
          },
      )
    }
    delayAfterCommit(source, ambient)
  },
}

/** Under `ambient` a runner's COMMIT only ends a savepoint, so subscribers hear of it after the real one. */
function delayAfterCommit(source: DataSource, ambient: Ambient<DriverConnection>): void {
  const { driver } = source
  ambient.replace(driver, 'createQueryRunner', (original) => (...args: Parameters<typeof original>) => {
    const runner = original.apply(driver, args)
    const { broadcaster } = runner
    const broadcast = broadcaster.broadcast.bind(broadcaster) as (...args: unknown[]) => Promise<void>
    if (source.subscribers.length === 0) return runner
    broadcaster.broadcast = async (event: string, ...rest: unknown[]) => {
      const joined = leaseOf(Reflect.get(runner, 'databaseConnection'))?.transaction
      if (event !== 'AfterTransactionCommit' || joined?.state !== 'open') return broadcast(event, ...rest)
      const { data } = runner
      joined.context.afterCommit(() => whileRevived(runner, data, () => broadcast(event)))
    }
    return runner
  })
}

/** Subscribers know a transaction by its runner, and may send statements through it, but it has been released. */
async function whileRevived(runner: QueryRunner, data: object, work: () => Promise<void>): Promise<void> {
  if (!runner.isReleased) return work()
  Object.assign(runner, {
    data,
    isReleased: false,
    databaseConnection: undefined,
    databaseConnectionPromise: undefined,
  })
  try {
    await work()
  } finally {
    await runner.release()
  }
}
