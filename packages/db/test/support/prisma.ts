import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js')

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
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
  await promisify(execFile)(process.execPath, [cli, 'generate', '--schema', 'schema.prisma'], {
    cwd: folder,
    env,
  })
}

export const itemSchema = (provider) => `
generator client {
  provider = "prisma-client"
  output   = "./generated"
}
datasource db {
  provider = "${provider}"
}
model item {
  id Int @id
}
`
