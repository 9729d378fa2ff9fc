import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, it, vi } from 'vitest'
import { blocksOf } from './docs/blocks.js'
import { Programs, repository } from './docs/programs.js'

// Blocks import the built package, so run `tsc -b` first. For one page: DOCS_PAGE=recipes vitest run test/docs.test.ts
const only = process.env.DOCS_PAGE ?? ''

const blocks = [
  ...readdirSync(repository).filter((name) => name === 'README.md'),
  ...readdirSync(join(repository, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md') && page.includes(only))
  .flatMap((page) => blocksOf(page, readFileSync(join(repository, page), 'utf8')))
if (blocks.length === 0) throw new Error(`No page whose path contains '${only}' has a ts block.`)

vi.setConfig({ maxConcurrency: 3, testTimeout: 60_000 })

describe('code in the docs compiles and runs', () => {
  let programs: Programs
  beforeAll(() => {
    programs = new Programs(blocks)
    return programs.compile()
  }, 250_000)
  afterAll(() => programs.remove())

  for (const block of blocks) it.concurrent(`${block.page}:${block.line}`, () => programs.check(block))
})
