import { beforeAll, describe, expect, test } from 'vitest'
import { compilersToTest } from '../support/compilers.js'
import { compile, wrongPrograms } from './compile.js'

// The programs import the built package, as a user's would: run `tsc -b` first.
const typescript7 = '../../node_modules/typescript/bin/tsc'
const typescript5 = '../node_modules/typescript5/bin/tsc'

describe.each(
  compilersToTest([
    ['TypeScript 7', typescript7, 'tsconfig.json'],
    ['TypeScript 5.9', typescript5, 'tsconfig.json'],
    ['awilix 12, Express 4 and exact optional properties', typescript7, 'tsconfig.oldest.json'],
  ]),
)('%s', (_, compiler, project) => {
  let result
  beforeAll(async () => {
    result = await compile(compiler, project)
  }, 180_000)

  test('the right programs compile, with the types that they assert', () => {
    expect(result.errors.filter(({ file }) => !file?.startsWith('wrong/'))).toEqual([])
  })

  test.each(wrongPrograms())('$file fails on the marked lines, in words', ({ file, expected }) => {
    expect(expected).not.toEqual([])
    expect(result.errors.filter((error) => error.file === file)).toEqual(
      expected.map(({ line, words }) => ({ file, line, message: expect.stringContaining(words) })),
    )
  })

  test('what a user exports is declared through the public entries alone', () => {
    const imported = [...result.declarations.values()].flatMap((text) =>
      [...text.matchAll(/import\("(.+?)"/g)].map(([, specifier]) => specifier),
    )
    expect(imported).toContain('scopewire')
    expect(imported.filter((specifier) => specifier.includes('packages/'))).toEqual([])
  })

  // Express's own types are full of `any`, and so is whatever mentions its request.
  test('no inferred type contains `any`', () => {
    const checked = [...result.declarations].filter(([name]) => !/express|switching/.test(name))
    expect(checked.map(([name]) => name)).toContain('right/patterns.d.ts')
    const lines = checked.flatMap(([name, text]) => text.split('\n').map((line) => `${name}: ${line.trim()}`))
    expect(lines.filter((line) => /\bany\b/.test(line.replace(/\/[/*].*/, '')))).toEqual([])
  })
})

// The other programs import @fastify/websocket, whose overloads make the compiler read a schema sooner.
test.each(
  compilersToTest([
    ['TypeScript 7', typescript7],
    ['TypeScript 5.9', typescript5],
  ]),
)(
  '%s: an inline schema types its handler in an app with no plugin',
  async (_, compiler) => {
    const { errors, declarations } = await compile(compiler, 'tsconfig.schemas.json')
    expect([...declarations.keys()]).toContain('right/fastify-schemas.d.ts')
    expect(errors).toEqual([])
  },
  180_000,
)
