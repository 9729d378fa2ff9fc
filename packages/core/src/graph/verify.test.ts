import { asClass, asFunction, asValue, createContainer } from 'awilix'
import { describe, expect, test } from 'vitest'
import {
  abortSignal,
  alias,
  compose,
  input,
  lazy,
  owned,
  provider,
  scoped,
  singleton,
  transient,
  WiringError,
} from '../index.js'

const brief = (faults) => faults.map(({ code, path }) => `${code} ${path.join('>')}`)
const errorsOf = (...modules) => brief(compose(...modules).verify().errors)
const warningsOf = (...modules) => brief(compose(...modules).verify().warnings)
const needing = (lifetime, ...needs) => lifetime(() => ({}), { needs })

describe('errors', () => {
  test('come all together, and no constructor runs', async () => {
    const built = []
    const root = compose(
      {
        logger: singleton(() => built.push('logger'), { eager: true }),
        orders: scoped(({ loger }) => built.push(loger)),
        a: scoped(({ b }) => built.push(b)),
        b: scoped(({ a }) => built.push(a)),
        cache: singleton(({ orders }) => built.push(orders)),
      },
      { logger: asValue(1) },
    )
    const error = await root.start().catch((caught) => caught)
    expect(error).toBeInstanceOf(WiringError)
    expect(error.errors).toEqual(root.verify().errors)
    expect(brief(error.errors)).toEqual([
      'SW_DUPLICATE logger',
      'SW_MISSING orders>loger',
      'SW_CYCLE a>b>a',
      'SW_CAPTIVE cache>orders',
    ])
    expect(error.message).toContain("'orders' needs 'loger', which is not registered. Did you mean 'logger'?")
    expect(error.message).toContain("'cache' (singleton) needs 'orders' (scoped)")
    expect(error.message).toContain("provider('orders')")
    expect(built).toEqual([])
  })

  test('a dependency with a default may be absent, and one from needs or properties may not', () => {
    expect(errorsOf({ a: scoped(({ cache = null }) => cache) })).toEqual([])
    expect(errorsOf({ a: scoped(() => ({}), { needs: ['x'], properties: ['y'] }) })).toEqual([
      'SW_MISSING a>x',
      'SW_MISSING a>y',
    ])
  })

  test('nothing is suggested when no name is near', () => {
    const [fault] = compose({ orders: needing(scoped, 'mailer') }).verify().errors
    expect(fault.message).not.toContain('Did you mean')
  })

  test('each cycle is reported once, also when they share a service', () => {
    const module = {
      a: needing(scoped, 'b', 'c'),
      b: needing(scoped, 'a'),
      c: needing(transient, 'a'),
      d: alias('d'),
    }
    expect(errorsOf(module)).toEqual(['SW_CYCLE a>b>a', 'SW_CYCLE a>c>a', 'SW_CYCLE d>d'])
  })

  test('a diamond is no cycle', () => {
    const module = {
      a: needing(scoped, 'b', 'c'),
      b: needing(scoped, 'd'),
      c: needing(scoped, 'd'),
      d: asValue(1),
    }
    expect(errorsOf(module)).toEqual([])
  })

  test.each([
    ['an input', { x: input() }, 'cache>x'],
    ['the signal', { x: abortSignal() }, 'cache>x'],
    ['a plain scoped resolver', { x: asFunction(() => 1).scoped() }, 'cache>x'],
    [
      'a transient and an alias',
      { x: needing(transient, 'y'), y: alias('z'), z: needing(scoped) },
      'cache>x>y>z',
    ],
    ['lazy', { x: lazy(needing(transient, 'z')), z: needing(scoped) }, 'cache>x>z'],
    ['owned work that needs an input', { x: owned('y'), y: needing(scoped, 'z'), z: input() }, 'cache>x>y>z'],
  ])('a singleton may not keep %s', (_, module, path) => {
    expect(errorsOf({ cache: needing(singleton, 'x'), ...module })).toEqual([`SW_CAPTIVE ${path}`])
  })

  test('only the singleton next to the fault is blamed', () => {
    const module = { a: needing(singleton, 'b'), b: needing(singleton, 'c'), c: needing(scoped) }
    expect(errorsOf(module)).toEqual(['SW_CAPTIVE b>c'])
  })

  test('a singleton may take a transient, a provider and owned work', () => {
    const module = { t: needing(transient), s: needing(scoped), p: provider('s'), o: owned('s') }
    expect(errorsOf({ cache: needing(singleton, 't', 'p', 'o'), ...module })).toEqual([])
  })

  test('a name with a line break stays on one line', () => {
    const [fault] = compose({ a: needing(scoped, 'x\ny') }).verify().errors
    expect(fault.message).toContain("'x\\ny'")
  })
})

describe('warnings', () => {
  const values = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`v${i}`, asValue(i)]))
  const wide = (count) => ({ ...values(count), big: needing(scoped, ...Object.keys(values(count))) })

  test('over-injection begins above seven, and suggests a facade', () => {
    expect(warningsOf(wide(7))).toEqual([])
    expect(compose(wide(8)).verify().warnings).toEqual([
      { code: 'SW_OVER_INJECTION', path: ['big'], message: expect.stringContaining('facade') },
    ])
    expect(compose(wide(8)).withChecks({ maxDependencies: 8 }).verify().warnings).toEqual([])
  })

  test('the container as a service locator', () => {
    expect(warningsOf({ di: asValue(createContainer()), a: needing(scoped, 'di') })).toEqual([
      'SW_SERVICE_LOCATOR a>di',
    ])
    expect(warningsOf({ app: asValue(compose({})), a: needing(scoped, 'app') })).toEqual([
      'SW_SERVICE_LOCATOR a>app',
    ])
    expect(warningsOf({ a: scoped((all) => (name) => all[name]) })).toContain('SW_SERVICE_LOCATOR a')
    expect(warningsOf({ container: asValue({ blobs: [] }), a: needing(scoped, 'container') })).toEqual([])
  })

  test('one class as two singletons, unless with tells them apart', () => {
    class Cache {
      constructor({ size = 1 }) {
        this.size = size
      }
    }
    expect(warningsOf({ a: singleton(Cache), b: singleton(Cache) })).toEqual(['SW_TORN_SINGLETON a>b'])
    expect(warningsOf({ a: singleton(Cache), b: singleton(Cache, { with: { size: asValue(2) } }) })).toEqual(
      [],
    )
  })

  test('a key of with that nothing asks for', () => {
    const module = { db: asValue(1), a: scoped(({ db }) => db, { with: { bd: asValue(2) } }) }
    expect(warningsOf(module)).toEqual(['SW_UNUSED_WITH a>bd'])
  })

  test('what cannot be read is unverified, until needs names it', () => {
    class Keeps {
      constructor(dependencies) {
        this.dependencies = dependencies
      }
    }
    const module = {
      value: asValue(1),
      plain: asClass(Keeps),
      whole: scoped(Keeps),
      rest: scoped(({ ...all }) => all.value),
    }
    expect(warningsOf(module)).toEqual(['SW_UNVERIFIED plain', 'SW_UNVERIFIED whole', 'SW_UNVERIFIED rest'])
    expect(warningsOf({ value: asValue(1), whole: scoped(Keeps, { needs: ['value'] }) })).toEqual([])
  })

  test('a missing name is a warning where an adopted container may still get it', () => {
    const container = createContainer()
    const root = compose(container, { a: needing(scoped, 'late') })
    expect(root.verify()).toMatchObject({ errors: [], warnings: [{ code: 'SW_MISSING' }] })
    container.register({ late: asValue(1) })
    expect(root.verify()).toEqual({ errors: [], warnings: [] })
  })

  test('can be silenced for one name, and raised to stop start-up', async () => {
    const root = compose({ a: asFunction(() => 1), b: asFunction(() => 2) })
    const strict = root
      .withChecks({ silence: { SW_UNVERIFIED: ['a'] } })
      .withChecks({ raise: ['SW_UNVERIFIED'] })
    await expect(strict.start()).rejects.toMatchObject({ errors: [{ code: 'SW_UNVERIFIED', path: ['b'] }] })
    expect(strict.override({ b: asValue(2) }).verify()).toEqual({ errors: [], warnings: [] })
    expect(root.verify().warnings).toHaveLength(2)
    expect(() => root.withChecks({ raise: ['SW_CYCLE'] })).toThrow("cannot raise 'SW_CYCLE'")
    expect(() => root.withChecks({ silence: { SW_CYCLE: ['a'] } })).toThrow("no option 'SW_CYCLE'")
  })
})

describe('withChecks', () => {
  test('strict raises broken wiring, and leaves advice and silenced names alone', async () => {
    const module = { a: needing(scoped, 'typo'), b: needing(scoped, 'late'), plain: asFunction(() => 1) }
    const root = compose(createContainer(), module)
      .withChecks({ strict: true })
      .withChecks({ silence: { SW_MISSING: ['late'] } })
    await expect(root.start()).rejects.toMatchObject({ errors: [{ path: ['a', 'typo'] }] })
    expect(brief(root.verify().warnings)).toEqual(['SW_UNVERIFIED plain'])
    expect(root.withChecks({ strict: false }).verify().errors).toEqual([])
  })

  test('a perRequest name is not missing, and no singleton may keep it', () => {
    const root = compose({ orders: needing(scoped, 'user') }).withChecks({ perRequest: ['user'] })
    const scope = root.override({ orders: scoped(({ user }) => user) }).createScope()
    expect(root.verify()).toEqual({ errors: [], warnings: [] })
    expect(scope.register({ user: asValue('Ann') }).resolve('orders')).toBe('Ann')
    const { errors } = root.override({ orders: needing(singleton, 'user') }).verify()
    expect(brief(errors)).toEqual(['SW_CAPTIVE orders>user'])
  })

  test('refuses settings of the wrong kind', () => {
    expect(() => compose({}).withChecks({ strict: 'yes' })).toThrow("'strict' must be true or false")
    expect(() => compose({}).withChecks({ perRequest: 'user' })).toThrow('an array of names')
  })
})

describe('a chain of 10,000', () => {
  const chain = (lifetime, last) => {
    const link = (i) => lifetime((deps) => deps[`s${i + 1}`] + 1, { needs: [`s${i + 1}`] })
    return {
      ...Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [`s${i}`, link(i)])),
      s10000: last,
    }
  }

  test('is verified, and its cycle or captive found with the whole path', () => {
    expect(errorsOf(chain(scoped, asValue(0)))).toEqual([])
    const [cycle] = compose(chain(scoped, alias('s0'))).verify().errors
    expect([cycle.code, cycle.path.length]).toEqual(['SW_CYCLE', 10_002])
    const [captive] = compose({ top: needing(singleton, 's0') }, chain(transient, input())).verify().errors
    expect([captive.code, captive.path.length]).toEqual(['SW_CAPTIVE', 10_002])
    expect(captive.message.length).toBeLessThan(1000)
  })

  test.each([
    ['singleton', singleton],
    ['scoped', scoped],
    ['transient', transient],
  ])('of %s services gives a named error, not a stack overflow', async (_, lifetime) => {
    const root = compose(chain(lifetime, asValue(0)))
    await expect(root.run({}, ({ s0 }) => s0)).rejects.toMatchObject({ code: 'SW_TOO_DEEP' })
    expect(await root.run({}, ({ s9000 }) => s9000)).toBe(1000)
    expect(root.stats().openScopes).toBe(0)
  })
})
