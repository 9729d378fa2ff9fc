// Follows each example's README: copy it out of the repository, point `scopewire` at a tarball, and run it with npm.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { env, run, Workshop } from './workshop.js'

const workshop = new Workshop()
beforeAll(() => workshop.prepare())
afterAll(() => workshop.remove())

async function copyOut(example) {
  const project = join(workshop.folder, example)
  cpSync(join(workshop.source, 'examples', example), project, { recursive: true })
  await run(project, 'npm', 'pkg', 'set', `dependencies.scopewire=file:${workshop.tarball}`)
  await run(project, 'npm', 'install', '--prefer-offline')
  return project
}

/** Starts a service in a process group of its own, as a terminal does, and waits for the address that it logs. */
async function start(cwd, [command, ...args], settings = {}) {
  const child = spawn(command, args, { cwd, env: { ...env, PORT: '0', ...settings }, detached: true })
  let output = ''
  let running = true
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  // The pipes close only when the service itself has ended, however early npm does.
  const ended = once(child, 'close').then(([code]) => {
    running = false
    return { code, output }
  })
  const signal = (name) => {
    if (running) process.kill(-child.pid, name)
    return ended
  }
  onTestFinished(async () => void (await signal('SIGKILL')))

  const address = () => output.match(/(http:\/\/127\.0\.0\.1:\d+)"/)?.[1]
  await vi.waitUntil(() => address() || !running, { timeout: 120_000 })
  if (!running) throw new Error(`The service did not start:\n${output}`)

  async function send(path, { token, body }) {
    const response = await fetch(address() + path, {
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify(body),
    })
    return { status: response.status, body: await response.json() }
  }
  return { send, signal }
}

describe('the starter, copied out', () => {
  let project: string
  beforeAll(async () => {
    project = await copyOut('starter')
  })

  test('passes `npm test`', async () => {
    expect(await run(project, 'npm', 'test', '--', '--no-color')).toMatch(/Tests +\d+ passed \(/)
  })

  test('passes `npm run check`', async () => {
    expect(await run(project, 'npm', 'run', 'check')).toContain('0 errors, 0 warnings')
  })

  test('has a migration for all that its schemas say', async () => {
    const before = readdirSync(join(project, 'migrations'))
    expect(await run(project, 'npm', 'run', 'generate')).toContain('No schema changes')
    expect(readdirSync(join(project, 'migrations'))).toEqual(before)
  })

  const server = process.env.TEST_DATABASE_URL
  test.each([
    ['PGlite', {}],
    ...(server ? [['PostgreSQL', { DATABASE_URL: server, JWT_SECRET: 's'.repeat(32) }]] : []),
  ])('serves on %s with `npm start`, and keeps a note through a restart', async (_database, settings) => {
    const user = { email: `${crypto.randomUUID()}@example.com`, password: 'a long password' }
    const first = await start(project, ['npm', 'start'], settings)
    const { token } = (await first.send('/sign-up', { body: user })).body
    expect((await first.send('/notes', { body: { text: 'Buy tea' } })).status).toBe(401)
    const note = await first.send('/notes', { token, body: { text: 'Buy tea' } })
    expect(note).toMatchObject({ status: 201, body: { text: 'Buy tea' } })
    expect((await first.signal('SIGINT')).output).toContain('"subject":"Welcome"')

    const second = await start(project, ['node', 'start.js'], settings)
    const signedIn = await second.send('/sign-in', { body: user })
    expect((await second.send('/notes', signedIn.body)).body).toEqual([note.body])
    expect((await second.signal('SIGTERM')).code).toBe(0)
  })

  test('refuses a second process on its PGlite folder, but not one after a crash', async () => {
    const first = await start(project, ['npm', 'start'])
    await expect(start(project, ['npm', 'start'])).rejects.toThrow('.data is in use by another process')
    const user = { email: 'crash@example.com', password: 'a long password' }
    await first.send('/sign-up', { body: user })
    await first.signal('SIGKILL')

    const next = await start(project, ['npm', 'start'])
    expect((await next.send('/sign-in', { body: user })).status).toBe(200)
  })
})

describe('the order API, copied out', () => {
  let project: string
  beforeAll(async () => {
    project = await copyOut('order-api')
  })

  test.each(['fastify', 'express'])('takes an order on %s with `npm start`', async (FRAMEWORK) => {
    const service = await start(project, ['npm', 'start'], { FRAMEWORK })
    const body = { lines: [{ sku: 'COFFEE', quantity: 2 }], currency: 'EUR', payment: 'invoice' }
    expect(await service.send('/orders', { token: 'demo-1', body })).toMatchObject({
      status: 201,
      body: { total: 3798 },
    })
    await service.signal('SIGINT')
  })

  test('passes `npm test`', { timeout: 900_000 }, async () => {
    expect(await run(project, 'npm', 'test', '--', '--no-color')).toMatch(/Tests +\d+ passed/)
  })
})
