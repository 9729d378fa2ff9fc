import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const folder = new URL('../.tmp/prisma/', import.meta.url)
export const generatedClient = new URL('client/index.js', folder)

const SCHEMA = `
generator client {
  provider = "prisma-client-js"
  output   = "client"
}
datasource db {
  provider = "postgresql"
}
model scopewire_bench {
  n Int @id
}`

export function generatePrisma() {
  mkdirSync(folder, { recursive: true })
  writeFileSync(new URL('schema.prisma', folder), SCHEMA)
  const cli = createRequire(import.meta.url).resolve('prisma/build/index.js')
  // Generating does not run the schema engine, but would download it if no file were named.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
  execFileSync(process.execPath, [cli, 'generate', '--schema', 'schema.prisma'], {
    cwd: folder,
    env,
    stdio: 'pipe',
  })
}
