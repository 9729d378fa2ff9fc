import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { compose, scoped } from '../index.js'
import { toResolver } from '../patterns/to-resolver.js'

function setUp(commitOutbox = () => {}) {
  const log = []
  const hooks = (name, commit = () => {}) => ({
    async commit() {
      await turn()
      commit()
      log.push(`commit ${name}`)
    },
    dispose: (_, outcome) => log.push(`${name} ${outcome}`),
  })
  const root = compose({
    tx: scoped(() => ({}), hooks('tx')),
    outbox: scoped(({ tx }) => ({ tx }), hooks('outbox', commitOutbox)),
    slow: scoped(() => turn({}), hooks('slow')),
  })
  return { root, log }
}

test('run commits dependents first, then releases with success', async () => {
  const { root, log } = setUp()
  expect(await root.run({}, ({ outbox }) => outbox && 'result')).toBe('result')
  expect(log).toEqual(['commit outbox', 'commit tx', 'outbox success', 'tx success'])
})

test('a failing hook stops the rest, and is the error of run', async () => {
  const error = new Error('conflict')
  const { root, log } = setUp(() => {
    throw error
  })
  await expect(root.run({}, ({ outbox }) => outbox)).rejects.toBe(error)
  expect(log).toEqual(['outbox failure', 'tx failure'])
})

test('nothing commits after a throw, after fail(), or by disposing', async () => {
  const { root, log } = setUp()
  await expect(root.run({}, ({ tx }) => Promise.reject(tx))).rejects.toEqual({})
  expect(await root.run({}, ({ tx }, scope) => scope.fail() ?? tx)).toEqual({})
  const scope = root.createScope()
  scope.resolve('tx')
  await scope.dispose()
  expect(log).toEqual(['tx failure', 'tx failure', 'tx failure'])
})

test('commit() runs the hooks once, and a release waits for them', async () => {
  const { root, log } = setUp()
  const scope = root.createScope()
  scope.resolve('tx')
  await Promise.all([scope.commit(), scope.commit(), scope.dispose()])
  expect(log).toEqual(['commit tx', 'tx success'])
})

test('commit() says why it cannot', async () => {
  const { root } = setUp()
  const [failed, released] = [root.createScope(), root.createScope()]
  failed.fail()
  await released.dispose()
  await expect(failed.commit()).rejects.toMatchObject({
    code: 'SW_NOT_COMMITTED',
    message: expect.stringContaining('failed'),
  })
  await expect(released.commit()).rejects.toMatchObject({
    code: 'SW_NOT_COMMITTED',
    message: expect.stringContaining('released'),
  })
})

test('work that swallows a failed commit does not make run succeed', async () => {
  const { root } = setUp(() => {
    throw new Error('conflict')
  })
  await expect(root.run({}, ({ outbox }, scope) => scope.commit().catch(() => outbox))).rejects.toThrow(
    'conflict',
  )
})

test('a committing service cannot be built after the commit point', async () => {
  const { root, log } = setUp()
  const scope = root.createScope()
  await scope.commit()
  expect(() => scope.resolve('tx')).toThrow(expect.objectContaining({ code: 'SW_AFTER_COMMIT' }))
  expect(() => scope.createScope().resolve('tx')).toThrow("owned('tx')")
  await scope.dispose()
  expect(log).toEqual([])
})

test('one that was still being built then is refused, and disposed as a failure', async () => {
  const { root, log } = setUp()
  const scope = root.createScope()
  const slow = scope.resolveAsync('slow')
  await scope.commit()
  await expect(slow).rejects.toMatchObject({ code: 'SW_AFTER_COMMIT' })
  await scope.dispose()
  expect(log).toEqual(['slow failure'])
})

test('nested scopes that are still open commit first, unless they failed', async () => {
  const { root, log } = setUp()
  await root.run({}, ({ tx }, scope) => {
    scope.createScope().resolve('outbox')
    const failed = scope.createScope()
    failed.resolve('tx')
    failed.fail()
    return tx
  })
  expect(log.slice(0, 4)).toEqual(['commit outbox', 'commit tx', 'commit tx', 'tx failure'])
})

test('when a commit hook fails, a transaction that has not committed rolls back at once, and only once', async () => {
  const log = []
  // Only packages/db uses the hook `rollback`, and it makes its recipes in this way.
  const transaction = (name) =>
    toResolver({
      kind: 'function',
      lifetime: 'scoped',
      hooks: { commit: () => log.push(`commit ${name}`), rollback: () => log.push(`roll back ${name}`) },
      make: () => ({}),
    })
  const root = compose({
    early: transaction('early'),
    outbox: scoped(() => ({}), { commit: () => Promise.reject(new Error('conflict')) }),
    late: transaction('late'),
  })
  const scope = root.createScope()
  for (const name of ['early', 'outbox', 'late']) scope.resolve(name)
  await expect(scope.commit()).rejects.toThrow('conflict')
  expect(log).toEqual(['commit late', 'roll back early'])
  await scope.dispose()
  expect(log).toHaveLength(2)
})
