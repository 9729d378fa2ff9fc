import { asValue } from 'awilix'
import { describe, expect, test } from 'vitest'
import { compose, input, scoped, transient } from '../index.js'

// A scope that has registrations of its own looks every edge up by name.
describe.each([
  ['in a plain scope', (root, inputs) => root.createScope(inputs)],
  [
    'in a scope with its own registrations',
    (root, inputs) => root.createScope(inputs).register({ unused: asValue(1) }),
  ],
])('resolving %s', (_, open) => {
  test('keeps what one entry point built for the next, also after a failure', () => {
    let built = 0
    const scope = open(
      compose({
        leaf: scoped(() => ({ id: ++built })),
        broken: scoped(({ leaf }) => expect.fail(`broken on ${leaf.id}`)),
        left: scoped(({ leaf }) => ({ leaf })),
        top: transient(({ left, leaf }) => ({ left, leaf })),
      }),
    )
    expect(() => scope.resolve('broken')).toThrow('broken on 1')
    const [first, second] = [scope.resolve('top'), scope.resolve('top')]
    expect(first).not.toBe(second)
    expect(second.left).toBe(first.left)
    expect([built, [...scope.cache.keys()].sort()]).toEqual([1, ['leaf', 'left']])
  })

  test('lets a constructor resolve from the same scope, before it has read its own dependencies', () => {
    const get = (name) => scope.resolve(name)
    class Curious {
      early = get('sibling')
      constructor({ leaf }) {
        this.leaf = leaf
      }
    }
    const scope = open(
      compose({
        leaf: scoped(() => ({ is: 'leaf' })),
        other: scoped(() => ({ is: 'other' })),
        sibling: scoped(({ other, leaf }) => ({ other, leaf })),
        curious: scoped(Curious),
        top: scoped(({ curious, sibling }) => ({ curious, sibling })),
      }),
    )
    const { curious, sibling } = scope.resolve('top')
    expect(curious.leaf).toEqual({ is: 'leaf' })
    expect(curious.leaf).toBe(sibling.leaf)
    expect(curious.early).toBe(sibling)
  })

  test('names a constructor that resolves itself', () => {
    const scope = open(compose({ a: scoped(() => scope.resolve('a')) }))
    expect(() => scope.resolve('a')).toThrow(expect.objectContaining({ code: 'SW_CYCLE' }))
  })

  test.each([false, true])(
    'builds once a constructor that survives asking for its consumer (fails first: %s)',
    (fails) => {
      let calls = 0
      const scope = open(
        compose({
          a: scoped(() => {
            calls++
            expect(() => scope.resolve('b')).toThrow(expect.objectContaining({ code: 'SW_CYCLE' }))
            return fails && calls === 1 ? expect.fail('first') : {}
          }),
          b: scoped(({ a }) => ({ a })),
        }),
      )
      if (fails) expect(() => scope.resolve('a')).toThrow('first')
      expect(scope.resolve('a')).toBe(scope.resolve('b').a)
      expect(calls).toBe(fails ? 2 : 1)
    },
  )

  test('keeps each scope its own values for a target that reads them later', () => {
    const root = compose({ user: input(), whoami: scoped((dependencies) => () => dependencies.user) })
    const [a, b] = ['a', 'b'].map((user) => open(root, { user }).resolve('whoami'))
    expect([a(), b()]).toEqual(['a', 'b'])
  })

  test('awaits a function that gives a promise only sometimes', async () => {
    const root = compose({
      slow: input(),
      conn: scoped(({ slow }) => (slow ? Promise.resolve('late') : 'now')),
      top: scoped(({ conn }) => [conn]),
    })
    expect(open(root, { slow: false }).resolve('top')).toEqual(['now'])
    expect(await open(root, { slow: true }).resolveAsync('top')).toEqual(['late'])
  })

  test('disposes the one instance of a class that has a dispose symbol', async () => {
    const log = []
    class Sometimes {
      constructor({ user }) {
        if (user === 'second') this[Symbol.dispose] = () => log.push(user)
      }
    }
    const root = compose({ user: input(), sometimes: scoped(Sometimes) })
    for (const user of ['first', 'second']) {
      const scope = open(root, { user })
      scope.resolve('sometimes')
      await scope.dispose()
    }
    expect(log).toEqual(['second'])
  })

  test('disposes what finishes after its own constructor released the scope', async () => {
    const log = []
    const scope = open(
      compose({ a: scoped(() => ({ gone: scope.dispose() }), { dispose: () => log.push('a') }) }),
    )
    await expect(scope.resolveAsync('a')).rejects.toMatchObject({ code: 'SW_RELEASED' })
    expect(log).toEqual(['a'])
  })
})
