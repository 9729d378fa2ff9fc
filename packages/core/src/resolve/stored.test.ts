import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { compose, input, lazy, owned, scoped, singleton, transient } from '../index.js'

class Repo {
  constructor(deps) {
    this.deps = deps
  }
  read() {
    return this.deps.source
  }
}

const read = (module, inputs = {}) =>
  compose({ repo: scoped(Repo), ...module }).run(inputs, ({ repo }) => repo.read())

describe('a name that is read from a stored object', () => {
  test.each([
    ['an async function', scoped(async () => 'ready')],
    ['a function that gives a promise', scoped(() => turn('ready'))],
    ['an async transient', transient(async () => 'ready')],
    ['a singleton with an init that gives a promise', singleton(() => 'ready', { init: () => turn() })],
    ['behind another service', scoped(({ below }) => below)],
    ['behind a singleton and its transient', singleton(({ step }) => step)],
  ])('is ready on the first request if it is %s', async (_, source) => {
    const rest = { below: scoped(() => turn('ready')), step: transient(async () => 'ready') }
    expect(await read({ source, ...rest })).toBe('ready')
  })

  test('is ready if it is an async input, or behind lazy', async () => {
    expect(await read({ source: input() }, { source: turn('ready') })).toBe('ready')
    expect(await read({ repo: lazy(scoped(Repo)), source: scoped(() => turn('ready')) })).toBe('ready')
  })

  test.each([
    ['throws', scoped(() => expect.fail('down'))],
    ['rejects', scoped(async () => expect.fail('down'))],
    ['is an input that was not given', input()],
  ])('does not stop a consumer that never reads it, if it %s', async (_, source) => {
    expect(await compose({ repo: scoped(Repo), source }).run({}, ({ repo }) => repo)).toBeInstanceOf(Repo)
  })

  test('is not built unless it is read, or may be async', async () => {
    let built = 0
    await compose({ repo: scoped(Repo), source: scoped(() => ({ id: ++built })) }).run({}, ({ repo }) => repo)
    expect(built).toBe(0)
  })

  test('does not make a synchronous resolve wait', () => {
    const scope = compose({ repo: scoped(Repo), source: scoped(async () => 1) }).createScope()
    expect(scope.resolve('repo')).toBeInstanceOf(Repo)
  })

  test('may lead back to its consumer', async () => {
    const source = scoped(({ repo, slow }) => ({ repo, slow }))
    expect(await read({ source, slow: scoped(async () => 'ready') })).toMatchObject({ slow: 'ready' })
  })
})

test('a factory that uses its consumer in an owned scope is not built again there', async () => {
  let built = 0
  const source = scoped(async ({ withRepo }) => {
    await turn()
    return ++built > 5 ? 'endless' : withRepo(() => 'ready')
  })
  expect([await read({ source, withRepo: owned('repo') }), built]).toEqual(['ready', 1])
})

test.each([
  ['directly', {}],
  ['behind another service', { source: scoped(({ inner }) => inner) }],
])('an init may read a service that waits only for its own stored object, %s', async (_, module) => {
  const inner = scoped(
    class {
      constructor(deps) {
        this.deps = deps
      }
      read() {
        return this.deps.slow
      }
    },
  )
  const repo = scoped(Repo, { init: (it) => void it.read() })
  const root = compose({ repo, inner, source: inner, slow: scoped(async () => 'ready'), ...module })
  expect(await root.run({}, ({ repo, source }) => repo && source.read())).toBe('ready')
})

test('async inits that wait for each other fail the start, and stop trying', async () => {
  let built = 0
  class Source extends Repo {
    read() {
      return this.deps.user
    }
  }
  const init = async (it) => {
    await turn()
    if (++built < 50) it.read()
  }
  const user = singleton(({ repo }) => ({ repo }))
  const root = compose({ repo: singleton(Repo, { init }), source: singleton(Source, { init }), user })
  await expect(root.start()).rejects.toMatchObject({ code: 'SW_PENDING' })
  expect(built).toBeLessThan(10)
})

describe('a stored dependency that fails while it is built ahead', () => {
  const down = new Error('down')
  const failing = async () => turn().then(() => Promise.reject(down))

  test.each([
    ['a service', { source: scoped(failing) }],
    ['a transient', { source: transient(failing) }],
    ['a service behind another', { source: scoped(({ below }) => below), below: scoped(failing) }],
  ])('gives the read its own error, if it is %s', async (_, module) => {
    await expect(read(module)).rejects.toBe(down)
  })

  test('gives the read the error of an input', async () => {
    await expect(read({ source: input() }, { source: failing() })).rejects.toBe(down)
  })

  test('is built again by the read, so that a singleton recovers', async () => {
    let attempts = 0
    const source = singleton(() => (++attempts > 1 ? Promise.resolve('ready') : failing()))
    const root = compose({ repo: singleton(Repo), source })
    const ask = () => root.run({}, ({ repo }) => repo.read())
    await expect(ask()).rejects.toBe(down)
    await turn()
    expect(await ask()).toBe('ready')
  })
})

describe.each([
  ['scoped', scoped],
  ['singleton', singleton],
])('a cycle of %s services through stored objects', (_, register) => {
  class Source {
    constructor(deps) {
      this.deps = deps
    }
    async warm() {
      await turn()
      this.seen = this.deps.repo
    }
  }

  const isWhole = (repo) => repo.read().seen === repo

  test.each([
    ['that consumer', ({ repo }) => isWhole(repo)],
    ['both', ({ repo, source }) => source && isWhole(repo)],
  ])('lets an async init read its consumer, where the work asks for %s', async (_, work) => {
    const root = compose({ repo: register(Repo), source: register(Source, { init: (it) => it.warm() }) })
    expect(await root.run({}, work)).toBe(true)
  })

  test('has an async factory ready that needs its consumer', async () => {
    const source = register(({ repo }) => turn({ repo }))
    expect(await read({ repo: register(Repo), source })).toEqual({ repo: expect.any(Repo) })
  })
})

describe('hooks that read a stored object', () => {
  class Outbox {
    constructor(deps) {
      this.deps = deps
    }
    flush() {
      this.deps.tx.push('event')
    }
  }
  const transaction = (sql) =>
    scoped(() => sql, { commit: () => sql.push('COMMIT'), dispose: () => sql.push('end') })

  test.each([
    ['built after it', ({ outbox, tx }) => [outbox, tx]],
    ['built before it', ({ tx, outbox }) => [outbox, tx]],
    ['that nothing else asked for', ({ outbox }) => outbox],
  ])('commit before a transaction %s', async (_, work) => {
    const sql = []
    await compose({ tx: transaction(sql), outbox: scoped(Outbox, { commit: (it) => it.flush() }) }).run(
      {},
      work,
    )
    expect(sql).toEqual(['event', 'COMMIT', 'end'])
  })

  test('commit first too where only the hook names the transaction', async () => {
    const sql = []
    const outbox = scoped((all) => ({ all }), { commit: ({ all }) => all.tx.push('event') })
    await compose({ tx: transaction(sql), outbox }).run({}, ({ outbox, tx }) => [outbox, tx])
    expect(sql).toEqual(['event', 'COMMIT', 'end'])
  })

  test('fail by name rather than write to what has committed', async () => {
    const sql = []
    const outbox = scoped((all) => ({ all }), { commit: ({ all }) => all.tx.all.sql.push('event') })
    const tx = scoped((all) => ({ all }), { commit: () => sql.push('COMMIT') })
    const running = compose({ tx, outbox, sql: scoped(() => sql) }).run({}, ({ outbox, tx }) => [outbox, tx])
    await expect(running).rejects.toMatchObject({ code: 'SW_AFTER_COMMIT' })
    expect(sql).toEqual(['COMMIT'])
  })

  test.each([
    ['scoped', scoped],
    ['singleton', singleton],
  ])('build what a %s disposer is the first to read, and dispose that next', async (_, register) => {
    const log = []
    const root = compose({
      source: register(() => log, { dispose: () => log.push('source') }),
      repo: register(Repo, { dispose: (repo) => repo.read().push('repo') }),
    })
    await root.run({}, ({ repo }) => repo)
    await root.close()
    expect(log).toEqual(['repo', 'source'])
  })
})
