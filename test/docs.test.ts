import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, it, vi } from 'vitest'
import { createDatabase, postgres } from '../packages/db/test/support/servers.js'
import { blocksOf } from './docs/blocks.js'
import { Programs, repository } from './docs/programs.js'

// Blocks import the built package, so run `tsc -b` first. For one page: DOCS_PAGE=recipes vitest run test/docs.test.ts
const only = process.env.DOCS_PAGE ?? ''

const pages = [
  ...readdirSync(repository).filter((name) => name === 'README.md'),
  ...readdirSync(join(repository, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && page.includes(only))
const blocksIn = (language?: RegExp) =>
  pages.flatMap((page) => blocksOf(page, readFileSync(join(repository, page), 'utf8'), language))
// The tutorial's blocks are the files of one project, which docs/tutorial.test.ts runs.
const blocks = blocksIn().filter(({ page }) => page !== 'docs/tutorial.md')
if (blocks.length === 0) throw new Error(`No page whose path contains '${only}' has a ts block.`)

vi.setConfig({ maxConcurrency: 3, testTimeout: 60_000 })

describe('code in the docs compiles and runs', () => {
  let programs: Programs
  beforeAll(async () => {
    programs = new Programs(blocks)
    for (const schema of blocksIn(/^prisma$/)) await programs.generate(schema)
    await programs.compile()
  }, 250_000)
  afterAll(() => programs.remove())

  for (const block of blocks) {
    const where = `${block.page}:${block.line}`
    if (!block.code.includes('process.env.DATABASE_URL')) {
      it.concurrent(where, () => programs.check(block))
      continue
    }
    // Such a block gets an empty database of its own. It runs under .ci/with-postgres.
    it.concurrent(`${where} compiles`, () => programs.checkCompiles(block))
    it.skipIf(!postgres.url).concurrent(`${where} runs on the PostgreSQL at TEST_DATABASE_URL`, async () => {
      const database = await createDatabase({ ...postgres, tables: [] })
      await programs.check(block, { env: { DATABASE_URL: database.url } }).finally(database.remove)
    })
  }
})
