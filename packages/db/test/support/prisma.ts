import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'

const require = createRequire(import.meta.url)
const cli = require.resolve('prisma/build/index.js')
export const isPrisma6 = require('prisma/package.json').version.startsWith('6.')

/** A new folder inside this package, where the imports of generated code resolve. */
export function scratchFolder() {
  const parent = join(import.meta.dirname, '../.tmp')
  mkdirSync(parent, { recursive: true })
  return mkdtempSync(join(parent, 'prisma-'))
}

/** Runs `prisma generate` on a schema, in `folder`. It uses no network. */
export async function generatePrisma(folder, schema) {
  await writeFile(join(folder, 'schema.prisma'), schema)
  // Generating does not run the schema engine, but would download it if no file were named.
  const env = {
    ...process.env,
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  }
  await promisify(execFile)(process.execPath, [cli, 'generate', '--schema', 'schema.prisma'], {
    cwd: folder,
    env,
  })
}

export const itemSchema = (provider) => `
generator client {
  provider = "prisma-client"
  output   = "./generated"
  // Prisma 6 would otherwise download an engine, and it demands a URL although the adapter has one.
  ${isPrisma6 ? 'engineType = "client"' : ''}
}
datasource db {
  provider = "${provider}"
  ${isPrisma6 ? `url = "${provider}://unused"` : ''}
}
model item {
  id Int @id
}
model box {
  id    Int    @id
  size  Int
  parts part[]
}
model part {
  id    Int @id
  boxId Int
  box   box @relation(fields: [boxId], references: [id])
}
`
