import { existsSync } from 'node:fs'
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import { tryLock } from 'fs-native-extensions'
import type { Connection, Driver, Result } from './driver.js'

/** PostgreSQL inside this process, kept under `directory`. It has one connection. */
export async function openPglite(directory: string): Promise<Driver> {
  const lock = await lockDirectory(directory)
  const db = await openCluster(join(directory, 'postgres')).catch(async (error) => {
    await lock.close()
    throw error
  })
  const connection: Connection = {
    async query<Row>(text: string, values?: unknown[]) {
      const result = values ? await db.query<unknown>(text, values) : (await db.exec(text)).at(-1)
      return result as Result<Row>
    },
    async release(dirty) {
      if (dirty) await db.exec('ROLLBACK')
    },
  }
  return {
    size: 1,
    // PGlite works on this thread; without the pause, a run of queries would starve sockets and signals.
    connect: () => setImmediate(connection),
    close: () => db.close().finally(() => lock.close()),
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
