import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { cp, mkdtemp, readFile, rename, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import pg from 'pg'
import { pino } from 'pino'
import { afterAll } from 'vitest'
import { openPglite } from '../../src/storage/pglite.js'
import { openPostgres } from '../../src/storage/postgres.js'

export const SERVER = process.env.TEST_DATABASE_URL
export const POOLER = process.env.TEST_PGBOUNCER_URL
export const SERVERS = [SERVER && 'postgres', POOLER && 'pgbouncer'].filter(Boolean)
export const DATABASES = ['pglite', ...SERVERS]
export const FRAMEWORKS = ['fastify', 'express']

const cleanUps = []
afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp()
})

export async function emptyDirectory() {
  const directory = await mkdtemp(join(tmpdir(), 'order-api-'))
  cleanUps.push(() => rm(directory, { recursive: true, force: true }))
  return directory
}

export async function sqlAt(url, text, values?) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(text, values)).rows
  } finally {
    await client.end()
  }
}

export const openDatabase = ({ DATA_DIR, DATABASE_URL }) =>
  DATA_DIR ? openPglite(DATA_DIR) : openPostgres(DATABASE_URL, 1, pino({ enabled: false }))

/** Making a PGlite cluster takes seconds, and copying one does not. So all test files copy this one. */
async function blankCluster() {
  const entry = createRequire(import.meta.url).resolve('@electric-sql/pglite')
  const { version } = JSON.parse(await readFile(join(entry, '../../package.json'), 'utf8'))
  const path = fileURLToPath(new URL(`../../node_modules/.cache/blank-pglite-${version}`, import.meta.url))
  if (!existsSync(path)) {
    const draft = `${path}.${process.pid}`
    await (await openPglite(draft)).end()
    // This fails if another test process has been quicker.
    await rename(draft, path).catch(() => rm(draft, { recursive: true }))
  }
  return path
}

/** The settings of a database that has no tables. It is removed after the file's tests. */
export async function emptyDatabase(kind) {
  if (kind === 'pglite') {
    const directory = await emptyDirectory()
    await cp(await blankCluster(), directory, { recursive: true })
    return { DATA_DIR: directory }
  }
  const name = `orders_${randomUUID().replaceAll('-', '')}`
  await sqlAt(SERVER, `CREATE DATABASE ${name}`)
  cleanUps.push(() => sqlAt(SERVER, `DROP DATABASE ${name} WITH (FORCE)`))
  return {
    DATABASE_URL: Object.assign(new URL(kind === 'pgbouncer' ? POOLER : SERVER), { pathname: name }).href,
  }
}
