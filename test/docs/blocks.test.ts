import { expect, it } from 'vitest'
import { blocksOf } from './blocks.js'

const page = (...lines) => blocksOf('a.md', lines.join('\n'))

it('finds TypeScript blocks, indented or titled, with their lines', () => {
  expect(page('# A', '```ts', 'one', '```', '- item', '  ```typescript title', '  two', '  ```')).toEqual([
    { page: 'a.md', line: 2, code: 'one' },
    { page: 'a.md', line: 6, code: '  two' },
  ])
})

it('skips other languages, and fences quoted inside them', () => {
  expect(page('```text', 'one', '```', '````md', '```ts', 'two', '```', '````')).toEqual([])
})

it('refuses a block that is never closed', () => {
  expect(() => page('', '```ts', 'one')).toThrow('a.md:2')
})
