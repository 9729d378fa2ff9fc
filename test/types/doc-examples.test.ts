import { rmSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { generatePrisma, itemSchema } from '../../packages/db/test/support/prisma.js'
import { messagesAbout, programFolder } from './compile.js'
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
