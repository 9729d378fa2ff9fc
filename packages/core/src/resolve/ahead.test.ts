import { performance } from 'node:perf_hooks'
import { setImmediate as turn } from 'node:timers/promises'
import { asClass, asValue, createContainer } from 'awilix'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { alias, compose, input, scoped, singleton } from '../index.js'

class Accounts {
  constructor(deps) {
    this.deps = deps
  }
  list() {
    return 'list'
  }
  invite() {
    return this.deps.mailer
  }
}

const list = ({ accounts }) => accounts.list()
const invite = ({ accounts }) => accounts.invite()
const wire = (mailer, rest = {}) => compose({ accounts: scoped(Accounts), mailer, ...rest })
const lifetimes = Object.entries({ scoped, singleton })

afterEach(() => vi.restoreAllMocks())

describe.each(lifetimes)('a %s factory behind this.deps', (_, register) => {
  const connect = () => turn('ready')
  const from = (text) => new Function('connect', `return ${text}`)(connect)

  test.each([
    '() => connect()',
    '() => { const p = connect(); return p }',
    '() => { let p = {}; p = connect(); return p }',
    '() => { const { p } = { p: connect() }; return p }',
    '() => { const all = [connect()]; return all[0] }',
    '() => { let p; return (p ??= connect()) }',
    '() => { try { return connect() } catch { return null } }',
    '() => new globalThis.Promise((resolve) => resolve(connect()))',
    '((p) => () => p)(connect())',
    'connect.bind(null)',
  ])('is ready when it is written %s', async (text) => {
    expect(await wire(register(from(text))).run({}, invite)).toBe('ready')
  })

  test.each([
    ['() => ({ id: connect() })', {}],
    ['() => { const made = { id: connect() }; return made }', {}],
    ['() => { const made = new Set([connect()]); return made }', {}],
    ['() => connect()', { async: false }],
    ['() => { const made = connect(); return made }', { async: false, init: () => String() }],
  ])('is built only by a read when it is written %s, with %j', async (text, options) => {
    const create = vi.fn(() => 'made')
    const root = wire(register(new Function('connect', `return ${text}`)(create), options))
    await root.run({}, list)
    expect(create).not.toHaveBeenCalled()
    await root.run({}, invite)
    expect(create).toHaveBeenCalledOnce()
  })
})

describe.each(lifetimes)('while a %s service is down', (_, register) => {
  function wireMailer() {
    const server = { attempts: 0, answer: () => turn().then(() => expect.fail('down')), now: 0 }
    vi.spyOn(performance, 'now').mockImplementation(() => server.now)
    const connect = () => {
      server.attempts++
      return server.answer()
    }
    return { server, root: wire(register(connect)) }
  }

  test('work that does not read it waits for one attempt only', async () => {
    const { server, root } = wireMailer()
    for (let i = 0; i < 5; i++) expect(await root.run({}, list)).toBe('list')
    expect(server.attempts).toBe(1)
  })

  test('work that reads it gets its error, and succeeds as soon as it is back', async () => {
    const { server, root } = wireMailer()
    await root.run({}, list)
    for (const _ of [1, 2]) await expect(root.run({}, invite)).rejects.toThrow('down')
    await turn()
    server.answer = () => turn('ready')
    expect(await root.run({}, invite)).toBe('ready')
  })

  test('work that turns out to read it gets the last error, and waits from then on', async () => {
    const { server, root } = wireMailer()
    const serve = (invites) => root.run({}, ({ accounts }) => (invites ? accounts.invite() : 'list'))
    await serve(false)
    await expect(serve(true)).rejects.toThrow('down')
    await turn()
    server.answer = () => turn('ready')
    expect(await serve(true)).toBe('ready')
  })

  test('an attempt that nobody waits for finds that it is back', async () => {
    const { server, root } = wireMailer()
    const serve = (invites) => root.run({}, ({ accounts }) => (invites ? accounts.invite() : 'list'))
    await serve(false)
    let accept
    server.answer = () =>
      new Promise((resolve) => {
        accept = resolve
      })
    server.now = 1000
    expect([await serve(false), await serve(false), server.attempts]).toEqual(['list', 'list', 2])
    accept('ready')
    await turn()
    server.answer = () => turn('ready')
    expect(await serve(true)).toBe('ready')
  })

  test('a failure is as old as its last attempt, and one attempt runs at a time', async () => {
    const { server, root } = wireMailer()
    const attemptsAt = async (now) => {
      server.now = now
      await Promise.all([root.run({}, list), root.run({}, list)])
      await turn()
      return server.attempts
    }
    server.now = 50_000
    await root.run({}, list)
    expect([await attemptsAt(50_999), await attemptsAt(51_000)]).toEqual([1, 2])
    expect([await attemptsAt(51_999), await attemptsAt(52_000)]).toEqual([2, 3])
  })

  test('an old failure is forgotten', async () => {
    const { server, root } = wireMailer()
    const serve = (invites) => root.run({}, ({ accounts }) => (invites ? accounts.invite() : 'list'))
    await serve(false)
    Object.assign(server, { now: 10_000, answer: () => turn('ready') })
    expect(await serve(true)).toBe('ready')
  })

  test('work still waits while the request that met the failure may yet read it', async () => {
    const { server, root } = wireMailer()
    const serve = (before) => root.run({}, async ({ accounts }) => [await before(), accounts.invite()])
    let second
    await serve(async () => {
      server.answer = () => turn('ready')
      second = await serve(turn)
    }).catch(() => {})
    expect(second[1]).toBe('ready')
  })
})

test("one request's failure to build from its input does not fail the next request", async () => {
  const mailer = scoped(async ({ token }) => (token === 'good' ? 'ready' : expect.fail('bad token')))
  const root = wire(mailer, { token: input() })
  const serve = (token) => root.run({ token }, ({ accounts }) => token === 'good' && accounts.invite())
  expect([await serve('bad'), await serve('good')]).toEqual([false, 'ready'])
})

test("a scope's own registration takes the place of one that would be built ahead", async () => {
  const connect = vi.fn()
  const scope = wire(scoped(async () => connect())).createScope()
  scope.register({ mailer: asValue('fake') })
  expect((await scope.resolveAsync('accounts')).invite()).toBe('fake')
  expect(connect).not.toHaveBeenCalled()
})

test('a service that only came too late for one scope is not taken to be down', async () => {
  const root = wire(scoped(async () => turn('ready')))
  const scope = root.createScope()
  const late = scope.resolveAsync('accounts')
  await scope.dispose()
  await expect(late).rejects.toMatchObject({ code: 'SW_RELEASED' })
  expect((await root.createScope().resolveAsync('accounts')).invite()).toBe('ready')
})

describe.each(lifetimes)('a %s factory that runs work with its own consumer', (_, register) => {
  test.each([
    ['at once', (root) => root.run({}, list)],
    ['after a wait', (root) => turn().then(() => root.run({}, list))],
    ['through createScope', (root) => turn().then(() => root.createScope().resolveAsync('accounts'))],
  ])('is not built ahead inside itself, %s', async (_, work) => {
    let calls = 0
    const create = ({ slow }) => (++calls > 20 ? 'endless' : work(root).then(() => slow))
    const root = wire(register(create), { slow: register(() => turn('ready')) })
    expect(await root.run({}, ({ slow, accounts }) => slow && accounts.invite())).toBe('ready')
    expect(calls).toBe(1)
  })
})

test('a factory that only sometimes runs work with its own consumer ends too', async () => {
  let calls = 0
  const create = async () => {
    await turn()
    if (++calls > 1 && calls < 20) await root.run({}, list)
    return 'ready'
  }
  const root = wire(scoped(create))
  expect([await root.run({}, invite), await root.run({}, invite)]).toEqual(['ready', 'ready'])
  expect(calls).toBe(3)
})

test('concurrent work is not taken for recursion', async () => {
  const root = wire(scoped(() => turn('ready')))
  expect(await Promise.all([1, 2, 3].map(() => root.run({}, invite)))).toEqual(['ready', 'ready', 'ready'])
})

describe('after the release, this.deps', () => {
  const afterwards = (root) => root.run({ mailer: 'ready' }, ({ accounts }) => accounts)

  test.each([
    ['a singleton that is built', singleton(() => 'ready', { eager: true })],
    ['a singleton that is not built yet', singleton(() => 'ready')],
    ['a value', asValue('ready')],
    ['an alias of a singleton', alias('other')],
    ['an input', input()],
  ])('gives %s', async (_, mailer) => {
    expect((await afterwards(wire(mailer, { other: singleton(() => 'ready') }))).invite()).toBe('ready')
  })

  test("gives a singleton of an awilix container to that container's class", async () => {
    const container = createContainer().register({
      accounts: asClass(Accounts).scoped(),
      mailer: asClass(Set).singleton().classic(),
    })
    expect((await afterwards(compose(container))).invite()).toBe(container.resolve('mailer'))
  })

  test.each(lifetimes)('of a %s gives a singleton even after close', async (_, register) => {
    const mailer = singleton(() => 'ready', { eager: true, dispose() {} })
    const root = wire(mailer, { accounts: register(Accounts) })
    const accounts = await afterwards(root)
    await root.close()
    expect(accounts.invite()).toBe('ready')
  })

  test('refuses a scoped service', async () => {
    const accounts = await afterwards(wire(scoped(() => 'ready')))
    expect(() => accounts.invite()).toThrow(expect.objectContaining({ code: 'SW_RELEASED' }))
  })
})
