import { createHook } from 'node:async_hooks'
import { setImmediate as turn } from 'node:timers/promises'
import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { asFunction, asValue } from 'awilix'
import { describe, expect, test } from 'vitest'
import { alias, compose, input, scoped, singleton, transient } from '../index.js'

const code = (expected) => expect.objectContaining({ code: expected })

describe('lifetimes', () => {
  test('one for the root, one for each scope, one for each consumer', () => {
    const fresh = () => ({})
    const root = compose({
      one: singleton(fresh),
      each: scoped(fresh),
      any: transient(fresh),
      same: alias('each'),
    })
    const [a, b] = [root.createScope().cradle, root.createScope().cradle]
    expect(a.one).toBe(b.one)
    expect(a.each).toBe(a.same)
    expect(a.each).not.toBe(b.each)
    expect(a.any).not.toBe(a.any)
  })

  test('a scope that builds many services still has one of each, undefined included', () => {
    let built = 0
    const names = Array.from({ length: 50 }, (_, i) => `s${i}`)
    const scope = compose(
      Object.fromEntries(names.map((name) => [name, scoped(() => void built++)])),
    ).createScope()
    for (const name of [...names, ...names]) scope.resolve(name)
    expect(built).toBe(50)
  })

  test('a failure is not cached', async () => {
    let attempts = 0
    const flaky = () => {
      if (++attempts % 2 === 1) throw new Error('first time')
      return attempts
    }
    const scope = compose({ sync: scoped(flaky), later: singleton(async () => flaky()) }).createScope()
    expect(() => scope.resolve('sync')).toThrow('first time')
    expect(scope.resolve('sync')).toBe(2)
    await expect(scope.resolveAsync('later')).rejects.toThrow('first time')
    expect(await scope.resolveAsync('later')).toBe(4)
  })

  test('a sync graph makes no promise and no timer', () => {
    const root = compose({ user: input(), a: scoped(({ user }) => ({ user }), { dispose() {} }) })
    const made = []
    const hook = createHook({ init: (_, type) => made.push(type) }).enable()
    const scope = root.createScope({ user: 1 })
    scope.resolve('a')
    scope.dispose()
    hook.disable()
    expect([made, root.stats().openScopes]).toEqual([[], 0])
  })
})

describe('async services', () => {
  test('consumers get the value, whether or not the factory is an async function', async () => {
    const root = compose({
      a: scoped(async () => 'a'),
      b: transient(() => Promise.resolve('b')),
      c: singleton(() => runInNewContext('Promise.resolve("c")')),
      all: scoped(({ a, b, c }) => a + b + c),
    })
    expect(await root.run({}, ({ all }) => all)).toBe('abc')
  })

  test('independent ones are built concurrently, and a shared one once', async () => {
    const log = []
    const slow = (name) => async () => {
      log.push(`${name} begins`)
      await turn()
      log.push(`${name} ends`)
    }
    const root = compose({
      a: scoped(slow('a')),
      b: scoped(slow('b')),
      left: scoped(({ a, b }) => [a, b]),
      right: scoped(({ a }) => a),
    })
    await root.run({}, ({ left, right }) => [left, right])
    expect(log).toEqual(['a begins', 'b begins', 'a ends', 'b ends'])
  })

  test('init is awaited, after properties are assigned', async () => {
    const init = async (instance) => {
      await turn()
      instance.seen = instance.clock
    }
    const root = compose({ clock: asValue('noon'), a: scoped(class {}, { properties: ['clock'], init }) })
    expect(await root.run({}, ({ a }) => a.seen)).toBe('noon')
  })

  test('a thenable, and a promise from a plain resolver, are values', async () => {
    // biome-ignore lint/suspicious/noThenProperty: stands for a query builder
    const query = { then: () => expect.fail('the query ran') }
    const promise = Promise.resolve(1)
    const root = compose({
      slow: scoped(async () => 1),
      query: scoped(({ slow }) => slow && query, { init: async () => {} }),
      promise: asFunction(() => promise).scoped(),
      both: scoped(({ query, promise }) => ({ query, promise })),
    })
    const both = await root.run({}, ({ both }) => both)
    expect(both.query).toBe(query)
    expect(both.promise).toBe(promise)
  })

  test('a synchronous read of a pending service is a named error, and fine once it is ready', async () => {
    const scope = compose({
      conn: scoped(async () => 1),
      repo: scoped(({ conn }) => ({ conn })),
    }).createScope()
    expect(() => scope.cradle.repo).toThrow(code('SW_PENDING'))
    expect(await scope.resolveAsync('repo')).toBe(scope.resolve('repo'))
  })

  test('a pending service that nobody awaits fails without an unhandled rejection', async () => {
    const scope = compose({ conn: scoped(() => Promise.reject(new Error('down'))) }).createScope()
    expect(() => scope.resolve('conn')).toThrow(code('SW_PENDING'))
    await turn()
    await expect(scope.resolveAsync('conn')).rejects.toThrow('down')
  })
})

describe('inputs', () => {
  const root = compose({
    user: input(),
    trace: input({ optional: true }),
    orders: scoped(({ user }) => ({ user })),
  })

  test('undefined is an error that names the input and its consumer; null and false are values', async () => {
    await expect(root.run({}, ({ orders }) => orders)).rejects.toThrow(
      "'user' is undefined, but 'orders' needs it",
    )
    expect(await root.run({ user: null }, ({ user, trace }) => [user, trace])).toEqual([null, undefined])
    expect(await root.run({ user: false }, ({ user }) => user)).toBe(false)
  })

  test('100 concurrent scopes each see their own', async () => {
    const users = Array.from({ length: 100 }, (_, id) => ({ id }))
    const seen = users.map((user) => root.run({ user }, ({ orders }) => turn().then(() => orders.user)))
    expect(await Promise.all(seen)).toEqual(users)
  })

  test('run says so when the inputs are left out', async () => {
    await expect(root.run(() => {})).rejects.toThrow('run() takes an object of inputs first')
  })
})

describe('what could not be verified is checked when it is resolved', () => {
  const reading = (name) => (dependencies) => dependencies[name]

  test.each([
    ['SW_MISSING', { a: scoped(reading('bb')), b: asValue(1) }, /Did you mean 'b'.*a -> bb/s],
    ['SW_CYCLE', { a: scoped(reading('b')), b: transient(reading('a')) }, /a -> b -> a/],
    ['SW_CYCLE', { a: transient(reading('b')), b: transient(reading('a')) }, /a -> b -> a/],
    [
      'SW_CAPTIVE',
      { a: singleton(reading('b')), b: transient(reading('c')), c: scoped(() => 1) },
      /a -> b -> c/,
    ],
    ['SW_CAPTIVE', { a: asFunction(reading('b')).singleton(), b: asFunction(() => 1).scoped() }, /a -> b/],
  ])('%s', async (expected, module, message) => {
    const error = await compose(module)
      .run({}, ({ a }) => a)
      .catch((caught) => caught)
    expect([error.code, error.message]).toEqual([expected, expect.stringMatching(message)])
  })

  test('a singleton that stores the whole object cannot reach a scope later', async () => {
    const root = compose({ user: input(), keeper: singleton((all) => ({ all })) })
    const read = root.run({ user: 1 }, ({ keeper }) => keeper.all.user)
    await expect(read).rejects.toMatchObject({ code: 'SW_CAPTIVE' })
  })

  test('a rest element gets what needs names, awaited', async () => {
    const module = { a: asValue(1), b: scoped(async () => 2), c: asValue(3) }
    const root = compose({ ...module, user: scoped(({ a, ...rest }) => [a, rest], { needs: ['b'] }) })
    expect(await root.run({}, ({ user }) => user)).toEqual([1, { b: 2 }])
  })
})

describe('the cradle', () => {
  test('can be logged, awaited and listed without building anything', async () => {
    const { cradle } = compose({ a: scoped(() => expect.fail('built')) }).createScope()
    expect(inspect(cradle)).toContain('Cradle')
    expect(JSON.stringify(cradle)).toContain('Cradle')
    expect((await cradle) === cradle).toBe(true)
    expect([Object.keys(cradle), 'a' in cradle, 'b' in cradle]).toEqual([['a'], true, false])
  })

  test("a scope's own registration reaches its services, and no other scope or singleton", () => {
    const root = compose({
      name: asValue('root'),
      near: scoped(({ name }) => name),
      far: singleton(({ name }) => name),
    })
    const scope = root.createScope().register({ name: asValue('local') })
    expect([scope.cradle.near, scope.cradle.far, root.createScope().cradle.near]).toEqual([
      'local',
      'root',
      'root',
    ])
  })
})
