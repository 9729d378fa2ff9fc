// Builds that fail, or end after their scope has moved on.
import { setImmediate as turn } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { alias, compose, factory, input, lazy, scoped, singleton, transient } from '../index.js'

const refuse = () => expect.fail('refused')

function captureWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.map(([warning]) => warning)
}

test('a scoped service whose init fails is disposed with its scope, before its dependency', async () => {
  const log = []
  const root = compose({
    conn: scoped(() => ({}), { dispose: () => log.push('conn') }),
    cursor: scoped(({ conn }) => ({ conn }), { init: refuse, dispose: () => log.push('cursor') }),
  })
  const scope = root.createScope()
  expect(() => scope.resolve('cursor')).toThrow('refused')
  await turn()
  expect(log).toEqual([])
  await scope.dispose()
  expect(log).toEqual(['cursor', 'conn'])
})

test('one whose init fails after the release is disposed then', async () => {
  const dispose = vi.fn()
  const scope = compose({
    cursor: scoped(() => ({}), { init: () => turn().then(refuse), dispose }),
  }).createScope()
  const resolving = scope.resolveAsync('cursor')
  await scope.dispose()
  await expect(resolving).rejects.toThrow('refused')
  expect(dispose).toHaveBeenCalledTimes(1)
})

test('a failed start waits for the disposer of the singleton whose init failed', async () => {
  const log = []
  const dispose = () =>
    turn()
      .then(() => turn())
      .then(() => log.push('disposed'))
  const root = compose({ pool: singleton(() => ({}), { eager: true, init: refuse, dispose }) })
  await expect(root.start()).rejects.toThrow()
  expect(log).toEqual(['disposed'])
})

test('a start that is tried again builds new singletons, and close disposes those', async () => {
  const [made, disposed] = [[], []]
  const root = compose({
    config: singleton(() => ({ attempt: made.push(0) })),
    pool: singleton(({ config }) => config.attempt, { eager: true, dispose: (id) => disposed.push(id) }),
    migrations: singleton(async ({ pool }) => pool > 1 || refuse(), { eager: true }),
  })
  await expect(root.start()).rejects.toThrow()
  await root.start()
  await root.close()
  expect(disposed).toEqual([1, 2])
})

test('a service that commits gets no init once its commit point has passed, but any other does', async () => {
  const log = []
  const slow = (name, hooks) => scoped(async () => turn({}), { init: () => log.push(name), ...hooks })
  const scope = compose({ tx: slow('tx', { commit() {} }), file: slow('file') }).createScope()
  const results = Promise.allSettled([scope.resolveAsync('tx'), scope.resolveAsync('file')])
  await scope.commit()
  expect(await results).toMatchObject([{ reason: { code: 'SW_AFTER_COMMIT' } }, { status: 'fulfilled' }])
  expect(log).toEqual(['file'])
})

test('a service with no hooks that finishes after the release is refused too', async () => {
  const scope = compose({ report: scoped(async () => turn({})) }).createScope()
  const resolving = scope.resolveAsync('report')
  await scope.dispose()
  await expect(resolving).rejects.toMatchObject({ code: 'SW_RELEASED' })
})

test('the disposers of a late service and of its dependency fail as warnings', async () => {
  const warnings = captureWarnings()
  const failing = (name) => ({ dispose: () => expect.fail(name) })
  const root = compose({
    conn: scoped(() => ({}), failing('conn')),
    cursor: scoped(async ({ conn }) => turn({ conn }), failing('cursor')),
  })
  await root.run({}, (_, scope) => void scope.resolveAsync('cursor').catch(() => {}))
  await root.idle()
  await turn()
  expect(warnings().map(({ errors }) => errors[0].message)).toEqual(['cursor', 'conn'])
})

test("a running factory's dependency outlasts the other disposers that use it", async () => {
  const log = []
  const slowly = async () => {
    for (let i = 0; i < 5; i++) await turn()
    log.push('writer')
  }
  const root = compose({
    conn: scoped(() => ({}), { dispose: () => log.push('conn') }),
    writer: scoped(({ conn }) => ({ conn }), { dispose: slowly }),
    cursor: scoped(async ({ conn }) => turn({ conn })),
  })
  await root.run({}, ({ writer: _ }, scope) => void scope.resolveAsync('cursor').catch(() => {}))
  await root.idle()
  expect(log).toEqual(['writer', 'conn'])
})

test('a held promise that rejects with text is a warning with that text', async () => {
  const warnings = captureWarnings()
  await compose({}).run({}, (_, scope) => void scope.hold(Promise.reject(404)).catch(() => {}))
  expect(warnings()).toEqual(['404'])
})

class Audit {
  constructor(deps) {
    this.deps = deps
  }
  early() {
    return this.deps.file
  }
  close() {
    return this.deps.writer
  }
}

/** Releases a scope whose `audit` reads `writer` in its disposer. Gives what that read gave or threw. */
async function readInDisposer(services, use = () => {}) {
  let result
  const dispose = (audit) => {
    try {
      result = audit.close()
    } catch (error) {
      result = error.code
    }
  }
  const root = compose({ audit: scoped(Audit, { dispose }), file: scoped(() => 'file'), ...services })
  await root.run({ user: 'ann' }, ({ audit }) => use(audit))
  return result
}

test.each([
  ['a service with dependencies of its own', { writer: scoped(({ file }) => `to ${file}`) }, 'to file'],
  ['an alias of an input', { writer: alias('user'), user: input() }, 'ann'],
])('a disposer may build %s from its stored object', async (_, services, expected) => {
  expect(await readInDisposer(services)).toBe(expected)
})

test('a disposer cannot build a service that commits', async () => {
  expect(await readInDisposer({ writer: scoped(class {}, { commit() {} }) })).toBe('SW_RELEASED')
})

test('a disposer cannot build what stands behind lazy', async () => {
  const codes = []
  const dispose = ({ mailer }) => {
    try {
      mailer.send()
    } catch ({ code }) {
      codes.push(code)
    }
  }
  const root = compose({
    mailer: lazy(scoped(() => ({ send() {} }))),
    orders: scoped(({ mailer }) => ({ mailer }), { dispose }),
  })
  await root.run({}, ({ orders: _ }) => {})
  expect(codes).toEqual(['SW_RELEASED'])
})

test.each([
  ['sync', () => {}],
  ['async', async () => {}],
])('a disposer is refused a service that a %s disposer has disposed', async (_, dispose) => {
  let scope
  let code
  const readLate = () => {
    try {
      scope.resolve('file')
    } catch (error) {
      code = error.code
    }
  }
  scope = compose({
    conn: scoped(() => ({}), { dispose: readLate }),
    file: scoped(({ conn }) => ({ conn }), { dispose }),
  }).createScope()
  scope.resolve('file')
  await scope.dispose()
  expect(code).toBe('SW_RELEASED')
})

test('a singleton that failed in one scope is built afresh in the next', async () => {
  let attempts = 0
  const root = compose({ pool: singleton(() => (++attempts > 1 ? 'pool' : refuse())) })
  expect(() => root.createScope().resolve('pool')).toThrow('refused')
  expect(root.createScope().resolve('pool')).toBe('pool')
})

test('a consumer fails with its first failing dependency, and is not built when the other arrives', async () => {
  const build = vi.fn()
  const scope = compose({
    first: scoped(async () => refuse()),
    second: scoped(async () => turn().then(() => expect.fail('later'))),
    orders: scoped(build, { args: ['first', 'second'] }),
  }).createScope()
  await expect(scope.resolveAsync('orders')).rejects.toThrow('refused')
  await turn()
  expect(build).not.toHaveBeenCalled()
})

test('a factory may call itself, through a transient too', () => {
  const root = compose({
    tree: factory(({ branches }, depth) => (depth === 0 ? 'leaf' : [branches.grow(depth - 1)])),
    branches: transient(({ tree }) => ({ grow: tree })),
  })
  expect(root.createScope().resolve('tree')(2)).toEqual([['leaf']])
})

test('properties are assigned where there is no init', () => {
  const root = compose({ user: input(), orders: scoped(() => ({}), { properties: ['user'] }) })
  expect(root.createScope({ user: 'ann' }).resolve('orders')).toEqual({ user: 'ann' })
})

test('a scope that cannot wait gets a class whose optional read is still being built ahead', async () => {
  const root = compose({
    audit: scoped(Audit),
    orders: scoped(({ audit }) => ({ audit })),
    file: scoped(() => 'file'),
    writer: scoped(async () => turn('writer')),
  })
  const scope = root.createScope()
  const waiting = scope.resolveAsync('orders')
  expect(scope.resolve('orders').audit.early()).toBe('file')
  expect(await waiting).toBe(scope.resolve('orders'))
})

test('but not one that waits for a dependency of its constructor', async () => {
  class Report extends Audit {
    constructor(deps) {
      super(deps)
      this.rows = deps.rows
    }
  }
  const slow = () => scoped(async () => turn(1))
  const scope = compose({ report: scoped(Report), file: slow(), writer: slow(), rows: slow() }).createScope()
  const waiting = scope.resolveAsync('report')
  expect(() => scope.resolve('report')).toThrow(expect.objectContaining({ code: 'SW_PENDING' }))
  expect((await waiting).rows).toBe(1)
})

test("an entry point's async services are all begun before any has finished", async () => {
  const log = []
  const slow = (name) => scoped(async () => log.push(`begin ${name}`) && turn().then(() => log.push('end')))
  await compose({ a: slow('a'), b: slow('b') }).run({}, ({ a, b }) => a + b)
  expect(log).toEqual(['begin a', 'begin b', 'end', 'end'])
})
