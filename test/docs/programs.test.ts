import { afterAll, beforeAll, expect, it } from 'vitest'
import { Programs } from './programs.js'

const block = (code) => ({ page: 'docs/a.md', line: 10, code })
const blocks = {
  good: block("import { compose } from 'scopewire'\nawait compose({}).close()"),
  mistyped: block("\nconst count: number = 'one'"),
  needlessExpectation: block('// @ts-expect-error\nconst count = 1'),
  throws: block("\nthrow new Error('boom')"),
  staysOpen: block('setInterval(() => {}, 1000)'),
  neverSettles: block('await new Promise(() => {})'),
  augments: block('declare global { var added: number }\nglobalThis.added = 1'),
  leansOnAnother: block('globalThis.added = 2'),
}
const programs = new Programs(Object.values(blocks))
beforeAll(() => programs.compile(), 250_000)
afterAll(() => programs.remove())

it.each(['good', 'augments'])('passes a block beside broken ones: %s', async (name) => {
  await expect(programs.check(blocks[name])).resolves.toBeUndefined()
})

it.each([
  ['mistyped', /^docs\/a.md:10 does not compile:\ndocs\/a.md:12:7.*TS2322/],
  ['needlessExpectation', /does not compile:\n.*TS2578/],
  ['leansOnAnother', /does not compile/],
  ['throws', /^docs\/a.md:10 exited with 1:.*docs\/a.md:12.*boom/s],
  ['neverSettles', /never settles/],
])('fails a block with its page and line: %s', async (name, message) => {
  await expect(programs.check(blocks[name])).rejects.toThrow(message)
})

it('fails a block that does not end', async () => {
  await expect(programs.check(blocks.staysOpen, { timeoutMs: 300 })).rejects.toThrow(
    'docs/a.md:10 did not end within 300 ms',
  )
})
