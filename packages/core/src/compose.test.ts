import { asClass, asFunction, asValue, createContainer } from 'awilix'
import { describe, expect, test } from 'vitest'
import { alias, compose, input, lazy, scoped, singleton, transient } from './index.js'

describe('compose', () => {
  test('builds nothing', () => {
    const built = []
    compose({ a: singleton(() => built.push('a'), { eager: true }) }).verify()
    expect(built).toEqual([])
  })

  test('joins objects, plain resolvers and containers', async () => {
    const container = createContainer().register({ greeting: asValue('hello') })
    class Shout {
      constructor({ sentence }) {
        this.text = sentence.toUpperCase()
      }
    }
    const root = compose(
      container,
      { sentence: scoped(({ greeting, name }) => `${greeting} ${name}`), name: input() },
      { shout: asClass(Shout).scoped() },
    )
    expect(await root.run({ name: 'you' }, ({ shout }) => shout.text)).toBe('HELLO YOU')
  })

  test('a name given twice stops start, run and createScope', async () => {
    const root = compose({ a: asValue(1) }, { a: asValue(2) })
    await expect(root.start()).rejects.toMatchObject({ errors: [{ code: 'SW_DUPLICATE', path: ['a'] }] })
    await expect(root.run({}, ({ a }) => a)).rejects.toThrow("'a' is registered by more than one module")
    expect(() => root.createScope()).toThrow("'a' is registered by more than one module")
  })

  test.each(['constructor', 'then', 'toString', 'hasOwnProperty', 'toJSON', 'resolve', 'override'])(
    'a service may be named %s',
    async (name) => {
      const root = compose({
        [name]: scoped(async () => 'value'),
        user: scoped((dependencies) => [dependencies[name]], { needs: [name] }),
      })
      const scope = root.createScope()
      expect(await scope.resolveAsync('user')).toEqual(['value'])
      expect(scope.cradle[name]).toBe('value')
    },
  )

  test('an input named like a method of every object is not found on the prototype', async () => {
    const root = compose({ toString: input(), user: alias('toString') })
    await expect(root.run({}, ({ user }) => user)).rejects.toMatchObject({ code: 'SW_INPUT_UNDEFINED' })
  })

  test.each([
    ['a class', () => compose({ a: class A {} }), "'a' must be a registration, but is the function 'A'"],
    ['a value', () => compose({ a: 1 }), "Wrap it in awilix's asValue()"],
    ['no module', () => compose(undefined), 'module 1 must be an object'],
    ['an unawaited import', () => compose({}, Promise.resolve({})), 'module 2 must be'],
    ['a bare registration', () => compose(scoped(() => 1)), 'is a single registration'],
    ['a root', () => compose(compose({})), 'is a root'],
    ['__proto__ in a literal', () => compose({ __proto__: asValue(1) }), "'__proto__', which cannot"],
    ['__proto__ computed', () => compose({ ['__proto__']: asValue(1) }), "'__proto__', which cannot"],
    ['a failed import', () => scoped(undefined), 'Check the import'],
    ['an instance', () => singleton({}), 'asValue()'],
    ['a mistyped option', () => scoped(() => 1, { disposer() {} }), "no option 'disposer'"],
    ['commit on a singleton', () => singleton(() => 1, { commit() {} }), "no option 'commit'"],
    ['eager on a scoped', () => scoped(() => 1, { eager: true }), "no option 'eager'"],
    ['a method name as hook', () => transient(() => 1, { init: 'start' }), "'init' must be a function"],
    ['a value under with', () => scoped(() => 1, { with: { a: 1 } }), "'with' 'a' must be a registration"],
    ['a nested input', () => lazy(input()), 'cannot be an input()'],
  ])('refuses %s, and says why', (_, mistake, message) => {
    expect(mistake).toThrow(message)
    expect(mistake).toThrow(expect.objectContaining({ code: 'SW_INVALID_ARGUMENT' }))
  })
})

describe('override', () => {
  const base = () =>
    compose({
      clock: asValue('real'),
      service: singleton(({ clock }) => ({ clock })),
      other: singleton(() => ({})),
    })

  test('replaces names, and shares no singleton with the original', async () => {
    const root = base()
    const before = await root.run({}, ({ service, other }) => ({ service, other }))
    const after = await root
      .override({ clock: asFunction(() => 'fake') })
      .run({}, ({ service, other }) => ({ service, other }))
    expect([before.service.clock, after.service.clock]).toEqual(['real', 'fake'])
    expect(after.other).not.toBe(before.other)
    expect(await root.run({}, ({ clock }) => clock)).toBe('real')
  })

  test('refuses an unknown name and suggests the nearest', () => {
    expect(() => base().override({ clok: asValue(1) })).toThrow(
      /'clok', which is not registered. Did you mean 'clock'/,
    )
  })

  test('is verified like any root', async () => {
    const root = base().override({ clock: scoped(() => 'late') })
    await expect(root.start()).rejects.toMatchObject({ errors: [{ code: 'SW_CAPTIVE' }] })
  })
})
