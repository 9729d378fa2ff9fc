import { asValue } from 'awilix'
import { expect, it, vi } from 'vitest'
import { alias, compose, input, scoped, singleton, transient } from '../index.js'

it.each([
  ['singleton', singleton],
  ['scoped', scoped],
])('gives the same %s under every name, disposed once', async (_, lifetime) => {
  const dispose = vi.fn()
  const root = compose({
    store: lifetime(() => ({ [Symbol.dispose]: dispose })),
    reader: alias('store'),
    writer: alias('reader'),
  })
  expect(await root.run({}, ({ writer, reader, store }) => new Set([writer, reader, store]).size)).toBe(1)
  await root.close()
  expect(dispose).toHaveBeenCalledOnce()
})

it('commits its target once', async () => {
  const commit = vi.fn()
  await compose({ tx: scoped(() => ({}), { commit }), db: alias('tx') }).run({}, ({ db, tx }) => [db, tx])
  expect(commit).toHaveBeenCalledOnce()
})

it('leaves a transient transient', async () => {
  const root = compose({ id: transient(() => ({})), key: alias('id') })
  expect(await root.run({}, ({ key }, scope) => key === scope.resolve('key'))).toBe(false)
})

it('names an input', async () => {
  expect(
    await compose({ user: input(), actor: alias('user') }).run({ user: 'ann' }, ({ actor }) => actor),
  ).toBe('ann')
})

it('follows an override of its target', async () => {
  const root = compose({ clock: asValue(1), timer: alias('clock') }).override({ clock: asValue(2) })
  expect(await root.run({}, ({ timer }) => timer)).toBe(2)
})

it("has its target's lifetime in the graph", () => {
  const { nodes } = compose({ a: alias('b'), b: alias('c'), c: scoped(() => 1) }).graph()
  expect(nodes.map(({ lifetime }) => lifetime)).toEqual(['scoped', 'scoped', 'scoped'])
})

it('reports a missing target and a ring', () => {
  expect(compose({ a: alias('typo'), b: alias('c'), c: alias('b') }).verify().errors).toMatchObject([
    { code: 'SW_MISSING', path: ['a', 'typo'] },
    { code: 'SW_CYCLE', path: ['b', 'c', 'b'] },
  ])
})

it('takes a name, not a registration', () => {
  expect(() => alias(scoped(() => 1))).toThrow('alias() takes the name of a registration')
})
