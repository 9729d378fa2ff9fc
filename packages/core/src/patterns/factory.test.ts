import { asValue } from 'awilix'
import { expect, it, vi } from 'vitest'
import { compose, factory, input, scoped, singleton, transient } from '../index.js'

const use = (make, work, rest = {}) => compose({ make, ...rest }).run({}, ({ make }) => work(make))

it('passes dependencies, then arguments, to a class or a function', async () => {
  class Line {
    constructor({ rate }, name, count) {
      this.text = `${name} ${count * rate}`
    }
  }
  const rest = { rate: asValue(2) }
  expect(await use(factory(Line), (make) => make('tea', 3).text, rest)).toBe('tea 6')
  expect(
    await use(
      factory(({ rate }, ...counts) => [rate, ...counts]),
      (make) => make(3, 4),
      rest,
    ),
  ).toEqual([2, 3, 4])
})

it('builds nothing until it is called, then a new one each time', async () => {
  let count = 0
  const rest = { shared: scoped(() => ++count), own: transient(() => ++count) }
  await use(
    factory(({ shared, own }) => [shared, own]),
    (make) => {
      expect(count).toBe(0)
      expect([make(), make()].flat()).toEqual([1, 2, 1, 3])
    },
    rest,
  )
})

it('has what it made disposed: after its consumer, newest first, before its dependencies', async () => {
  const disposed = []
  const disposable = (name) => ({ [Symbol.dispose]: () => disposed.push(name) })
  const root = compose({
    db: scoped(() => disposable('db')),
    make: factory(({ db }, name) => ({ db, ...disposable(name) })),
    importer: scoped(({ make }) => ({ make, ...disposable('importer') })),
  })
  await root.run({}, ({ importer }) => ['a', 'b'].map((name) => importer.make(name)))
  expect(disposed).toEqual(['importer', 'b', 'a', 'db'])
})

it("leaves a singleton's products to the root", async () => {
  const dispose = vi.fn()
  const root = compose({ make: factory(() => 'job', { dispose }), pool: singleton(({ make }) => ({ make })) })
  await root.run({}, ({ pool }) => pool.make())
  expect(dispose).not.toHaveBeenCalled()
  await root.close()
  expect(dispose).toHaveBeenCalledOnce()
})

it('takes init, properties, with and dispose', async () => {
  const dispose = vi.fn()
  const init = (made) => Object.assign(made, { total: made.size * made.rate })
  const make = factory(({ size }) => ({ size }), {
    init,
    dispose,
    properties: ['rate'],
    with: { size: asValue(3) },
  })
  const made = await use(make, (make) => make(), { rate: asValue(2) })
  expect(dispose.mock.calls).toEqual([[{ size: 3, rate: 2, total: 6 }, 'success']])
  expect(made.total).toBe(6)
})

it('leaves disposal to the caller with `dispose: false`', async () => {
  const dispose = vi.fn()
  await use(
    factory(() => ({ [Symbol.dispose]: dispose }), { dispose: false }),
    (make) => make(),
  )
  expect(dispose).not.toHaveBeenCalled()
})

it('gives a promise for an async target, and disposes its value', async () => {
  const dispose = vi.fn()
  await use(
    factory(async (_, name) => name, { dispose }),
    (make) => expect(make('a')).resolves.toBe('a'),
  )
  expect(dispose.mock.calls).toEqual([['a', 'success']])
})

it('stays synchronous over async dependencies and inputs', async () => {
  const root = compose({
    user: input(),
    rate: scoped(async () => 2),
    make: factory(({ user, rate }, n) => [user, rate * n]),
  })
  expect(await root.run({ user: Promise.resolve('ann') }, ({ make }) => [...make(3)])).toEqual(['ann', 6])
})

it('gives each async product an async transient of its own', async () => {
  let count = 0
  const make = factory(async ({ connection }) => connection)
  const made = await use(make, async (make) => [await make(), await make()], {
    connection: transient(async () => ++count),
  })
  expect(made).toEqual([1, 2])
})

it('may call itself', async () => {
  expect(
    await use(
      factory(({ make }, n) => (n === 0 ? 1 : n * make(n - 1))),
      (make) => make(5),
    ),
  ).toBe(120)
})

it("passes on the target's error, and works on the next call", async () => {
  await use(
    factory((_, text) => JSON.parse(text)),
    (make) => {
      expect(() => make('{')).toThrow(SyntaxError)
      expect(make('1')).toBe(1)
    },
  )
})

it('makes nothing once its scope is released', async () => {
  const make = await use(
    factory(() => 1),
    (make) => make,
  )
  expect(make).toThrow(expect.objectContaining({ code: 'SW_RELEASED' }))
})

it('names what is wrong with its arguments', () => {
  expect(() => factory(scoped(() => 1))).toThrow('factory() takes a class or a function')
  expect(() => factory(() => 1, { commit() {} })).toThrow("factory() has no option 'commit'")
})
