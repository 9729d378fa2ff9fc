import { asFunction, asValue } from 'awilix'
import { expect, it } from 'vitest'
import { alias, all, compose, decorate, scoped, singleton, transient } from '../index.js'

const rulesOf = (root) => root.run({}, ({ rules }) => rules)

it('gives an array of any kinds of registration, in order', async () => {
  const members = [scoped(async () => 1), asValue(2), asFunction(() => 3), alias('four')]
  expect(await rulesOf(compose({ rules: all(members), four: singleton(() => 4) }))).toEqual([1, 2, 3, 4])
})

it('gives an empty array for no members', async () => {
  expect(await rulesOf(compose({ rules: all([]) }, { rules: all([]) }))).toEqual([])
})

it('joins modules in their order, and leaves the modules as they were', async () => {
  const first = { rules: all([asValue(1), asValue(2)]) }
  const second = { rules: all([asValue(3)]) }
  expect(await rulesOf(compose(first, { rules: all([]) }, second))).toEqual([1, 2, 3])
  expect(await rulesOf(compose(second, first))).toEqual([3, 1, 2])
})

it("keeps one module's decorators off another's members", async () => {
  const negated = { rules: decorate(all([asValue(1)]), (_, rule) => -rule) }
  expect(await rulesOf(compose(negated, { rules: all([asValue(2)]) }))).toEqual([-1, 2])
})

it('does not join with anything else', () => {
  const modules = [{ rules: all([]) }, { rules: asValue([]) }]
  for (const order of [modules, modules.toReversed()]) {
    expect(compose(...order).verify().errors).toMatchObject([{ code: 'SW_DUPLICATE', path: ['rules'] }])
  }
})

it('is replaced whole by an override', async () => {
  const root = compose({ rules: all([asValue(1)]) }, { rules: all([asValue(2)]) })
  expect(await rulesOf(root.override({ rules: all([asValue(3)]) }))).toEqual([3])
})

it("keeps each member's lifetime, and gives each consumer an array of its own", async () => {
  let count = 0
  const next = () => ++count
  const root = compose({ rules: all([singleton(next), scoped(next), transient(next)]) })
  const twice = () => root.run({}, ({ rules }, scope) => [rules.splice(0), scope.resolve('rules')])
  expect((await twice()).flat()).toEqual([1, 2, 3, 1, 2, 4])
  expect((await twice()).flat()).toEqual([1, 5, 6, 1, 5, 7])
})

it('builds async members concurrently', async () => {
  let open
  const gate = new Promise((resolve) => {
    open = resolve
  })
  const rules = all([scoped(async () => gate), scoped(async () => open('first') ?? 'second')])
  expect(await rulesOf(compose({ rules }))).toEqual(['first', 'second'])
})

it('disposes the members already built when one fails', async () => {
  const disposed = []
  const rules = all([
    scoped(() => 1, { dispose: (n) => disposed.push(n) }),
    scoped(() => Promise.reject(new Error('no'))),
  ])
  await expect(rulesOf(compose({ rules }))).rejects.toThrow('no')
  expect(disposed).toEqual([1])
})

it('reports a member that needs the whole group', () => {
  expect(compose({ rules: all([scoped(({ rules }) => rules)]) }).verify().errors).toMatchObject([
    { code: 'SW_CYCLE', path: ['rules', 'rules'] },
  ])
})

it('names what is wrong with its argument', () => {
  expect(() => all(asValue(1))).toThrow('all() takes an array')
  expect(() => all([asValue(1), undefined])).toThrow('all(): member 1 must be a registration')
  expect(() => all(Array(1))).toThrow('all(): member 0 must be a registration')
})
