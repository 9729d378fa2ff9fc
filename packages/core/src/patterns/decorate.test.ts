import { asFunction, asValue } from 'awilix'
import { describe, expect, it, vi } from 'vitest'
import {
  alias,
  all,
  compose,
  decorate,
  factory,
  input,
  interceptor,
  keyed,
  lazy,
  owned,
  scoped,
  singleton,
  transient,
} from '../index.js'

const use = (service, work = (value) => value, rest = {}) =>
  compose({ service, ...rest }).run({}, ({ service }) => work(service))
const inside = (name) => (_, inner) => `${name}(${inner})`

it('applies classes and functions, innermost first, each with its own dependencies', async () => {
  class Outer {
    constructor({ mark }, inner) {
      this.text = inner + mark
    }
  }
  const service = decorate(
    scoped(() => 'core'),
    inside('a'),
    async (_, inner) => `b(${inner})`,
    Outer,
  )
  expect(await use(service, ({ text }) => text, { mark: scoped(async () => '!') })).toBe('b(a(core))!')
})

it('changes nothing without decorators', async () => {
  expect(await use(decorate(asValue(1)))).toBe(1)
})

it('takes options for a decorator through factory()', async () => {
  const dispose = vi.fn()
  const marked = factory(({ mark }, inner) => inner + mark, { with: { mark: asValue('?') }, dispose })
  expect(
    await use(
      decorate(
        scoped(() => 'core'),
        marked,
      ),
    ),
  ).toBe('core?')
  expect(dispose).toHaveBeenCalledExactlyOnceWith('core?', 'success')
})

describe('on a group', () => {
  it('wraps each member of all, however deep', async () => {
    const group = all([asValue(1), all([asValue(2)])])
    expect(await use(decorate(group, inside('a'), inside('b')))).toEqual(['b(a(1))', ['b(a(2))']])
  })

  it('wraps each member of keyed and its fallback, only when it is asked for', async () => {
    const wrap = vi.fn(inside('a'))
    const choice = keyed({ one: asValue(1), two: asValue(2) }, { fallback: asValue(0) })
    const service = decorate(choice, (_, inner) => wrap(_, inner))
    expect(await use(service, ({ get }) => [get('one'), get('other')])).toEqual(['a(1)', 'a(0)'])
    expect(wrap).toHaveBeenCalledTimes(2)
  })

  it('wraps the members of a lazy group', async () => {
    expect(await use(decorate(lazy(all([asValue(1)])), inside('a')), (list) => [...list])).toEqual(['a(1)'])
  })
})

describe('lifetime', () => {
  const lifetimeOf = (service, rest) => compose({ service, ...rest }).graph().nodes[0].lifetime
  const needsUser = ({ user }, inner) => [user, inner]

  it.each([
    ['singleton', 1, singleton(() => 0)],
    ['scoped', 2, scoped(() => 0)],
    ['transient', 4, transient(() => 0)],
    ['value', 1, asValue(0)],
    ['awilix singleton', 1, asFunction(() => 0).singleton()],
    ['alias of a scoped service', 2, alias('real')],
  ])('round a %s, a decorator is built %i times for two reads in two scopes', async (_, times, inner) => {
    let count = 0
    const root = compose({ real: scoped(() => 0), service: decorate(inner, () => ++count) })
    for (const _ of [1, 2]) await root.run({}, ({ service }, scope) => service + scope.resolve('service'))
    expect(count).toBe(times)
  })

  it('a decorator of a singleton may not keep a scoped service', () => {
    expect(
      compose({
        user: input(),
        service: decorate(
          singleton(() => 0),
          needsUser,
        ),
      }).verify().errors,
    ).toMatchObject([{ code: 'SW_CAPTIVE', path: ['service', 'user'] }])
  })

  it("round an alias of a singleton, it is scoped if it needs a scope's services", () => {
    const rest = { user: input(), shared: singleton(() => 0) }
    expect(lifetimeOf(decorate(alias('shared'), inside('a')), rest)).toBe('singleton')
    expect(lifetimeOf(decorate(alias('shared'), needsUser), rest)).toBe('scoped')
  })

  it("and also if its owned work needs a scope's inputs", async () => {
    const service = decorate(alias('shared'), ({ asUser }) => asUser)
    const root = compose({ user: input(), asUser: owned('user'), shared: singleton(() => 0), service })
    expect(await root.run({ user: 'ann' }, ({ service }) => service((user) => user))).toBe('ann')
  })

  it("keeps the inner's eager, commit and stop hooks, which get the inner", async () => {
    const events = []
    const note = (what) => (value) => events.push(`${what} ${value}`)
    const root = compose({
      listener: decorate(
        singleton(() => 'listener', { eager: true, stop: note('stop') }),
        (_, inner) => note('wrap')(inner),
      ),
      tx: decorate(
        scoped(() => 'tx', { commit: note('commit') }),
        inside('a'),
      ),
    })
    await root.run({}, ({ tx }) => tx)
    await root.close()
    expect(events).toEqual(['wrap listener', 'commit tx', 'stop listener'])
  })
})

describe('disposal', () => {
  async function disposals(decorator, options) {
    const disposed = []
    const resource = (name) => ({ [Symbol.dispose]: () => disposed.push(name) })
    await use(
      decorate(
        scoped(() => resource('inner'), options),
        decorator,
      ),
      undefined,
      { resource: asValue(resource) },
    )
    return disposed
  }

  it("takes a decorator's own disposable first", async () => {
    expect(await disposals(({ resource }) => resource('outer'))).toEqual(['outer', 'inner'])
    expect(await disposals(({ resource }, inner) => ({ ...inner, ...resource('outer') }))).toEqual([
      'outer',
      'inner',
    ])
  })

  it.each([
    ['the inner', (_, inner) => inner],
    ['a copy', (_, inner) => ({ ...inner })],
    ['a copy, later', async (_, inner) => ({ ...inner })],
    ['an heir', (_, inner) => Object.create(inner)],
    ['a proxy', (_, inner) => new Proxy(inner, {})],
    [
      'a proxy that binds',
      (_, inner) => new Proxy(inner, { get: (target, key) => target[key]?.bind(target) }),
    ],
    ['an interceptor', interceptor((call) => call.proceed())],
  ])('leaves the inner to its own registration when a decorator gives %s', async (_, decorator) => {
    expect(await disposals(decorator)).toEqual(['inner'])
    expect(await disposals(decorator, { dispose: false })).toEqual([])
  })

  it('disposes both when a class wraps one of its own kind', async () => {
    const disposed = []
    class Layer {
      constructor(_, inner) {
        this.depth = inner ? inner.depth + 1 : 0
      }
      [Symbol.dispose]() {
        disposed.push(this.depth)
      }
    }
    await use(decorate(scoped(Layer), Layer))
    expect(disposed).toEqual([1, 0])
  })

  it('disposes the inner when a decorator throws', async () => {
    const dispose = vi.fn()
    await expect(
      use(
        decorate(
          scoped(() => '{', { dispose }),
          (_, inner) => JSON.parse(inner),
        ),
      ),
    ).rejects.toThrow(SyntaxError)
    expect(dispose).toHaveBeenCalledExactlyOnceWith('{', 'failure')
  })
})

it("verifies a decorator's dependencies", () => {
  const { errors } = compose({
    service: decorate(
      asValue(1),
      ({ log }) => log,
      ({ service }) => service,
    ),
  }).verify()
  expect(errors.map(({ code }) => code)).toEqual(['SW_MISSING', 'SW_CYCLE'])
})

it.each([() => {}, async () => {}])('names a decorator that returns nothing', async (decorator) => {
  await expect(use(decorate(asValue(1), decorator))).rejects.toThrow(
    /decorator.* of 'service' returned undefined/,
  )
})

it('names a wrong decorator by its place', () => {
  expect(() => decorate(asValue(1), inside('a'), undefined)).toThrow(
    /decorator 2 must be .* but is undefined/,
  )
  expect(() => decorate(asValue(1), scoped(inside('a')))).toThrow('but is another kind of registration')
})
