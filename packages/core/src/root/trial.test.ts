import { asClass, asFunction, createContainer } from 'awilix'
import { expect, test } from 'vitest'
import { compose, input, keyed, lazy, scoped } from '../index.js'

const brief = (faults) => faults.map(({ code, path }) => `${code} ${path.join('>')}`)

test('finds what verify cannot read, also behind lazy and keyed', async () => {
  const root = compose({
    tx: scoped(() => ({})),
    missing: lazy(asFunction(({ absent }) => absent).scoped()),
    captive: keyed({ one: asFunction(({ tx }) => tx).singleton() }),
    broken: scoped(() => Promise.reject(new Error('no route to host'))),
    onBroken: scoped(({ broken }) => broken),
  })
  expect(root.verify().errors).toEqual([])
  const { errors } = await root.trial()
  expect(brief(errors)).toEqual(['SW_TRIAL_FAILED broken', 'SW_MISSING missing', 'SW_CAPTIVE captive'])
  expect(errors[0].message).toContain('no route to host')
  expect(errors[1].message).toContain('missing -> absent')
})

test('releases what it built, and commits nothing', async () => {
  const log = []
  const hooks = { commit: () => log.push('commit'), dispose: (_, outcome) => log.push(outcome) }
  const root = compose({ tx: scoped(() => ({}), hooks) })
  expect(await root.trial()).toEqual({ errors: [], warnings: [] })
  expect([log, root.stats().openScopes]).toEqual([['failure'], 0])
})

test('a service stays unverified only if it lacked an input', async () => {
  const module = { user: input(), plain: asFunction(() => 1), orders: asFunction(({ user }) => user) }
  const root = compose(module).withChecks({ raise: ['SW_UNVERIFIED'] })
  expect(brief((await root.trial()).errors)).toEqual(['SW_UNVERIFIED orders'])
  expect(await root.trial({ user: 'u' })).toEqual({ errors: [], warnings: [] })
})

class Keeps {
  #deps
  constructor(deps) {
    this.#deps = deps
  }
  log(name) {
    return this.#deps[name]
  }
}
class Takes {
  constructor({ db }) {
    this.db = db
  }
}
const wrap = (deps) => ({ deps })

test.each([
  ['a private field', scoped(Keeps)],
  ['a private field of a plain class', asClass(Keeps)],
  ['a closure', asFunction((cradle) => ({ db: cradle.db, log: () => cradle.loger.info() }))],
  ['an object that a helper made', scoped((deps) => ({ inner: wrap(deps) }))],
])('a service that keeps its dependencies in %s stays unverified', async (_, service) => {
  const { errors, warnings } = await compose({ db: scoped(() => ({})), service }).trial()
  expect([errors, brief(warnings)]).toEqual([[], expect.arrayContaining(['SW_UNVERIFIED service'])])
})

test('a service that is done with its dependencies is settled', async () => {
  const pick = ({ db }) => ({ db })
  const container = createContainer().register({
    db: asFunction(() => ({ query: (text) => JSON.stringify(text) })),
    takes: asClass(Takes),
    finds: asFunction(({ db }) => ({ find: (id) => db.query(id) })),
    picks: scoped((deps) => pick(deps)),
  })
  expect(await compose(container).trial()).toEqual({ errors: [], warnings: [] })
})

test('reports a plain singleton that keeps a plain scoped service, as an error if strict', async () => {
  const root = () =>
    compose(
      createContainer().register({
        visitor: asFunction(() => 1).scoped(),
        between: asFunction(({ visitor }) => visitor),
        greeter: asFunction(({ between }) => between).singleton(),
      }),
    )
  const captive = ['SW_CAPTIVE greeter>between>visitor']
  expect(brief((await root().trial()).warnings)).toEqual(captive)
  expect(brief((await root().withChecks({ strict: true }).trial()).errors)).toEqual(captive)
})

test('a service that needs a perRequest name is not tried', async () => {
  const container = createContainer().register({ orders: asFunction(({ user }) => user) })
  const { errors, warnings } = await compose(container)
    .withChecks({ perRequest: ['user'] })
    .trial()
  expect([errors, brief(warnings)]).toEqual([[], ['SW_UNVERIFIED orders']])
})

test('builds nothing in a root that has errors already', async () => {
  const root = compose({ fine: scoped(() => expect.fail('built')), a: scoped(({ absent }) => absent) })
  expect(brief((await root.trial()).errors)).toEqual(['SW_MISSING a>absent'])
})
