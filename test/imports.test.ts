// Plants wrong imports in a scratch tree, to prove that the rules in biome.json catch them.
import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import manifest from '../package.json'

const repository = join(import.meta.dirname, '..')

/** The core's folders, from the bottom. */
const layers = 'registration reader graph types patterns scope resolve awilix awilix-entry root host'.split(
  ' ',
)

/** The files, named from packages/, that `lint:imports` refuses. */
function refused(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'scopewire-imports-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const name of ['biome.json', '.gitignore', 'package.json'])
    cpSync(join(repository, name), join(cwd, name))
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, 'packages', name)), { recursive: true })
    writeFileSync(join(cwd, 'packages', name), source)
  }
  const [tool, ...args] = manifest.scripts['lint:imports'].split(' ')
  const { status, stdout } = spawnSync(
    join(repository, 'node_modules/.bin', tool),
    [...args, '--reporter=github'],
    { cwd, encoding: 'utf8' },
  )
  const names = new Set(stdout.match(/(?<=file=[^,]*packages\/)[^,]+/g))
  expect(status).toBe(names.size > 0 ? 1 : 0)
  return [...names].sort()
}

test.each([
  "import { a } from './a.js'",
  "import type { A } from './a.js'",
  "import { type A } from './a.js'",
  "import './a.js'",
  "export * from './a.js'",
  "export { a } from './a.js'",
  "export type { A } from './a.js'",
  "await import('./a.js')",
])('a cycle that closes with %s is refused', (line) => {
  const files = {
    'db/src/a.ts': "import type { B } from './b.js'\nexport type A = B\nexport const a = 1",
    'db/src/b.ts': `${line}\nexport type B = 1`,
  }
  expect(refused(files)).toContain('db/src/a.ts')
})

test('a folder of the core imports those below it, and none above', () => {
  const files = { 'core/src/errors.ts': "import './host/x.js'", 'core/src/warning-codes.ts': '' }
  const upwards = ['core/src/errors.ts']
  for (const [level, from] of layers.entries()) {
    files[`core/src/${from}/x.ts`] = "import '../warning-codes.js'\nexport type X = 1"
    for (const [other, to] of layers.entries()) {
      const pair = [`core/src/${from}/to-${to}.ts`, `core/src/${from}/inner/to-${to}.ts`]
      files[pair[0]] = `import type { X } from '../${to}/x.js'`
      files[pair[1]] = `export * from '../../${to}/x.js'`
      if (other > level) upwards.push(...pair)
    }
  }
  expect(refused(files)).toEqual(upwards.sort())
})

test('a test may import from any folder', () => {
  expect(refused({ 'core/src/graph/x.test.ts': "import '../host/x.js'", 'core/src/host/x.ts': '' })).toEqual(
    [],
  )
})

test('every folder of the core has a place in the order', () => {
  const entries = readdirSync(join(repository, 'packages/core/src'), { withFileTypes: true })
  expect(layers).toEqual(
    expect.arrayContaining(entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)),
  )
})

test("no source file names a type as import('./file.js').Type, which Biome does not follow", () => {
  const packages = join(repository, 'packages')
  const sources = readdirSync(packages).flatMap((name) => {
    const folder = join(packages, name, 'src')
    return existsSync(folder)
      ? readdirSync(folder, { recursive: true }).map((file) => join(folder, file))
      : []
  })
  const inline = /typeof import\('\.|import\('\.[^']*'\)\.[A-Z]/
  expect(
    sources.filter((file) => /(?<!\.test)\.ts$/.test(file) && inline.test(readFileSync(file, 'utf8'))),
  ).toEqual([])
})

test("the order API's rule keeps the container, the frameworks and storage out of its domain", () => {
  const cwd = mkdtempSync(join(tmpdir(), 'scopewire-imports-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const file of ['.gitignore', 'biome.json', 'examples/order-api/biome.json']) {
    cpSync(join(repository, file), join(cwd, file))
  }
  const barred = ['scopewire', 'scopewire/fastify', 'awilix', 'fastify', 'express', 'pg', '../storage/sql.js']
  const file = join(cwd, 'examples/order-api/src/domain/leaky.ts')
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, [...barred, './model.js'].map((name) => `export * from '${name}'\n`).join(''))

  const biome = join(repository, 'node_modules/.bin/biome')
  const { stdout } = spawnSync(biome, ['lint', '--reporter=github'], { cwd, encoding: 'utf8' })
  const lines = [...stdout.matchAll(/noRestrictedImports.*?,line=(\d+)/g)].map(([, line]) => Number(line))
  expect(lines.sort()).toEqual(barred.map((_, index) => index + 1))
})
