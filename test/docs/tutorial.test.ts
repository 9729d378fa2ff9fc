import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { blocksOf } from './blocks.js'
import { QUICK_PGLITE, repository } from './programs.js'

const page = readFileSync(join(repository, 'docs/tutorial.md'), 'utf8')
const starter = join(repository, 'examples/starter')
// As the page says: Node 24 runs the files as they are, and Node 20 with tsx.
const loader = process.features.typescript
  ? []
  : ['--import', createRequire(join(starter, 'start.js')).resolve('tsx')]

mkdirSync(join(repository, 'test/.tmp'), { recursive: true })
const folder = mkdtempSync(join(repository, 'test/.tmp/tutorial-'))
afterAll(() => rmSync(folder, { recursive: true }))

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), text)
}

// A file's Express form follows its Fastify form, and replaces it.
for (const { code } of blocksOf('docs/tutorial.md', page)) {
  const [, path, isExpress] = /^\/\/ (\S+\.ts)(, on Express)?\n/.exec(code)
  if (!isExpress) write(`fastify/${path}`, code)
  write(`express/${path}`, code)
}

const run = (command, ...args) =>
  promisify(execFile)(process.execPath, [join(repository, command), ...args], { cwd: folder })

test('the tutorial has at most 1,500 words', () => {
  expect(page.split(/\s+/).length).toBeLessThanOrEqual(1500)
})

test("its files compile with the starter's options", async () => {
  write('tsconfig.json', JSON.stringify({ extends: join(starter, 'tsconfig.json'), include: ['.'] }))
  const { stdout } = await run('node_modules/typescript/bin/tsc').catch((error) => error)
  expect(stdout).toBe('')
}, 120_000)

test('its own test passes', async () => {
  write('vitest.config.js', `export default { test: { execArgv: ${JSON.stringify(QUICK_PGLITE)} } }`)
  const { stdout } = await run('node_modules/vitest/vitest.mjs', 'run', '--no-color', 'fastify/')
  expect(stdout).toMatch(/Tests +1 passed/)
}, 120_000)

test('the mistake that it suggests is reported', async () => {
  for (const path of ['database.ts', 'root.ts', 'accounts/module.ts', 'notes/module.ts']) {
    const code = readFileSync(join(folder, 'fastify/src', path), 'utf8')
    write(`.mistake/${path}`, code.replace('scoped(Notes)', 'singleton(Notes)'))
  }
  const { stdout } = await run('packages/cli/dist/bin.js', 'check', '.mistake/root.ts').catch(
    (error) => error,
  )
  expect(stdout).toMatch(/SW_CAPTIVE: notes -> tx.*SW_CAPTIVE: notes -> userId/s)
}, 120_000)

test.each(['fastify', 'express'])(
  'on %s, each user signs up and sees their own notes',
  async (framework) => {
    const child = spawn(process.execPath, [...QUICK_PGLITE, ...loader, 'src/main.ts'], {
      cwd: join(folder, framework),
      env: { ...process.env, PORT: '0', NODE_ENV: 'test' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    onTestFinished(() => child.kill('SIGKILL'))
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
    const { value: url } = await lines.next()
    const send = (path, token, body) =>
      fetch(url + path, {
        method: body ? 'POST' : 'GET',
        body: JSON.stringify(body),
        headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      })
    const signUp = async (email) => (await (await send('/sign-up', '', { email })).json()).token

    const [first, second] = [await signUp('first@example.com'), await signUp('second@example.com')]
    expect((await lines.next()).value).toBe('Welcome, first@example.com')
    expect(await signUp('first@example.com')).toBeUndefined()
    expect((await send('/notes', first, { text: 'Buy tea' })).status).toBe(201)
    expect((await send('/notes', first, {})).status).toBe(400)
    expect(await (await send('/notes', first)).json()).toMatchObject([{ text: 'Buy tea' }])
    expect(await (await send('/notes', second)).json()).toEqual([])
    expect((await send('/notes', 'nonsense')).status).toBe(401)

    child.kill('SIGTERM')
    expect(await once(child, 'exit')).toEqual([0, null])
  },
  120_000,
)
