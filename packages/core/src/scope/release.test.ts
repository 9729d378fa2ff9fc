import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { setImmediate as turn } from 'node:timers/promises'
import { asFunction, asValue } from 'awilix'
import { describe, expect, test } from 'vitest'
import { alias, compose, input, lazy, scoped, singleton, transient } from '../index.js'

function recorder() {
  const log = []
  const logged = (name) => ({ dispose: () => void log.push(name) })
  const disposable = (name) => ({ [Symbol.dispose]: () => log.push(name) })
  return { log, logged, disposable }
}

function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

const fails = (error) => () => {
  throw error
}

describe('order', () => {
  test('dependents go first, one at a time, transients included', async () => {
    const log = []
    const slowly = (name) => ({
      async dispose() {
        log.push(`${name} begins`)
        await turn()
        log.push(`${name} ends`)
      },
    })
    const root = compose({
      conn: scoped(async () => ({}), slowly('conn')),
      cursor: transient(({ conn }) => ({ conn }), slowly('cursor')),
      repo: scoped(({ cursor }) => ({ cursor }), slowly('repo')),
    })
    await root.run({}, ({ repo }) => repo)
    expect(log).toEqual(['repo', 'cursor', 'conn'].flatMap((name) => [`${name} begins`, `${name} ends`]))
  })

  test('also when a dependency was built after its consumer', async () => {
    const { log, logged } = recorder()
    const root = compose({
      conn: scoped(() => ({}), logged('conn')),
      shipper: lazy(scoped(({ conn }) => ({ conn }), logged('shipper'))),
      keeper: scoped((all) => ({ read: () => all.shipper.conn, all }), logged('keeper')),
      top: scoped(({ keeper }) => keeper.read, logged('top')),
    })
    await root.run({}, ({ top }) => top())
    expect(log).toEqual(['top', 'keeper', 'shipper', 'conn'])
  })

  test('a disposer can read a dependency that is still there, but not build one', async () => {
    const seen = []
    const dispose = ({ all }) => {
      seen.push(all.conn)
      seen.push(all.unused)
    }
    const root = compose({
      conn: scoped(() => 'conn'),
      unused: scoped(() => 'unused'),
      repo: scoped((all) => ({ all }), { needs: ['conn'], dispose }),
    })
    await expect(root.run({}, ({ repo }) => repo)).rejects.toMatchObject({
      errors: [{ code: 'SW_RELEASED' }],
    })
    expect(seen).toEqual(['conn'])
  })
})

describe('what is disposed', () => {
  test('by default, through the async dispose symbol or else the sync one', async () => {
    const { log, disposable } = recorder()
    const root = compose({
      sync: scoped(() => disposable('sync')),
      both: scoped(() => ({ ...disposable('wrong'), [Symbol.asyncDispose]: async () => log.push('async') })),
      given: scoped(() => disposable('wrong'), { dispose: () => log.push('given') }),
      never: scoped(() => disposable('wrong'), { dispose: false }),
    })
    await root.run({}, ({ sync, both, given, never }) => [sync, both, given, never])
    expect(log).toEqual(['given', 'async', 'sync'])
  })

  test('never a value, an input or what another registration made', async () => {
    const { log, disposable } = recorder()
    const root = compose({
      value: asValue(disposable('value')),
      socket: input(),
      plain: asFunction(() => disposable('plain')).scoped(),
      pool: singleton(() => ({ ...disposable('pool') })),
      conn: scoped(() => disposable('conn')),
      holder: scoped(({ conn }) => ({ conn })),
      same: alias('conn'),
      a: scoped(({ value }) => value),
      b: scoped(({ socket }) => socket),
      c: scoped(({ plain }) => plain),
      d: scoped(async ({ pool }) => pool),
      e: transient(({ holder }) => holder.conn),
    })
    await root.run({ socket: disposable('socket') }, ({ same, a, b, c, d, e }) => [same, a, b, c, d, e])
    expect(log).toEqual(['conn'])
    await root.close()
    expect(log).toEqual(['conn', 'pool'])
  })

  test('a pooled object, each time that a scope takes it', async () => {
    const { log, disposable } = recorder()
    const client = disposable('client')
    const root = compose({ client: scoped(() => client) })
    await root.run({}, ({ client }) => client)
    await root.run({}, ({ client }) => client)
    expect(log).toEqual(['client', 'client'])
  })

  test('a pooled object that goes to its next scope while its disposer is still returning', async () => {
    let uses = 0
    const returned = gate()
    const client = { [Symbol.asyncDispose]: () => (++uses === 1 ? returned.opened : undefined) }
    const root = compose({ client: scoped(() => client) })
    const [first, second] = [root.createScope(), root.createScope()]
    first.resolve('client')
    const releasing = first.dispose()
    second.resolve('client')
    returned.open()
    await Promise.all([releasing, second.dispose()])
    expect(uses).toBe(2)
  })

  test("a singleton's transient, with the root and not with the request that built it", async () => {
    const { log, logged } = recorder()
    const root = compose({
      part: transient(() => ({}), logged('part')),
      whole: singleton(({ part }) => ({ part })),
    })
    await root.run({}, ({ whole }) => whole)
    expect(log).toEqual([])
    await root.close()
    expect(log).toEqual(['part'])
  })

  test.each([
    ['a constructor', {}, fails(new Error('half-way')), ['conn']],
    ['an init', { init: fails(new Error('half-way')) }, () => ({}), ['repo', 'conn']],
    ['an async init', { init: () => Promise.reject(new Error('half-way')) }, () => ({}), ['repo', 'conn']],
  ])('what exists when %s throws', async (_, options, target, expected) => {
    const { log, logged } = recorder()
    const root = compose({
      conn: scoped(() => ({}), logged('conn')),
      repo: scoped(target, { ...options, ...logged('repo'), needs: ['conn'] }),
    })
    await expect(root.run({}, ({ repo }) => repo)).rejects.toThrow('half-way')
    expect(log).toEqual(expected)
  })

  test('what finishes after the release, at once, and only then its dependencies', async () => {
    const { log, logged } = recorder()
    const arrival = gate()
    const root = compose({
      other: scoped(() => ({}), logged('other')),
      tunnel: scoped(() => ({}), logged('tunnel')),
      conn: scoped(({ tunnel }) => arrival.opened.then(() => ({ tunnel })), logged('conn')),
      repo: scoped(({ other, conn }) => expect.fail(`built on ${other} and ${conn}`)),
    })
    const scope = root.createScope()
    const repo = scope.resolveAsync('repo')
    await scope.dispose()
    expect(log).toEqual(['other'])
    arrival.open()
    await expect(repo).rejects.toMatchObject({ code: 'SW_RELEASED' })
    await turn()
    expect([log, root.stats().openScopes]).toEqual([['other', 'conn', 'tunnel'], 0])
  })
})

describe('failing disposers', () => {
  const [first, second, own] = [new Error('first'), new Error('second'), new Error('own')]
  const failing = (log) =>
    compose({
      c: scoped(() => ({}), { dispose: () => log.push('c') }),
      b: scoped(({ c }) => ({ c }), { dispose: () => Promise.reject(second) }),
      a: scoped(({ b }) => ({ b }), { dispose: fails(first) }),
    })

  test('do not stop the others, and are all reported once', async () => {
    const log = []
    const scope = failing(log).createScope()
    scope.resolve('a')
    await expect(scope.dispose()).rejects.toMatchObject({
      code: 'SW_DISPOSE_FAILED',
      errors: [first, second],
    })
    await scope.dispose()
    expect(log).toEqual(['c'])
  })

  test("come after the work's own error", async () => {
    const error = await failing([])
      .run({}, ({ a }) => Promise.reject(a && own))
      .catch((caught) => caught)
    expect([error.errors, error.cause]).toEqual([[own, first, second], own])
    expect(error.message).toMatch(/^own/)
  })
})

describe('a scope', () => {
  test('is released once, and then gives nothing', async () => {
    const { log } = recorder()
    const dispose = () => turn().then(() => log.push('a'))
    const root = compose({
      one: singleton(() => ({})),
      value: asValue(1),
      a: scoped(() => ({}), { dispose }),
    })
    const scope = root.createScope()
    const { one, a } = scope.cradle
    expect([one, a]).toEqual([{}, {}])
    scope.dispose()
    await scope[Symbol.asyncDispose]()
    expect([log, root.stats()]).toEqual([['a'], { openScopes: 0, totalScopes: 1 }])
    for (const name of ['one', 'value', 'a'])
      expect(() => scope.resolve(name)).toThrow('its scope has been released')
    expect(() => scope.hold(Promise.resolve())).toThrow('has been released')
    expect(() => scope.createScope()).toThrow('has been released')
  })

  test('is kept by hold, also by a hold that the held work adds, but commits without waiting', async () => {
    const log = []
    const [first, second] = [gate(), gate()]
    const hooks = { commit: () => log.push('commit'), dispose: () => log.push('dispose') }
    const running = compose({ tx: scoped(() => ({}), hooks) }).run({}, ({ tx }, scope) => {
      scope.hold(first.opened).then(() => scope.hold(second.opened))
      return tx
    })
    first.open()
    await turn()
    expect(log).toEqual(['commit'])
    second.open()
    await running
    expect(log).toEqual(['commit', 'dispose'])
  })

  test('releases its nested scopes first, which have instances of their own and the same inputs', async () => {
    const log = []
    let count = 0
    const target = ({ user }) => ({ user, id: ++count })
    const root = compose({ user: input(), a: scoped(target, { dispose: ({ id }) => log.push(id) }) })
    const outer = root.createScope({ user: 'u' })
    const inner = outer.createScope()
    expect([inner.cradle.a, outer.cradle.a]).toEqual([
      { user: 'u', id: 1 },
      { user: 'u', id: 2 },
    ])
    await outer.dispose()
    expect([log, root.stats().openScopes]).toEqual([[1, 2], 0])
  })

  test('is announced on diagnostics channels', async () => {
    const events = []
    const listener = (message, name) => events.push([name, message])
    const names = ['open', 'commit', 'release'].map((step) => `scopewire:scope:${step}`)
    for (const name of names) subscribe(name, listener)
    const scope = await compose({}).run({}, (_, own) => own)
    for (const name of names) unsubscribe(name, listener)
    expect(events.map(([name, message]) => [name, message.scope === scope])).toEqual(
      names.map((name) => [name, true]),
    )
    expect(events[2][1]).toMatchObject({ outcome: 'success', errors: [] })
  })
})
