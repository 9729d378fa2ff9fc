import { asValue, createContainer } from 'awilix'
import { describe, expect, test, vi } from 'vitest'
import { compose, decorate, factory, scoped, singleton } from '../index.js'

const CLEAN = { errors: [], warnings: [] }
const brief = (faults) => faults.map(({ code, path }) => `${code} ${path.join('>')}`)
const get = (module, name) => compose(module).run({}, (_, scope) => scope.resolveAsync(name))
// Sources are text, so that neither the test runner nor the formatter rewrites them.
const evaluate = (source) => new Function(`return ${source}`)()
const storing = (body) => evaluate(`class Service { constructor(deps) { this.deps = deps } ${body} }`)

describe('a stored object', () => {
  test('has its typo and its captive warned of, and refused if strict', async () => {
    const cache = singleton(storing('a() { this.deps.loger.info() } b() { this.deps.tx.query() }'))
    const root = compose({ logger: asValue(1), tx: scoped(() => 1), cache })
    const found = ['SW_MISSING cache>loger', 'SW_CAPTIVE cache>tx']
    expect(brief(root.verify().warnings)).toEqual(found)
    await root.run({}, ({ cache }) => expect(() => cache.a()).toThrow("Did you mean 'logger'"))
    expect(brief(root.withChecks({ strict: true }).verify().errors)).toEqual(found)
  })

  test.each([
    'class { constructor(d) { this.init(d) } init({ typo }) {} }',
    'class { constructor(d) { this.a(1, d) } a(n, d) { this.b(d) } b(d) { this.d = d; this.a(1, d) } c() { this.d.typo() } }',
    'class extends (class { constructor(d) { this.init(d) } init(d) { d.old } }) { init(d) { d.typo } }',
    'class { #d; constructor(d) { this.#d = d } get #all() { return this.#d } a() { this.#all.typo() } }',
    'class extends (class { #d; constructor(d) { this.#d = d } get all() { return this.#d } }) { a() { this.all.typo() } }',
  ])('is followed through a method or a getter: %s', (source) => {
    const { errors, warnings } = compose({ a: scoped(evaluate(source)) }).verify()
    expect([errors, brief(warnings)]).toEqual([[], ['SW_MISSING a>typo']])
  })

  test.each([
    'class { constructor(d) { this.init(d) } }',
    'class { constructor(d) { this.init(d) } init(d) { use(d) } }',
    'class extends (class { init(d) { d.x } }) { constructor(d) { super(); this.init(d) } init(d) { super.init(d) } }',
    'class { constructor(d) { this.d = d } get all() { return this.d } }',
    'class { constructor(d) { this.d = d } all() { return this.d } a() { this.d.ok } }',
  ])('is unverified where its reads cannot be found: %s', (source) => {
    const { warnings } = compose({ ok: asValue(1), a: scoped(evaluate(source)) }).verify()
    expect(brief(warnings)).toEqual(['SW_UNVERIFIED a'])
  })

  test('may lie on a cycle, unless its constructor reads from it', async () => {
    const b = scoped(storing('other() { return this.deps.a }'))
    const root = compose({ a: scoped(storing('other() { return this.deps.b }')), b }).withChecks({
      strict: true,
    })
    expect(await root.run({}, ({ a }) => a.other().other() === a)).toBe(true)
    const eager = (name) =>
      scoped(evaluate(`class { constructor(d) { this.d = d; this.x = this.d.${name} } }`))
    expect(brief(compose({ a: eager('b'), b: eager('a') }).verify().errors)).toEqual(['SW_CYCLE a>b>a'])
  })

  test('commits and is disposed before what it reads, which is ready though async', async () => {
    const log = []
    const hooks = { commit: (it) => it.write('commit'), dispose: (it) => it.write('dispose') }
    const root = compose({
      tx: scoped(async () => ({ write: (text) => log.push(text) }), hooks),
      outbox: scoped(storing('write(text) { this.deps.tx.write("outbox " + text) }'), hooks),
    })
    await root.run({}, ({ outbox }) => outbox.write('work'))
    expect(log).toEqual(['outbox work', 'outbox commit', 'commit', 'outbox dispose', 'dispose'])
  })

  test('is given what with names, and a mistyped key is reported', async () => {
    const Service = storing('db() { return this.deps.db }')
    const root = compose({ db: asValue(1), a: scoped(Service, { with: { db: asValue(2), bd: asValue(3) } }) })
    expect(await root.run({}, ({ a }) => a.db())).toBe(2)
    expect(brief(root.verify().warnings)).toEqual(['SW_UNUSED_WITH a>bd'])
  })

  test('works in a container that awilix resolves alone', () => {
    const container = createContainer().register({
      a: scoped(storing('other() { return this.deps.b }')),
      b: scoped(evaluate('class { constructor(d) { Object.assign(this, d) } get() { return this.n } }')),
      n: asValue(1),
    })
    expect(container.resolve('a').other().get()).toBe(1)
  })
})

describe('a copy', () => {
  test.each([
    'class { constructor(deps) { Object.assign(this, deps) } get() { return this.db } }',
    'class { constructor(deps) { this.all = { ...deps } } get() { return this.all.db } }',
    'class { constructor(deps) { this.all = Object.freeze({ ...deps }) } get() { return this.all.db } }',
    'class { constructor({ other = 1, ...rest }) { this.rest = rest } get() { return this.rest.db } }',
  ])('holds what its class reads: %s', async (source) => {
    const root = compose({ db: singleton(async () => 'db'), a: scoped(evaluate(source)) }).withChecks({
      strict: true,
    })
    expect(await root.run({}, ({ a }) => a.get())).toBe('db')
  })

  test.each([
    'class { constructor(deps) { for (const key in deps) this[key] = deps[key] } }',
    'class { constructor(deps) { for (const [key, value] of Object.entries(deps)) this[key] = value } }',
    '(deps) => { Object.assign(shared, deps) }',
    '(e) => h(a(b({}, e), { extra: 1 }))',
  ])('made by hand or by a minified helper is reported: %s', (source) => {
    expect(brief(compose({ a: scoped(evaluate(source)) }).verify().warnings)).toContain('SW_COPIED a')
  })

  test('cannot lie on a cycle', () => {
    const copying = (name) =>
      scoped(evaluate(`class { constructor(d) { Object.assign(this, d) } m() { this.${name}.m() } }`))
    expect(brief(compose({ a: copying('b'), b: copying('a') }).verify().errors)).toEqual(['SW_CYCLE a>b>a'])
  })

  test('that is passed on is reported, until needs says what it holds', async () => {
    const make = ({ db }) => db
    const wrapper = (deps) => make({ ...deps, extra: 1 })
    const { errors } = compose({ db: asValue(1), a: scoped(wrapper) })
      .withChecks({ strict: true })
      .verify()
    expect(brief(errors)).toEqual(['SW_COPIED a'])
    const root = compose({ db: asValue(1), a: scoped(wrapper, { needs: ['db'] }) })
    expect([root.verify(), await root.run({}, ({ a }) => a)]).toEqual([CLEAN, 1])
  })

  test('that is all of an instance, and empty, is an error; options with defaults are not', () => {
    const verify = (source) => brief(compose({ a: scoped(evaluate(source)) }).verify().errors)
    expect(verify('class { constructor(deps) { Object.assign(this, deps) } }')).toEqual(['SW_COPIED a'])
    for (const member of ['ttl = 5;', 'user;', 'hello() { return 1 }']) {
      expect(verify(`class { ${member} constructor(options) { Object.assign(this, options) } }`)).toEqual([])
    }
    expect(verify('class extends Map { constructor(all) { super(); Object.assign(this, all) } }')).toEqual([])
  })
})

describe('args', () => {
  class Lists {
    constructor(...all) {
      this.all = all
    }
  }
  const services = { a: singleton(async () => 'a'), b: asValue('b') }

  test('are passed in order, awaited, replaced by with, and undefined if optional', async () => {
    const options = { args: ['b', 'a', 'b', 'c', 'none'], with: { c: asValue('c') }, optional: ['none'] }
    const { all } = await get({ ...services, list: scoped(Lists, options) }, 'list')
    expect(all).toEqual(['b', 'a', 'b', 'c', undefined])
  })

  test("come before a factory's own arguments and a decorator's inner service", async () => {
    const make = factory(Lists, { args: ['b'] })
    const root = compose({ ...services, make, wrapped: decorate(asValue('inner'), make) })
    expect(await root.run({}, ({ make, wrapped }) => [make(1).all, wrapped.all])).toEqual([
      ['b', 1],
      ['b', 'inner'],
    ])
  })

  test('work in a container that awilix resolves alone', () => {
    const container = createContainer().register({ b: asValue('b'), list: scoped(Lists, { args: ['b'] }) })
    expect(container.resolve('list').all).toEqual(['b'])
  })
})

test.each([
  ({ metrics }) => ({ count: () => metrics?.inc() }),
  (deps) => ({ count: () => deps.metrics?.inc() }),
  storing('count() { return this.deps.metrics?.inc() }'),
])('an optional dependency is declared as the message shows: %s', async (target) => {
  const [fault] = compose({ a: scoped(target) })
    .withChecks({ strict: true })
    .verify().errors
  expect(fault.message).toContain("{ optional: ['metrics'] }")
  const a = scoped(target, { optional: ['metrics'] })
  const count = (more) =>
    compose({ a }, more)
      .withChecks({ strict: true })
      .run({}, ({ a }) => a.count())
  expect([await count({}), await count({ metrics: asValue({ inc: () => 1 }) })]).toEqual([undefined, 1])
})

test("a first parameter's default is warned of, and args: [] lets it be used", async () => {
  const load = (env = { URL: 'production' }) => env.URL ?? 'localhost'
  const [warning] = compose({ url: singleton(load) }).verify().warnings
  expect(warning).toMatchObject({
    code: 'SW_PARAMETERS',
    message: expect.stringContaining('singleton(load, { args: [] })'),
  })
  expect(await get({ url: singleton(load, { args: [] }) }, 'url')).toBe('production')
  expect(compose({ URL: asValue('meant'), url: singleton(load) }).verify()).toEqual(CLEAN)
})

test('a class that commits is warned of its default disposer', () => {
  class Runner {
    async [Symbol.asyncDispose]() {}
  }
  const codes = (options) => brief(compose({ tx: scoped(Runner, options) }).verify().warnings)
  const commit = () => {}
  expect(codes({ commit })).toEqual(['SW_DEFAULT_DISPOSER tx'])
  expect([codes({}), codes({ commit, dispose: false }), codes({ commit, dispose: commit })]).toEqual([
    [],
    [],
    [],
  ])
})

test('a mock gets what its implementation asks for', async () => {
  const mock = vi.fn(({ db }) => ({ db }))
  await get({ db: asValue(1), a: scoped(mock) }, 'a')
  expect(mock).toHaveBeenCalledWith({ db: 1 })
})
