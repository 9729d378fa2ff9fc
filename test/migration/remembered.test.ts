import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as awilix from 'awilix'
import { compose, scoped, singleton } from 'scopewire'
import * as entry from 'scopewire/awilix'
import { afterAll, describe, expect, test } from 'vitest'

const { aliasTo, asClass, asFunction, asValue, createContainer, Lifetime, RESOLVER } = entry
const CLEAN = { errors: [], warnings: [] }
const brief = (faults) => faults.map(({ code, path }) => `${code} ${path.join('>')}`)
const rootOf = (module, options = {}) => compose(createContainer(options).register(module))
const edgesOf = (root) => root.graph().edges.map(({ from, to }) => `${from}>${to}`)
const findings = (root) => {
  const { errors, warnings } = root.verify()
  return [...brief(errors).map((text) => `error ${text}`), ...brief(warnings)]
}

class Orders {
  constructor({ db, logger }) {
    expect.fail(`built with ${db} and ${logger}`)
  }
}
class Ledger {
  constructor(db, logger = undefined) {
    expect.fail(`built with ${db} and ${logger}`)
  }
}
const db = asValue('db')

test("has all of awilix's exports", () => {
  expect(Object.keys(entry).sort()).toEqual(Object.keys(awilix).sort())
  expect(RESOLVER).toBe(awilix.RESOLVER)
})

test('draws classes, functions and aliases through any chained option, and builds nothing', () => {
  const root = rootOf({
    db,
    logger: aliasTo('db'),
    orders: asClass(Orders)
      .scoped()
      .disposer(() => {})
      .setLifetime(Lifetime.SINGLETON)
      .proxy(),
    report: asFunction((cradle) => () => cradle.orders.all()),
  })
  expect(root.verify()).toEqual(CLEAN)
  expect(edgesOf(root)).toEqual(['logger>db', 'orders>db', 'orders>logger', 'report>orders'])
  expect(root.graph().nodes[2]).toMatchObject({ target: 'Orders', lifetime: 'singleton', verified: true })
})

test('a typo and a captive are warnings, and errors if strict', async () => {
  const root = rootOf({ db: asFunction(() => 1).scoped(), orders: asClass(Orders).singleton(), loger: db })
  const found = ['SW_MISSING orders>logger', 'SW_CAPTIVE orders>db']
  expect(findings(root)).toEqual(found)
  await root.start()
  expect(brief(root.withChecks({ strict: true }).verify().errors)).toEqual(found)
})

test('what awilix is sure to refuse is an error', () => {
  const module = { db: asFunction(() => 1).scoped(), logger: aliasTo('real'), real: asFunction(() => 1) }
  expect(findings(rootOf({ ...module, orders: asClass(Orders).singleton() }, { strict: true }))).toEqual([
    'error SW_CAPTIVE orders>db',
    'error SW_CAPTIVE orders>logger>real',
  ])
  expect(findings(rootOf({ a: asFunction(({ b }) => b), b: aliasTo('a') }))).toEqual(['error SW_CYCLE a>b>a'])
})

test('a leak-safe dependency and a cycle through closures are no findings', () => {
  const module = {
    a: asFunction((cradle) => () => cradle.b).singleton(),
    b: asFunction(({ a, id }) => [a, id]).singleton(),
    id: asFunction(() => 1, { isLeakSafe: true }).scoped(),
  }
  expect(rootOf(module, { strict: true }).verify()).toEqual(CLEAN)
})

test('a default does not make a name optional in a cradle, but catching does', () => {
  const catches = (cradle) => {
    try {
      return cradle.metrics
    } catch {}
  }
  const root = rootOf({ a: asFunction(({ metrics = null }) => metrics), b: asFunction(catches) })
  expect(findings(root)).toEqual(['SW_MISSING a>metrics'])
})

test('a singleton may not keep a name that each scope replaces', () => {
  const root = rootOf({ db, logger: db, orders: asClass(Orders).singleton() })
  expect(findings(root.withChecks({ perRequest: ['logger'] }))).toEqual(['SW_CAPTIVE orders>logger'])
})

test("CLASSIC mode, from the container or the resolver, reads a class's parameters or its base's", () => {
  class Heir extends Ledger {}
  const classic = rootOf(
    { ledger: asClass(Heir), orders: asClass(Orders).proxy(), logger: db },
    { injectionMode: 'CLASSIC' },
  )
  expect(findings(classic)).toEqual(['SW_MISSING ledger>db', 'SW_MISSING orders>db'])
  const single = rootOf({ db, ledger: asClass(Ledger).classic() })
  expect([single.verify(), edgesOf(single)]).toEqual([CLEAN, ['ledger>db', 'ledger>logger']])
})

describe('an injector', () => {
  const key = { logger: 1 }
  test.each([
    ['supplies names', () => ({ logger: 1 }), []],
    ['resolves names', (c) => ({ logger: c.resolve('loger') }), ['SW_MISSING orders>loger']],
    ['reads the cradle', ({ cradle }) => ({ logger: cradle.loger }), ['SW_MISSING orders>loger']],
    ['supplies too little', () => ({ other: 1 }), ['SW_MISSING orders>logger']],
    ['cannot be read', () => key, ['SW_UNVERIFIED orders']],
  ])('that %s', (_, injector, expected) => {
    expect(findings(rootOf({ db, orders: asClass(Orders).inject(injector) }))).toEqual(expected)
  })

  test('and a lifetime may come from RESOLVER', () => {
    class Inline extends Orders {
      static [RESOLVER] = { lifetime: Lifetime.SINGLETON, injector: () => ({ logger: 1 }) }
    }
    expect(findings(rootOf({ db: asFunction(() => 1).scoped(), a: asClass(Inline) }))).toEqual([
      'SW_CAPTIVE a>db',
    ])
  })
})

test('a resolver whose resolve was replaced is not taken for its former target', () => {
  expect(findings(rootOf({ a: { ...asClass(Orders), resolve: () => 1 } }))).toEqual(['SW_UNVERIFIED a'])
})

test('one warning says which import to change, even if the first name is silenced', () => {
  const module = { a: awilix.asClass(Orders), b: awilix.asClass(Orders), c: awilix.asClass(Orders) }
  const { warnings } = rootOf(module)
    .withChecks({ silence: { SW_UNVERIFIED: ['a'] } })
    .verify()
  expect(warnings.map(({ message }) => message.includes("from 'scopewire/awilix'"))).toEqual([true, false])
})

describe('loadModules', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'modules-'))
  writeFileSync(join(cwd, 'pool.mjs'), 'export default class Pool { constructor({ session }) {} }')
  writeFileSync(join(cwd, 'session.mjs'), 'export default () => ({})')
  afterAll(() => rmSync(cwd, { recursive: true }))

  const load = async (container, pool, resolverOptions) =>
    compose(
      await container.loadModules([['pool.mjs', pool], 'session.mjs'], {
        cwd,
        esModules: true,
        resolverOptions,
      }),
    )
  const lifetimes = (root) => root.graph().nodes.map(({ lifetime }) => lifetime)

  test.each([
    ['a container', () => createContainer()],
    ['its scope', () => createContainer().createScope()],
  ])('of %s keeps targets and lifetimes', async (_, create) => {
    const root = await load(create(), Lifetime.SINGLETON, { lifetime: Lifetime.SCOPED })
    expect(findings(root)).toEqual(['SW_CAPTIVE pool>session'])
  })

  test.each(['SINGLETON', 'TRANSIENT'])("with register: scoped, a glob's %s wins", async (lifetime) => {
    const root = await load(createContainer(), lifetime, { register: scoped })
    expect(lifetimes(root)).toEqual([lifetime.toLowerCase(), 'scoped'])
    expect(findings(root).join()).not.toContain('SW_IGNORED_LIFETIME')
  })

  test("awilix's own reports a lifetime that register contradicts", async () => {
    const root = await load(awilix.createContainer(), Lifetime.SINGLETON, { register: scoped })
    expect([lifetimes(root), findings(root)]).toEqual([['scoped', 'scoped'], ['SW_IGNORED_LIFETIME pool']])
  })

  test("awilix's default lifetime contradicts nothing", async () => {
    const root = await load(awilix.createContainer(), { register: singleton }, undefined)
    const bare = await awilix
      .createContainer()
      .loadModules([['session.mjs', { register: scoped }]], { cwd, esModules: true })
    expect([lifetimes(root)[0], findings(compose(bare))]).toEqual(['singleton', []])
  })
})

test.each(['async (cradle) => { await 0; return cradle.a }', 'function* (cradle) { yield cradle.a }'])(
  'a read that comes after the call has returned closes no cycle: %s',
  (source) => {
    const container = createContainer().register({
      a: asFunction(({ b }) => ({ b })).scoped(),
      b: asFunction(new Function(`return ${source}`)()).scoped(),
    })
    expect(compose(container).verify()).toEqual({ errors: [], warnings: [] })
  },
)
