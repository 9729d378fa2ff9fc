import { asFunction, asValue, createContainer } from 'awilix'
import { compose } from 'scopewire'
import { describe, expect, test } from 'vitest'

// See "Deliberate differences" in docs/migration.md.
describe("where our scope differs from awilix's", () => {
  function setUp(registrations) {
    const disposed = []
    const named = (name, make = () => ({})) => asFunction(make).disposer(() => disposed.push(name))
    const container = createContainer().register(registrations(named))
    return { disposed, container, root: compose(container) }
  }

  test('transients are disposed, with whatever holds them', async () => {
    const { root, disposed } = setUp((named) => ({
      file: named('file'),
      timer: named('timer'),
      cache: named('cache', ({ timer }) => timer).singleton(),
    }))
    await root.run({}, ({ file, cache }) => [file, cache])
    expect(disposed.splice(0)).toEqual(['file'])
    await root.close()
    expect(disposed).toEqual(['cache', 'timer'])
  })

  test('except those that a singleton reads later, which would pile up', async () => {
    const { root, disposed } = setUp((named) => ({
      file: named('file'),
      open: asFunction((cradle) => () => cradle.file).singleton(),
    }))
    await root.run({}, ({ open }) => open())
    await root.close()
    expect(disposed).toEqual([])
  })

  test('disposers run one at a time, dependents first, even after a late read', async () => {
    const events = []
    const dispose = (name) => async () => {
      events.push(`${name} begins`)
      await null
      events.push(`${name} ends`)
    }
    const { root } = setUp(() => ({
      tx: asFunction(() => ({}), { lifetime: 'SCOPED', dispose: dispose('tx') }),
      orders: asFunction((cradle) => () => cradle.tx, { lifetime: 'SCOPED', dispose: dispose('orders') }),
    }))
    await root.run({}, ({ orders }) => orders())
    expect(events).toEqual(['orders begins', 'orders ends', 'tx begins', 'tx ends'])
  })

  test('a nested scope ends with its parent, and neither resolves afterwards', async () => {
    const { root, disposed } = setUp((named) => ({ tx: named('tx').scoped() }))
    const scope = root.createScope()
    const nested = scope.createScope()
    nested.resolve('tx')
    await scope.dispose()
    expect(disposed).toEqual(['tx'])
    for (const released of [scope, nested]) {
      expect(() => released.resolve('tx')).toThrow(expect.objectContaining({ code: 'SW_RELEASED' }))
    }
  })

  test("a singleton's stored cradle reads from the container, not from the first request", async () => {
    const { root } = setUp(() => ({
      user: asValue('nobody'),
      currentUser: asFunction((cradle) => () => cradle.user).singleton(),
    }))
    const scope = root.createScope().register({ user: asValue('ann') })
    expect(scope.resolve('currentUser')()).toBe('nobody')
  })

  test('a factory that resolves through a variable starts a path of its own', () => {
    const { root } = setUp(() => ({ report: asFunction(() => scope.resolve('absent')) }))
    const scope = root.createScope()
    expect(() => scope.resolve('report')).toThrow(/Resolution path: absent$/)
  })

  test("a scope's cache is a copy", () => {
    const scope = setUp((named) => ({ tx: named('tx').scoped() })).root.createScope()
    const tx = scope.resolve('tx')
    expect(scope.cache.get('tx').value).toBe(tx)
    scope.cache.clear()
    expect(scope.resolve('tx')).toBe(tx)
  })

  test('every disposer runs, and their failures come as one error', async () => {
    const failing = (name) =>
      asFunction(() => name)
        .scoped()
        .disposer(() => Promise.reject(name))
    const scope = setUp(() => ({ a: failing('a'), b: failing('b') })).root.createScope()
    scope.build(({ a, b }) => [a, b])
    await expect(scope.dispose()).rejects.toMatchObject({ name: 'AggregateError', errors: ['b', 'a'] })
  })

  test('a singleton is built again after container.dispose(), and each is disposed once', async () => {
    const { root, container, disposed } = setUp((named) => ({ pool: named('pool').singleton() }))
    const first = await root.run({}, ({ pool }) => pool)
    await container.dispose()
    expect(await root.run({}, ({ pool }) => pool)).not.toBe(first)
    await root.close()
    expect(disposed).toEqual(['pool', 'pool'])
  })

  test('closing the root empties the container and leaves it usable', async () => {
    const { root, container, disposed } = setUp((named) => ({ pool: named('pool').singleton() }))
    const first = await root.run({}, ({ pool }) => pool)
    await root.close()
    const next = compose(container)
    expect(await next.run({}, ({ pool }) => pool)).not.toBe(first)
    await next.close()
    expect(disposed).toEqual(['pool', 'pool'])
  })
})
