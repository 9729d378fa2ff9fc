// Making a PGlite database takes seconds, and loading a copy of one does not. So all tests copy one blank database.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PGlite } from '@electric-sql/pglite'

const entry = createRequire(import.meta.url).resolve('@electric-sql/pglite')
const { version } = JSON.parse(readFileSync(join(entry, '../../package.json'), 'utf8'))
const path = fileURLToPath(new URL(`../.tmp/blank-pglite-${version}.tar`, import.meta.url))

async function blankDatabase() {
  if (!existsSync(path)) {
    const db = await PGlite.create({})
    const dump = await db.dumpDataDir('none')
    await db.close()
    // Written aside and renamed, because another test process may be doing the same.
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(`${path}.${process.pid}`, Buffer.from(await dump.arrayBuffer()))
    renameSync(`${path}.${process.pid}`, path)
  }
  return new Blob([readFileSync(path)])
}

export const blankPglite = async () => PGlite.create({ loadDataDir: await blankDatabase() })
