import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { repository } from './programs.js'

const pages = [
  'README.md',
  'examples/starter/README.md',
  'examples/order-api/README.md',
  ...readdirSync(join(repository, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'))

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '')

/** As GitHub makes them. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('every link in %s leads to a file and a heading that exist', (page) => {
  const here = join(repository, page)
  const broken = [...proseOf(here).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(here), file) : here
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
