import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript5'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { generatePrisma, itemSchema } from '../../packages/db/test/support/prisma.js'
import { messagesAbout, programFolder } from './compile.js'
import { allExamples, examplesIn, repository } from './doc-examples.js'

// The examples import the built package, as a user's code would: run `tsc -b` first.
const examples = allExamples().map((example, index) => ({ ...example, program: `example-${index}.ts` }))

test('an example is found with its line, and so is one that has no block of code', () => {
  const comments = [
    '/**',
    ' * @example',
    ' * ```ts',
    ' * a(',
    ' *   1)',
    ' * ```',
    ' */',
    '/** @example b() */',
  ]
  expect(examplesIn(comments.join('\n'))).toEqual([
    { line: 2, code: 'a(\n  1)' },
    { line: 8, code: undefined },
  ])
  expect(examples.map(({ file }) => file)).toContain('packages/fastify/src/index.ts')
})

test('every function that the package exports has an example', () => {
  const { exports } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  const paths = Object.values(exports).flatMap((entry) =>
    entry.default ? [join(repository, entry.default.replace(/js$/, 'd.ts'))] : [],
  )
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const functions = paths
    .flatMap((path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .filter(
      (symbol) => symbol.valueDeclaration && checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0,
    )
    // `scopewire/awilix` passes on awilix's own.
    .filter((symbol) => !symbol.valueDeclaration.getSourceFile().fileName.includes('node_modules'))
  const hasExample = (symbol) => symbol.getJsDocTags().some(({ name }) => name === 'example')

  expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(['compose', 'transaction']))
  expect(functions.filter((symbol) => !hasExample(symbol)).map(({ name }) => name)).toEqual([])
})

describe('the examples in doc comments compile', () => {
  const folder = programFolder()
  let messages
  beforeAll(async () => {
    if (examples.some(({ code }) => code?.includes('./generated/client.js'))) {
      await generatePrisma(folder, itemSchema('postgresql'))
    }
    const programs = Object.fromEntries(examples.map(({ program, code = '' }) => [program, code]))
    messages = await messagesAbout(folder, programs)
  }, 180_000)
  afterAll(() => rmSync(folder, { recursive: true }))

  test.each(examples.map((example) => [`${example.file}:${example.line}`, example]))('%s', (_, example) => {
    expect(example.code, 'A block fenced with ```ts must start on the line after @example').toBeDefined()
    expect(messages[example.program]).toEqual([])
  })
})
