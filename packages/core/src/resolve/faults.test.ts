import { expect, test } from 'vitest'
import { alias, compose, input, scoped, singleton, transient } from '../index.js'

const failureOf = (root, name, inputs) =>
  root
    .createScope(inputs)
    .resolveAsync(name)
    .then(
      () => expect.fail('It was resolved.'),
      (error) => error,
    )

function chainOf(length, last) {
  const link = (index) => transient((below) => ({ below }), { args: [`link${index + 1}`] })
  const links = Array.from({ length }, (_, index) => [`link${index}`, link(index)])
  return compose({ ...Object.fromEntries(links), [`link${length}`]: transient(last) })
}

const overflow = () => overflow() + 1

test('a chain that overflows the stack is named', async () => {
  const error = await failureOf(chainOf(150, overflow), 'link0')
  expect(error).toMatchObject({ code: 'SW_TOO_DEEP', cause: expect.any(RangeError) })
  expect(error.message).toContain("'link0'")
})

test.each([
  ["a factory's own overflow, in a short chain", 3, overflow],
  ['another RangeError', 150, () => new Array(-1)],
  ['another error about a call stack', 150, () => expect.fail('no call stack')],
])('%s is not blamed on the chain', async (_, length, last) => {
  expect((await failureOf(chainOf(length, last), 'link0')).code).toBeUndefined()
})

test('a missing input names the service that needs it, past any aliases', async () => {
  const root = compose({ user: input(), b: alias('user'), a: alias('b'), orders: scoped(({ a }) => a) })
  expect((await failureOf(root, 'orders')).message).toMatch(
    /^The input 'user' is undefined, but 'orders' needs/,
  )
  expect((await failureOf(root, 'user')).message).toMatch(/^The input 'user' is undefined\. Supply/)
})

test('only a key that looks like a required input is taken for its misspelling', async () => {
  const root = compose({ tenant: input(), locale: input({ optional: true }) })
  expect((await failureOf(root, 'tenant', { tenent: 1 })).message).toContain("was given 'tenent'")
  expect((await failureOf(root, 'tenant', { zzz: 1 })).message).not.toContain('was given')
  expect(root.createScope({ locate: 1 }).resolve('locale')).toBeUndefined()
})

test('an input may be named like a method of every object', () => {
  const root = compose({ valueOf: input({ optional: true }), notify: input() })
  const given = () => {}
  expect(root.createScope({}).resolve('valueOf')).toBeUndefined()
  expect(root.createScope({ valueOf: given }).resolve('valueOf')).toBe(given)
  expect(root.createScope(Object.create({ notify: given })).resolve('notify')).toBe(given)
})

test('a missing dependency is named when nothing has verified the root', async () => {
  const error = await failureOf(compose({ orders: scoped(({ mailer }) => mailer) }), 'orders')
  expect(error).toMatchObject({ code: 'SW_MISSING', message: expect.stringContaining("'mailer'") })
  expect(error.message).not.toContain('one object of all')
})

test('a singleton that was never built cannot be built once the root has closed', async () => {
  class Orders {
    constructor(deps) {
      this.deps = deps
    }
    notify() {
      return this.deps.mailer
    }
  }
  const root = compose({ orders: scoped(Orders), mailer: singleton(class {}) })
  const orders = await root.run({}, ({ orders }) => orders)
  await root.close()
  expect(() => orders.notify()).toThrow(expect.objectContaining({ code: 'SW_CLOSED' }))
})
