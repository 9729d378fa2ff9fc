import { readFileSync, rmSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { blocksOf } from '../docs/blocks.js'
import { messagesAbout, programFolder } from './compile.js'

// The program is compiled against the built package: run `tsc -b` first.
test("docs/errors.md quotes the compiler's messages as they are, with … for what it leaves out", async () => {
  const page = readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8')
  const { code } = blocksOf('docs/errors.md', page).find(({ code }) => code.includes('@ts-expect-error'))
  const quoted = [...code.matchAll(/@ts-expect-error (.*)/g)].map(([, message]) => message)
  const folder = programFolder()
  onTestFinished(() => rmSync(folder, { recursive: true }))

  const messages = await messagesAbout(folder, { 'page.ts': code.replaceAll('@ts-expect-error', '') })

  const asPattern = (text) => new RegExp(text.replace(/[.[\]{}]/g, '\\$&').replaceAll('…', '.*'))
  expect(messages['page.ts']).toEqual(quoted.map((text) => expect.stringMatching(asPattern(text))))
}, 180_000)
