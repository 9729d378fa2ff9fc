import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { generatePrisma, itemSchema } from '../../packages/db/test/support/prisma.js'
import { compile } from './compile.js'
import { allExamples, examplesIn } from './doc-examples.js'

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

describe('the examples in doc comments compile', () => {
  let errors
  beforeAll(async () => {
    mkdirSync(join(import.meta.dirname, '.tmp'), { recursive: true })
    const folder = mkdtempSync(join(import.meta.dirname, '.tmp', 'examples-'))
    try {
      if (examples.some(({ code }) => code?.includes('./generated/client.js'))) {
        await generatePrisma(folder, itemSchema('postgresql'))
      }
      for (const { program, code = '' } of examples) writeFileSync(join(folder, program), code)
      const project = {
        extends: '../../tsconfig.json',
        compilerOptions: { rootDir: '.', noEmit: true, declaration: false, emitDeclarationOnly: false },
        include: ['example-*.ts'],
      }
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project))
      errors = (await compile('../../node_modules/typescript/bin/tsc', join(folder, 'tsconfig.json'))).errors
    } finally {
      rmSync(folder, { recursive: true })
    }
  }, 180_000)

  const isIn = (error, program) => error.file?.endsWith(`/${program}`)

  test.each(examples.map((example) => [`${example.file}:${example.line}`, example]))('%s', (_, example) => {
    expect(example.code, 'A block fenced with ```ts must start on the line after @example').toBeDefined()
    expect(errors.filter((error) => isIn(error, example.program)).map(({ message }) => message)).toEqual([])
  })

  test('the compiler reports nothing else', () => {
    expect(errors.filter((error) => !examples.some(({ program }) => isIn(error, program)))).toEqual([])
  })
})
