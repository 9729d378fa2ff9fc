import { existsSync } from 'node:fs'
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import { tryLock } from 'fs-native-extensions'
import type { Pool, Statement } from './sql.js'

/**
 * PostgreSQL inside this process, kept under `directory`. `transaction` would take the PGlite itself;
 * it is dressed as a `pg.Pool` of one so that pg-boss can use either database the same way.
 */
export async function openPglite(directory: string): Promise<Pool> {
  const lock = await lockDirectory(directory)
  const db = await openCluster(join(directory, 'postgres')).catch(async (error) => {
    await lock.close()
    throw error
  })
  let lastTurn: Promise<unknown> = Promise.resolve()

  async function query<Row>(statement: Statement, values?: unknown[]) {
    const text = typeof statement === 'string' ? statement : statement.text
    return (values ? await db.query(text, values) : (await db.exec(text)).at(-1)) as { rows: Row[] }
  }

  async function connect() {
    const before = lastTurn
    let release = () => {}
    const released = new Promise<void>((resolve) => {
      release = resolve
    })
    // The next user must not inherit a transaction that a failed script left open.
    lastTurn = released.then(() => (db.isInTransaction() ? db.exec('ROLLBACK') : undefined))
    await before
    // PGlite works on this thread; without the pause, a run of queries would starve sockets and signals.
    return setImmediate({ query, release })
  }

  return {
    connect,
    query: (statement, values) =>
      connect().then(({ release }) => query<never>(statement, values).finally(release)),
    end: () => lastTurn.then(() => db.close()).finally(() => lock.close()),
  }
}

/** The kernel holds this lock and drops it when the process dies, so it is never stale. */
async function lockDirectory(directory: string): Promise<FileHandle> {
  await mkdir(directory, { recursive: true })
  const file = await open(join(directory, 'lock'), 'a')
  if (tryLock(file.fd)) return file
  await file.close()
  throw new Error(`${directory} is in use by another process`)
}

async function openCluster(path: string): Promise<PGlite> {
  if (!existsSync(path)) {
    // Made aside and renamed, so that an interrupted first start leaves no half-made database.
    const draft = `${path}.new`
    await rm(draft, { recursive: true, force: true })
    await (await PGlite.create(draft)).close()
    await rename(draft, path)
  }
  return PGlite.create(path)
}
