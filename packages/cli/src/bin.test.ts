import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import manifest from '../../../package.json'
import { bin, project, rootOf } from '../test/project.js'

const sound = rootOf('{ db: singleton(() => 1), orders: scoped(({ db }) => db) }')
const broken = rootOf(
  '{ tx: scoped(() => 1), cache: singleton(({ tx }) => tx), orders: scoped(({ cach }) => cach) }',
)

describe('usage', () => {
  test('--help and --version', async () => {
    const { run } = project()
    expect(await run('graph', '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('--focus'),
    })
    expect(await run('--version')).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' })
  })

  test.each([
    ['', 'No command given'],
    ['chek root.js', "Unknown command 'chek'"],
    ['check', 'No file given'],
    ['check root.js other.js', "Unexpected argument 'other.js'"],
    ['check root.js --jsno', "Unknown option '--jsno'"],
    ['check root.js --focus db', '--focus is an option of graph'],
    ['check root.js --timeout soon', "not 'soon'"],
    ['graph root.js --format png', "Unknown format 'png'"],
    ['graph root.js -o graph.png', "Cannot write a '.png' file"],
    ['graph root.js --format', 'argument missing'],
    ['check nowhere.ts', "Cannot find the file 'nowhere.ts'"],
    ['check .', 'is a directory'],
    ['graph root.js --focus order', "'order', which is not registered. Similar names: orders."],
    ['graph root.js --hide db,order', "Cannot hide 'order', which is not registered. Similar names: orders."],
    ['graph root.js --hide db --focus db', "'db', which --hide leaves out"],
    ['graph root.js --strict', '--strict is an option of check'],
    ['graph root.js -o nowhere/graph.svg', "Cannot write 'nowhere/graph.svg'"],
    ['graph root.js -o ./root.js', 'it is the module itself'],
  ])('scopewire %s', async (line, message) => {
    const result = await project({ 'root.js': sound }).run(...line.split(' ').filter(Boolean))
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
    expect(result.stderr).not.toContain('    at ')
  })
})

describe('check', () => {
  test('passes a sound root, and builds nothing', async () => {
    const { run } = project({
      'root.js': rootOf('{ db: singleton(() => process.exit(9), { eager: true }) }'),
    })
    expect(await run('check', 'root.js')).toEqual({ code: 0, stdout: '0 errors, 0 warnings\n', stderr: '' })
  })

  test('lists every error and exits with 1', async () => {
    const { code, stdout } = await project({ 'root.js': broken }).run('check', 'root.js')
    expect(code).toBe(1)
    expect(stdout).toContain('error SW_MISSING: orders -> cach\n')
    expect(stdout).toContain("Did you mean 'cache'?")
    expect(stdout).toContain('error SW_CAPTIVE: cache -> tx\n')
    expect(stdout).toMatch(/2 errors, 0 warnings\n$/)
  })

  test('--json is valid however the module writes to stdout', async () => {
    const noise = `import { writeSync } from 'node:fs'
      console.log('one'); writeSync(1, 'two\\n'); process.send?.('ready'); process.on('exit', () => console.log('three'))`
    const { code, stdout, stderr } = await project({ 'root.js': broken + noise }).run(
      'check',
      'root.js',
      '--json',
    )
    expect(code).toBe(1)
    expect(JSON.parse(stdout).errors.map((fault) => fault.code)).toEqual(['SW_MISSING', 'SW_CAPTIVE'])
    expect(stderr).toBe('one\ntwo\nthree\n')
  })

  test('reports the faults of a module that starts its own root', async () => {
    const { code, stdout } = await project({ 'root.js': `${broken}await root.start()` }).run(
      'check',
      'root.js',
    )
    expect([code, stdout]).toEqual([1, expect.stringContaining('2 errors')])
  })

  test.each([[[]], [['--trial']]])(
    '--strict makes errors of broken wiring, not of advice %j',
    async (flags) => {
      const source = rootOf(
        '{ db: singleton(() => 1), orders: scoped(({ db }) => db, { with: { bd: asValue(2) } }) }',
      ).concat('.withChecks({ maxDependencies: 0 })')
      const { run } = project({ 'root.js': source })
      const check = async (...more) => {
        const { code, stdout } = await run('check', 'root.js', '--json', ...flags, ...more)
        const { errors, warnings } = JSON.parse(stdout)
        return [code, errors.map((fault) => fault.code), warnings.map((fault) => fault.code).sort()]
      }
      expect(await check()).toEqual([0, [], ['SW_OVER_INJECTION', 'SW_UNUSED_WITH']])
      expect(await check('--strict')).toEqual([1, ['SW_UNUSED_WITH'], ['SW_OVER_INJECTION']])
    },
  )

  test.each([
    ['root', rootOf('{}')],
    ['container', "import { createContainer } from 'awilix'\nexport default createContainer()"],
  ])('does not call an empty %s clean', async (_title, source) => {
    const { run } = project({ 'root.js': source })
    expect(await run('check', 'root.js')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^warning SW_EMPTY_ROOT\n.*0 errors, 1 warning\n$/s),
    })
    expect(await run('check', 'root.js', '--strict', '--trial')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^error SW_EMPTY_ROOT\n/),
    })
  })

  test('--trial finds what a warning could only suspect', async () => {
    const { run } = project({ 'root.js': rootOf('{ legacy: asFunction((cradle) => cradle.gone) }') })
    expect(await run('check', 'root.js')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('warning SW_UNVERIFIED'),
    })
    expect(await run('check', 'root.js', '--trial')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('gone'),
    })
  })

  test('--trial uses trialInputs and disposes what it built', async () => {
    const source = rootOf(
      `{ user: input(), greeting: scoped(({ user }) => console.log(user)),
         pool: singleton(() => ({}), { dispose: () => console.log('closed') }) }`,
      "export const trialInputs = { user: 'a user' }",
    )
    expect(await project({ 'root.js': source }).run('check', 'root.js', '--trial')).toMatchObject({
      code: 0,
      stderr: 'a user\nclosed\n',
    })
  })
})

describe('output', () => {
  const large = rootOf(
    "Object.fromEntries(Array.from({ length: 5000 }, (_, i) => ['s' + i, scoped(() => i)]))",
  )

  test('-o takes the format from the extension, unless one is given', async () => {
    const { run, cwd } = project({ 'root.js': sound })
    expect(await run('graph', 'root.js', '-o', 'a.svg')).toEqual({ code: 0, stdout: '', stderr: '' })
    await run('graph', 'root.js', '-o', 'b.svg', '--format', 'dot')
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toMatch(/^<svg /)
    expect(readFileSync(join(cwd, 'b.svg'), 'utf8')).toMatch(/^digraph /)
  })

  test('far more than a pipe holds arrives whole', async () => {
    const { stdout } = await project({ 'root.js': large }).run('graph', 'root.js', '--format', 'json')
    expect(JSON.parse(stdout).nodes).toHaveLength(5000)
  })

  test('a reader that leaves early is no error', async () => {
    const { cwd } = project({ 'root.js': large })
    const child = spawn(process.execPath, [bin, 'graph', 'root.js', '--format', 'json'], { cwd })
    child.stdout.once('data', () => child.stdout.destroy())
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')])
    expect([code, stderr]).toEqual([0, ''])
  })
})
