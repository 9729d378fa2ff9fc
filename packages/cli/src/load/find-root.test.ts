import { expect, test } from 'vitest'
import { project } from '../../test/project.js'

const names = '{ asValue, compose, createContainer }'
const prelude = (file) => `
${file.endsWith('.cjs') ? `const ${names} = { ...require('scopewire'), ...require('awilix') }` : "import { compose } from 'scopewire'\nimport { asValue, createContainer } from 'awilix'"}
const holding = (name) => createContainer().register({ [name]: asValue(1) })
`
const graph = (file, source, args = []) =>
  project({ [file]: prelude(file) + source }).run('graph', file, ...args)
const make = ['--export', 'make']

test.each([
  ['the only container', 'a.js', "export const port = 1, diContainer = holding('right')"],
  ['a promise of it', 'a.ts', "export const ready = Promise.resolve(holding('right'))"],
  ['it under two names', 'a.js', "export const one = holding('right'), two = one"],
  ['it in module.exports', 'a.cjs', "module.exports = { port: 1, container: holding('right') }"],
  ['it in a default object', 'a.ts', "export default { container: holding('right') }"],
  ['it beside its cradle', 'a.js', "export const di = holding('right')\nexport default di.cradle"],
  [
    'it beside a getter that throws',
    'a.cjs',
    "module.exports = { di: holding('right'), get key() { throw 1 } }",
  ],
  [
    'it beside a query and an endless promise',
    'a.js',
    "export const di = holding('right'), query = { then: () => process.exit(1) }, stopped = new Promise(() => {})",
  ],
  [
    'a root before a container',
    'a.js',
    "export const di = holding('wrong'), app = compose(holding('right'))",
  ],
  ['the named container', 'a.js', "export const root = holding('wrong'), make = holding('right')", make],
  ["a named function's result", 'a.ts', "export const make = async () => compose(holding('right'))", make],
  [
    'a container in that result',
    'a.js',
    "export const make = () => ({ port: 1, di: holding('right') })",
    make,
  ],
  [
    'the container that it fills',
    'a.js',
    'export const di = createContainer(), make = () => void di.register({ right: asValue(1) })',
    make,
  ],
  [
    'the container that it assigns',
    'a.ts',
    "export let di\nexport const make = () => { di = holding('right') }",
    make,
  ],
  [
    'a function that is module.exports',
    'a.cjs',
    "module.exports = () => holding('right')",
    ['--export', 'default'],
  ],
])('takes %s', async (_, file, source, args = []) => {
  expect(await graph(file, source, args)).toEqual({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/^right /),
  })
})

test.each([
  [
    "export const a = holding('a'), b = holding('b')",
    [],
    /several containers: a, b. Choose one with --export/,
  ],
  [
    'export function make() { process.exit(1) }',
    [],
    /If a function builds the root, name it: --export make\./,
  ],
  ['export const other = 1', make, /has no export 'make'. Its exports are: other\./],
  ['export const make = 1', make, /is not a root, an awilix container or a function/],
  ['export const make = () => {}', make, /returned no root/],
  ['export const make = (config) => config.port', make, /called without arguments.*reading 'port'/s],
])('refuses %s', async (source, args, message) => {
  expect(await graph('a.js', source, args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
