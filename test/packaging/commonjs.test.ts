import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { subpaths } from './subpaths.js'
import { link, locked, run, Workshop } from './workshop.js'

const workshop = new Workshop()
const projects = {}
const nodes = {}

beforeAll(async () => {
  await workshop.prepare()
  for (const version of ['29.7.0', '30.5.2']) {
    const project = workshop.project(`jest-${version}`, 'commonjs-app')
    await run(
      project,
      'npm',
      'install',
      '--prefer-offline',
      workshop.tarball,
      locked('awilix'),
      `jest@${version}`,
    )
    link(
      project,
      subpaths.flatMap(([, , peers]) => peers),
    )
    writeFileSync(join(project, 'subpaths.json'), JSON.stringify(subpaths))
    projects[Number.parseInt(version, 10)] = project
  }
  for (const major of [20, 24]) {
    const folder = workshop.project(`node-${major}`)
    await run(folder, 'npm', 'install', '--prefer-offline', `node@${major}`)
    nodes[major] = join(folder, 'node_modules/node/bin/node')
    expect(await run(folder, nodes[major], '--version')).toMatch(`v${major}.`)
  }
})
afterAll(() => workshop.remove())

describe.each([20, 24])('a CommonJS project on Node %i', (major) => {
  const node = (...args) => run(projects[30], nodes[major], ...args)

  test.each([29, 30])('passes its tests in Jest %i, with no configuration', async (jest) => {
    const output = await run(projects[jest], nodes[major], 'node_modules/jest/bin/jest.js', '--json')
    expect(JSON.parse(output)).toMatchObject({ success: true, numPassedTests: subpaths.length + 6 })
  })

  test.each(['import', 'require'])('has one copy of the package, with %s first', async (first) => {
    expect(await node('one-copy.mjs', first)).toBe('one copy\n')
  })

  test('gets the error classes of its own awilix, as an ES module does', async () => {
    expect(await node('error-classes.mjs')).toBe('own classes\n')
  })

  test.each(['awilix', 'scopewire/awilix'])(
    'has its TypeScript read by the command, with loadModules of %s',
    async (from) => {
      const files = {
        'container.ts': `import { createContainer } from '${from}'
        export const root = createContainer().loadModules(['services/*.ts'], { cwd: __dirname })`,
        'services/clock.ts': `import { RESOLVER } from 'awilix'
        export default class Clock {
          static [RESOLVER] = { lifetime: 'SCOPED' }
          constructor({ zone }: { zone: string }) {}
        }`,
      }
      for (const [name, source] of Object.entries(files)) writeFileSync(join(projects[30], name), source)
      const output = await node('node_modules/.bin/scopewire', 'graph', 'container.ts', '--format', 'json')
      const { nodes, edges } = JSON.parse(output)
      expect(nodes).toMatchObject([{ id: 'clock', lifetime: 'scoped' }])
      expect(edges.map(({ to }) => to)).toEqual(from === 'awilix' ? [] : ['zone'])
    },
  )
})

test('a bundle that both imports and requires the package holds it once', async () => {
  const { metafile } = await build({
    stdin: {
      contents: "import { compose } from 'scopewire'; console.log(compose, require('scopewire'))",
      resolveDir: projects[30],
    },
    bundle: true,
    platform: 'node',
    metafile: true,
    write: false,
  })
  const copies = Object.keys(metafile.inputs).filter((path) => /core\/dist\/compose\.c?js$/.test(path))
  expect(copies).toHaveLength(1)
})
