import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { emptyDirectory } from '../test/support/databases.js'
import { root } from './composition-root.js'

test('the wiring has no errors and no warnings', () => {
  expect(root.verify()).toEqual({ errors: [], warnings: [] })
})

test('the lint rule keeps the container, the frameworks and storage out of the domain', async () => {
  const repository = fileURLToPath(new URL('../../../', import.meta.url))
  const copy = await emptyDirectory()
  for (const file of ['.gitignore', 'biome.json', 'examples/order-api/biome.json']) {
    cpSync(join(repository, file), join(copy, file))
  }
  const barred = ['scopewire', 'scopewire/fastify', 'awilix', 'fastify', 'express', 'pg', '../storage/sql.js']
  const file = join(copy, 'examples/order-api/src/domain/leaky.ts')
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, [...barred, './model.js'].map((name) => `export * from '${name}'\n`).join(''))

  const biome = join(repository, 'node_modules/@biomejs/biome/bin/biome')
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', '--reporter=github'], {
    cwd: copy,
    encoding: 'utf8',
  })
  const lines = [...stdout.matchAll(/noRestrictedImports.*?,line=(\d+)/g)].map(([, line]) => Number(line))
  expect(lines.sort()).toEqual(barred.map((_, index) => index + 1))
})
