import { describe, expect, test } from 'vitest'
import { compilersToTest } from '../../../../test/support/compilers.js'
import { project } from '../../test/project.js'

const installed = { scopewire: '.', awilix: 'node_modules/awilix' }
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions })
const ROOT = `
import { compose, scoped } from 'scopewire'
class Orders { constructor(private deps: { db: number }) {} list() { return this.deps.db } }
export const root = compose({ db: scoped(() => 1), orders: scoped(Orders) })`

/** What the files log, once the command has loaded them and read the root's one dependency. */
async function logOf(files, packages) {
  const { run } = project({ ...files, 'root.ts': files['root.ts'] + ROOT }, packages)
  const { stdout, stderr } = await run('graph', 'root.ts')
  expect(stdout, stderr).toBe('orders [scoped, Orders]\n└─ db [scoped] deferred\n')
  return stderr.trim()
}

const entity = {
  'tsconfig.json': '{ "extends": "./base.json" }',
  'base.json': tsconfig({ experimentalDecorators: true, target: 'es2022' }),
  'root.ts': `
    const seen: string[] = []
    const Mark = (label: string) => (target: object, key?: string, _more?: unknown) =>
      void seen.push(label + (typeof target === 'function' ? ':' : '.') + key)
    const THEME = 'theme'
    export class Settings {
      @Mark('a') @Mark('b') size: number = 1
      @Mark('c')
      [THEME]: string = 'dark'
      @Mark('d') static count = 0
      constructor(@Mark('e') readonly owner?: string) {}
    }
    console.log(seen.join(' '), new Settings().size, new Settings().theme)`,
}

describe.each(
  compilersToTest([
    ['TypeScript 7', { ...installed, typescript: 'node_modules/typescript' }],
    ['TypeScript 5.9', { ...installed, typescript: 'test/node_modules/typescript5' }],
    ['no compiler', installed],
  ]),
)('a project with %s', (_, packages) => {
  test('runs legacy decorators on fields, also those with computed names', async () => {
    expect(await logOf(entity, packages)).toBe('b.size a.size c.theme d:count e:undefined 1 dark')
  })

  test('imports JSX from a file that casts with angle brackets', async () => {
    const files = {
      'tsconfig.json': tsconfig({ jsx: 'react' }),
      'mail.tsx': 'const React = { createElement: (tag: string) => tag }\nexport const mail = <p />',
      'root.ts': "import { mail } from './mail'\nconsole.log(<string>mail)",
    }
    expect(await logOf(files, packages)).toBe('p')
  })

  test.each([
    ['an error', "interface A {\n  a: 1\n}\n\nthrow new Error('no')", /root\.ts:5\b/],
    ['a syntax error', 'interface A {\n  a: 1\n}\n\nconst = 1', /root\.ts:5\b/],
  ])('gives the line of %s', async (_, source, place) => {
    const { code, stderr } = await project({ 'root.ts': source }, packages).run('check', 'root.ts')
    expect([code, stderr]).toEqual([2, expect.stringMatching(place)])
  })

  if (!packages.typescript) return

  test('runs standard decorators, namespaces and the rest of what Babel refuses', async () => {
    const source = `
      import os = require('node:os')
      namespace Counter { export let count = 1; export const next = () => ++count }
      const named = (_: unknown, context: { kind: string }) => void console.log(context.kind)
      @named class Cart { @named accessor items = Counter.next() }
      { using _lock = null }
      console.log(new Cart().items, typeof os.EOL)`
    expect(await logOf({ 'root.ts': source }, packages)).toBe('accessor\nclass\n2 string')
  })

  test.each([
    [{ target: 'es2020' }, '1'],
    [{ target: 'es2022' }, 'undefined'],
    [{ target: 'es2022', useDefineForClassFields: false }, '1'],
  ])('treats class fields as %j says', async (options, logged) => {
    const source = 'class A { id? = 1 }\nclass B extends A { id?: number }\nconsole.log(new B().id)'
    expect(await logOf({ 'tsconfig.json': tsconfig(options), 'root.ts': source }, packages)).toBe(logged)
  })

  test.each([
    ['extends what is not installed', '{ "extends": "./gone.json" }'],
    ['is not JSON', '{ "compilerOptions" {'],
  ])('warns of a tsconfig.json that %s, and keeps to legacy decorators', async (_, text) => {
    expect(await logOf({ ...entity, 'tsconfig.json': text }, packages)).toMatch(
      /Ignoring the compiler options of '.*tsconfig.json'.*TS\d+.*1 dark$/s,
    )
  })

  test('takes the options of the referenced project that has the file', async () => {
    const files = {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': tsconfig({
        target: 'es2020',
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
      }),
      'root.ts': `
        Object.assign(Reflect, { metadata: (_: string, type: Function) => () => console.log(type.name) })
        class Base { price = 1 }
        class Item extends Base { @((() => {}) as PropertyDecorator) price!: number }
        console.log(new Item().price)`,
    }
    expect(await logOf(files, packages)).toBe('Number\n1')
  })
})
