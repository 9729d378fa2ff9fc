import { ScopewireError } from 'scopewire'
import { settingsOf } from '../drivers/pg-begin.js'
import type { Connection, Mode, SavepointStep } from '../shared/connection.js'
import { noop } from '../shared/core.js'
import { noReadOnly, Unsupported } from '../shared/errors.js'
import { LONGEST_TIMER_MS } from '../shared/options.js'
import type { Client, Interactive } from './prisma-types.js'

/** One of Prisma's interactive transactions, with the way to make savepoints in it. */
export interface Raw {
  readonly interactive: Interactive
  savepoint(step: SavepointStep): Promise<unknown>
}

const LEVELS = {
  'read uncommitted': 'ReadUncommitted',
  'read committed': 'ReadCommitted',
  'repeatable read': 'RepeatableRead',
  serializable: 'Serializable',
}

export const isPostgres = ({ _activeProvider }: Client) =>
  ['postgresql', 'cockroachdb'].includes(_activeProvider)

/** Prisma lends a connection only as a transaction that has begun. */
export async function takeFromPrisma(client: Client, mode: Mode): Promise<Connection<Raw>> {
  const { _engine: engine, _originalClient: plain } = client
  const setUp = mode.readOnly ? readOnlyStatements(client, mode) : []
  // Prisma's own limits, 2 s to get a connection and 5 s in all, give way to `acquireTimeoutMs` and the scope.
  const options = {
    maxWait: LONGEST_TIMER_MS,
    timeout: LONGEST_TIMER_MS,
    isolationLevel: mode.isolation
      ? LEVELS[mode.isolation]
      : client._engineConfig.transactionOptions.isolationLevel,
  }
  const info = await engine.transaction('start', {}, options)
  const interactive = { kind: 'itx', ...info } as Interactive
  const execute = (sql: string, values: readonly string[] = []) =>
    plain.$executeRawUnsafe(sql, ...values).requestTransaction(interactive)
  const isNative = canNest(plain)
  let depth = 0
  let hasEnded = false
  let hasFailedToEnd = false
  let lastStep: Promise<void> | undefined

  const end = (action: 'commit' | 'rollback') =>
    engine.transaction(action, {}, info).catch((error) => {
      hasFailedToEnd = true
      throw error
    })

  function savepoint(step: SavepointStep): Promise<void> {
    lastStep = hasEnded ? Promise.reject(new Error('The transaction has been rolled back.')) : sendStep(step)
    return lastStep
  }

  async function sendStep(step: SavepointStep): Promise<void> {
    const level = step === 'open' ? depth + 1 : depth
    try {
      if (!isNative) await execute(savepointSql(client, step, `scopewire_${level}`))
      else if (step === 'open') await engine.transaction('start', {}, { ...options, newTxId: interactive.id })
      else await engine.transaction(step === 'release' ? 'commit' : 'rollback', {}, info)
      if (step === 'open') depth++
    } finally {
      if (step !== 'open') depth--
    }
  }

  async function rollback(): Promise<void> {
    if (hasEnded) return
    hasEnded = true
    // The engine counts the levels, and ends the transaction only when none is left. A root that closes
    // does not wait for the statement under way, which may be changing that count.
    await lastStep?.catch(noop)
    while (isNative && depth > 0) await sendStep('undo').catch(noop)
    await end('rollback')
  }

  return {
    raw: { interactive, savepoint },
    async begin(opening, _, send) {
      for (const sql of setUp) await execute(sql)
      for (const { text, values } of settingsOf(opening)) await execute(text, values)
      return send()
    },
    execute,
    savepoint,
    async commit() {
      await end('commit')
      hasEnded = true
    },
    rollback,
    async release() {
      await rollback().catch(noop)
      if (hasFailedToEnd && keepsFailedConnections(client)) throw keptByPrisma()
    },
  }
}

/**
 * Prisma 6 with `engineType = "client"` never gives pg's pool a connection back if its COMMIT or ROLLBACK failed, and
 * keeps that connection out of our reach. See "a connection whose COMMIT fails" in libraries.test.ts.
 */
function keepsFailedConnections(client: Client): boolean {
  return (
    isPostgres(client) && client._clientVersion.startsWith('6.') && client._engine.name === 'ClientEngine'
  )
}

function keptByPrisma(): Error {
  return new ScopewireError(
    'SW_WRONG_CLIENT',
    'Prisma 6 has kept a connection whose COMMIT or ROLLBACK failed, so its pool has one fewer from now on. ' +
      'Upgrade to Prisma 7, which gives such a connection back.',
  )
}

/** Whether this version has nested transactions. Its own are best: MySQL cannot prepare a SAVEPOINT statement. */
function canNest(client: Client): boolean {
  return String(Object.getPrototypeOf(client)._transactionWithCallback).includes('newTxId')
}

function savepointSql({ _activeProvider: provider }: Client, step: SavepointStep, name: string): string {
  if (provider === 'mongodb' || provider === 'sqlserver')
    throw new Unsupported(`this version of Prisma cannot make a savepoint on ${provider}.`)
  return `${{ open: 'SAVEPOINT', release: 'RELEASE SAVEPOINT', undo: 'ROLLBACK TO SAVEPOINT' }[step]} ${name}`
}

/** Prisma has no such option. */
function readOnlyStatements(client: Client, { isolation }: Mode): string[] {
  if (isPostgres(client)) return ['SET TRANSACTION READ ONLY']
  if (client._activeProvider !== 'mysql') throw noReadOnly()
  // MySQL cannot change a transaction that has begun, so Prisma's, which is still empty, is replaced.
  const level = isolation ? ['COMMIT', `SET TRANSACTION ISOLATION LEVEL ${isolation}`] : []
  return [...level, 'START TRANSACTION READ ONLY']
}
