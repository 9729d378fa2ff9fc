import { asFunction } from 'awilix'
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

test('builds nothing in a root that has errors already', async () => {
  const root = compose({ fine: scoped(() => expect.fail('built')), a: scoped(({ absent }) => absent) })
  expect(brief((await root.trial()).errors)).toEqual(['SW_MISSING a>absent'])
})
