import { describe, expect, test } from 'vitest'
import { project, rootOf } from '../../test/project.js'

const esm = "import { compose, scoped } from 'scopewire'\n"
const cjs = "const { compose, scoped } = require('scopewire')\n"
const made = 'compose({ db: scoped(() => 1), orders: scoped(({ db }) => db) })'
const service = `export class Orders {
  constructor({ db }: { db: number }, private readonly label = 'x') {}
}
export enum Kind { One }`
const using = (specifier) =>
  `${esm}import { Orders } from '${specifier}'
  export const root = compose({ db: scoped((): number => 1), orders: scoped(Orders) })`

test.each([
  ['TypeScript with a .js suffix', { 'root.ts': using('./orders.js'), 'orders.ts': service }],
  ['TypeScript with no suffix', { 'root.mts': using('./orders'), 'orders.ts': service }],
  [
    'tsconfig paths',
    {
      'src/root.ts': using('@app/orders.js'),
      'src/orders.ts': service,
      'tsconfig.json': '{ /* a comment */ "compilerOptions": { "paths": { "@app/*": ["./src/*"] } } }',
    },
  ],
  [
    'top-level await in TypeScript',
    { 'root.ts': `${esm}await new Promise<void>(setImmediate)\nexport default ${made}` },
  ],
  [
    'top-level await in JavaScript',
    { 'root.mjs': `${esm}await new Promise(setImmediate)\nexport default ${made}` },
  ],
  [
    'JavaScript that imports TypeScript',
    { 'root.js': using('./orders.js').replace(': number', ''), 'orders.ts': service },
  ],
  ['module.exports', { 'root.cjs': `${cjs}module.exports = ${made}` }],
  ['exports.root', { 'root.js': `${cjs}exports.root = ${made}`, 'package.json': '{}' }],
  ['exports.default', { 'root.cjs': `${cjs}exports.__esModule = true\nexports.default = ${made}` }],
  ['export =', { 'root.cts': `${esm}export = ${made}` }],
  ['a promise of a root', { 'root.js': `${esm}export const root = Promise.resolve(${made})` }],
  [
    'a byte-order mark and CRLF',
    { 'root.ts': `\ufeff${esm}export const root = ${made}\n`.replaceAll('\n', '\r\n') },
  ],
  ['open handles', { 'root.js': `${esm}export const root = ${made}\nsetInterval(() => {}, 1000)` }],
  [
    'a root of another copy of the package',
    {
      'root.js': `${esm}const real = ${made}\nexport const root = { verify() {}, graph: () => real.graph() }`,
    },
  ],
  [
    'a bare awilix container',
    {
      'root.js': `${esm}import { createContainer } from 'awilix'
      export default createContainer().register({ db: scoped(() => 1), orders: scoped(({ db }) => db) })`,
    },
  ],
])('loads %s', async (_title, files) => {
  const { code, stdout, stderr } = await project(files).run(
    'graph',
    Object.keys(files)[0],
    '--format',
    'json',
  )
  expect([code, stderr]).toEqual([0, ''])
  expect(JSON.parse(stdout).edges).toEqual([{ from: 'orders', to: 'db', deferred: false, optional: false }])
})

test.each([
  ['throws', "const a: number = 1\nthrow new Error('no DATABASE_URL')", /no DATABASE_URL\n +at .*root\.ts:2/],
  ['throws what is no error', 'throw null', /failed:\nnull/],
  ['throws later', "setImmediate(() => { throw new Error('late') })\nawait new Promise(() => {})", /late/],
  ['does not parse', 'export const root = {{', /root\.ts:1/],
  ['imports what is not there', "import './gone.js'", /Cannot find module '.\/gone.js'/],
  ['exits', 'process.exit(0)', /ended the process \(exit code 0\)/],
  ['waits for nothing', 'await new Promise(() => {})', /never settles/],
  ['is empty', '', /exports no root and no awilix container. It has no exports/],
  [
    'exports other things',
    'export const app = 1, pool = 2',
    /Its exports are: app, pool.*not the one that starts the server/,
  ],
  ['exports a function', 'export default () => {}', /name it: --export default/],
  ['is in a legacy code page', Buffer.from('const größe = 1, a× = 2', 'latin1'), /not valid UTF-8/],
  ['is UTF-16', Buffer.from(`\ufeff${rootOf('{}')}`, 'utf16le'), /Save it as UTF-8/],
])('a module that %s', async (_title, source, message) => {
  const result = await project({ 'root.ts': source }).run('check', 'root.ts', '--json')
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) })
  expect(result.stderr).not.toContain('jiti')
})

test('a module that throws is run once', async () => {
  const { stderr } = await project({ 'root.js': "console.log('ran')\nthrow new Error('no')\nexport {}" }).run(
    'check',
    'root.js',
  )
  expect(stderr.match(/^ran$/gm)).toHaveLength(1)
})

test('a tsconfig.json that cannot be read is reported and ignored', async () => {
  const { run } = project({ 'root.ts': rootOf('{}'), 'tsconfig.json': '{ "extends": "./gone.json" }' })
  expect(await run('check', 'root.ts')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Ignoring tsconfig.json'),
  })
})

test('gives up on a module that never finishes', async () => {
  const { run } = project({ 'root.js': 'await new Promise(() => setInterval(() => {}, 1000))' })
  expect(await run('check', 'root.js', '--timeout', '0.5')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('after 0.5 s'),
  })
})

describe.each([
  ['CommonJS', '{ "type": "commonjs" }', '', '', 'awilix'],
  ['a package with no type', '{}', '', '', 'awilix'],
  ['ES modules', '{ "type": "module" }', 'await', 'esModules: true', 'awilix'],
  [
    'ES modules, with scopewire/awilix',
    '{ "type": "module" }',
    'await',
    'esModules: true',
    'scopewire/awilix',
  ],
])('loadModules of TypeScript files, in %s', (_title, manifest, wait, option, from) => {
  const files = {
    'package.json': manifest,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@app/*": ["./*"] } } }',
    'base.ts': "console.log('base ran')\nexport class Base { constructor(readonly label: string = '') {} }",
    'services/clock.ts': "import { Base } from '../base.js'\nexport default class Clock extends Base {}",
    'services/stores.ts': `import { RESOLVER } from 'awilix'
      import { Base } from '@app/base'
      export class Orders extends Base { static [RESOLVER] = { name: 'orders', lifetime: 'SCOPED' } }`,
    'container.ts': `import { createContainer } from '${from}'
      export const root = ${wait} createContainer().loadModules(['services/*.ts'], { ${option} })`,
  }

  test('registers default and named exports, and runs each file once', async () => {
    const { code, stdout, stderr } = await project(files).run('graph', 'container.ts', '--format', 'json')
    expect([code, stderr]).toEqual([0, 'base ran\n'])
    const nodes = JSON.parse(stdout).nodes.map(({ id, lifetime }) => `${id} ${lifetime}`)
    expect(nodes.sort()).toEqual(['clock transient', 'orders scoped'])
  })

  test('shares a file with the module that also imports it', async () => {
    const source = `import Clock from './services/clock'\n${files['container.ts']}
      console.log(root.resolve('clock') instanceof Clock)`
    const { stderr } = await project({ ...files, 'container.ts': source }).run('graph', 'container.ts')
    expect(stderr).toBe('base ran\ntrue\n')
  })

  test('names the file that throws', async () => {
    const { run } = project({ ...files, 'services/bad.ts': "throw new Error('no key' as string)" })
    expect(await run('check', 'container.ts')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/no key\n +at .*bad\.ts:1/),
    })
  })
})
