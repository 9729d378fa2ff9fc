import { asValue } from 'awilix'
import { expect, it, vi } from 'vitest'
import { compose, keyed, scoped, singleton, transient } from '../index.js'

const use = (methods, work, rest = {}) =>
  compose({ methods, ...rest }).run({}, ({ methods }) => work(methods))
const members = { card: asValue('card'), bank: asValue('bank') }

it('builds only the member that is asked for', async () => {
  const build = vi.fn((name) => name)
  const choice = keyed({
    card: scoped(() => build('card')),
    bank: scoped(() => build('bank')),
    cash: scoped(async () => build('cash')),
  })
  await use(choice, ({ get, has, keys }) => {
    expect([keys, has('bank'), has('gold')]).toEqual([['card', 'bank', 'cash'], true, false])
    expect([get('card'), get('card')]).toEqual(['card', 'card'])
  })
  expect(build.mock.calls).toEqual([['card']])
})

it('lists the known keys for an unknown one, on one line', async () => {
  const error = {
    code: 'SW_UNKNOWN_KEY',
    message: "'methods' has no key 'go\\nld'. Its keys: 'card', 'bank'.",
  }
  await expect(use(keyed(members), ({ get }) => get('go\nld'))).rejects.toMatchObject(error)
  await use(keyed(members), ({ getAsync }) => expect(getAsync('go\nld')).rejects.toMatchObject(error))
})

it.each(
  [
    'constructor',
    '__proto__',
    'toString',
    'fallback',
    '',
    undefined,
    null,
    ['card'],
    Object.create(null),
  ].map((key) => [key]),
)('does not know the key %j, which a client may send', async (key) => {
  await use(keyed(members), ({ get, has }) => {
    expect(has(key)).toBe(false)
    expect(() => get(key)).toThrow(expect.objectContaining({ code: 'SW_UNKNOWN_KEY' }))
  })
  expect(await use(keyed(members, { fallback: asValue('other') }), ({ get }) => get(key))).toBe('other')
})

it.each(['constructor', '__proto__', 'fallback', 'resolve', 'then', 404])(
  'takes %j as a key',
  async (key) => {
    const choice = keyed({ [key]: asValue('own') }, { fallback: asValue('other') })
    expect(await use(choice, ({ get, keys }) => [get(key), get('gold'), keys])).toEqual([
      'own',
      'other',
      [`${key}`],
    ])
  },
)

it('falls back on one of its keys, with the same instance', async () => {
  await use(keyed({ card: scoped(() => ({})) }, { fallback: 'card' }), ({ get, has }) => {
    expect(get('gold')).toBe(get('card'))
    expect(has('gold')).toBe(false)
  })
})

it("keeps each member's lifetime", async () => {
  let count = 0
  const next = () => ++count
  const root = compose({ methods: keyed({ a: singleton(next), b: scoped(next), c: transient(next) }) })
  const read = () => root.run({}, ({ methods }) => [...'abcabc'].map(methods.get))
  expect(await read()).toEqual([1, 2, 3, 1, 2, 4])
  expect(await read()).toEqual([1, 5, 6, 1, 5, 7])
})

it('needs getAsync for an async member, which is built once', async () => {
  const open = vi.fn(() => 'card')
  await use(keyed({ card: scoped(async () => open()) }), async ({ get, getAsync }) => {
    expect(() => get('card')).toThrow(/'methods\[card\]' is built asynchronously.*getAsync/)
    expect([await getAsync('card'), get('card')]).toEqual(['card', 'card'])
  })
  expect(open).toHaveBeenCalledOnce()
})

it("awaits a member's async dependency first, so that get works", async () => {
  const choice = keyed({ card: scoped(({ token }) => `card ${token}`) })
  expect(await use(choice, ({ get }) => get('card'), { token: scoped(async () => 7) })).toBe('card 7')
})

it('does not build what only another async member needs', async () => {
  const load = vi.fn((name) => name)
  const member = (name) =>
    scoped(async ({ settings }) => settings, { with: { settings: scoped(async () => load(name)) } })
  expect(await use(keyed({ a: member('a'), b: member('b') }), ({ getAsync }) => getAsync('b'))).toBe('b')
  expect(load).toHaveBeenCalledOnce()
})

it('does not give a singleton member an async transient that ends with the request', async () => {
  const dispose = vi.fn()
  const choice = keyed({ card: singleton(({ connection }) => connection) })
  expect(
    await use(choice, ({ get }) => get('card'), { connection: transient(async () => 'open', { dispose }) }),
  ).toBe('open')
  expect(dispose).not.toHaveBeenCalled()
})

it('builds nothing once its scope is released', async () => {
  const { getAsync } = await use(keyed({ card: scoped(() => 1) }), (methods) => methods)
  await expect(getAsync('card')).rejects.toMatchObject({ code: 'SW_RELEASED' })
})

it('verifies a member that nobody has asked for, by its key', () => {
  const { errors } = compose({ methods: keyed({ card: scoped(({ gateway }) => gateway) }) }).verify()
  expect(errors).toMatchObject([
    { code: 'SW_MISSING', message: expect.stringContaining("'methods[card]' needs 'gateway'") },
  ])
})

it('names what is wrong with its arguments', () => {
  expect(() => keyed([asValue(1)])).toThrow('keyed() takes a plain object')
  expect(() => keyed(new Map([['card', asValue(1)]]))).toThrow('keyed() takes a plain object')
  expect(() => keyed({ __proto__: asValue(1) })).toThrow("['__proto__']")
  expect(() => keyed({ [Symbol('card')]: asValue(1) })).toThrow('Symbol(card)')
  expect(() => keyed(members, { fallback: 'crad' })).toThrow("'crad' is not one of its keys: 'card', 'bank'")
  expect(() => keyed(members, { default: 'card' })).toThrow("no option 'default'")
})
