import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { subpaths } from './subpaths.js'
import { compilers, link, locked, readJson, repository, run, Workshop } from './workshop.js'

const manifest = readJson(repository, 'package.json')
const workshop = new Workshop()
let bare: string

beforeAll(async () => {
  await workshop.prepare()
  bare = workshop.project('bare')
  await run(
    bare,
    'npm',
    'install',
    '--prefer-offline',
    workshop.tarball,
    locked('awilix'),
    locked('@types/node'),
  )
})
afterAll(() => workshop.remove())

test('these tests know every subpath', () => {
  const exported = Object.keys(manifest.exports).filter((key) => key !== './package.json')
  expect(subpaths.map(([name]) => name.replace('scopewire', '.')).sort()).toEqual(exported.sort())
})

test('npm installs no peer but awilix', () => {
  const peers = Object.keys(manifest.peerDependencies)
  expect(peers.filter((name) => existsSync(join(bare, 'node_modules', name)))).toEqual(['awilix'])
})

test('npm installs the package beside an older data library than its subpath supports', async () => {
  const project = workshop.project('older')
  await run(project, 'npm', 'install', '--prefer-offline', 'kysely@0.26.3')
  await run(project, 'npm', 'install', '--prefer-offline', workshop.tarball, locked('awilix'))
  expect(readJson(project, 'node_modules/kysely/package.json').version).toBe('0.26.3')
})

describe.each(subpaths)('%s, with no optional peer but its own', (specifier, name, peers) => {
  let project: string
  beforeAll(() => {
    project = workshop.project(specifier.replace('/', '-'))
    cpSync(join(bare, 'node_modules'), join(project, 'node_modules'), { recursive: true })
    link(project, peers)
  })

  test.each([
    ['import', [], `import('${specifier}').then((all) => console.log(typeof all.${name}))`],
    ['require', [], `console.log(typeof require('${specifier}').${name})`],
    [
      'the CommonJS build',
      ['--no-experimental-require-module'],
      `console.log(typeof require('${specifier}').${name})`,
    ],
  ])('loads through %s', async (_title, flags, code) => {
    expect(await run(project, process.execPath, ...flags, '-e', code)).toBe('function\n')
  })

  test.each([
    ['current', 'nodenext', 'nodenext', ['main.mts', 'main.cts']],
    ['oldest', 'node10', 'commonjs', ['main.ts']],
  ])('has types for the %s compiler under %s', async (compiler, moduleResolution, module, files) => {
    const source = `import { ${name} } from '${specifier}'
      // @ts-expect-error A function is no number, but any would be.
      export const wrong: number = ${name}`
    for (const file of files) writeFileSync(join(project, file), source)
    const options = { module, moduleResolution, target: 'es2022', types: ['node'], esModuleInterop: true }
    const compilerOptions = { ...options, strict: true, skipLibCheck: false, noEmit: true }
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
    const output = await run(project, process.execPath, compilers[compiler]).catch((error) => {
      if (!/error TS/.test(error.message)) throw error
      return error.message
    })
    // Some of the linked libraries have errors in their own declarations.
    const ours = output.split('\n').filter((line) => /error TS/.test(line) && !line.includes('/.pnpm/'))
    expect(ours).toEqual([])
  })
})
