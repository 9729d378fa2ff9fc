import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { abortSignal, compose, owned, scoped, singleton } from '../index.js'

const never = () => new Promise(() => {})

function setUp(more = {}) {
  const log = []
  const root = compose({
    signal: abortSignal(),
    pool: singleton(() => ({}), { dispose: () => log.push('pool') }),
    listener: singleton(({ pool }) => ({ pool }), {
      eager: true,
      stop: () => turn().then(() => log.push('stop')),
      dispose: () => log.push('listener'),
    }),
    tx: scoped(({ pool }) => ({ pool }), {
      commit: () => log.push('commit'),
      dispose: (_, outcome) => log.push(`tx ${outcome}`),
    }),
    audit: owned('tx'),
    ...more,
  })
  return { root, log }
}

test('stops, waits for scopes, then disposes singletons, once', async () => {
  const { root, log } = setUp()
  await root.start()
  const scope = root.createScope()
  const { tx, signal } = scope.cradle
  const closing = Promise.all([root.close(), root.close()])
  await turn().then(turn)
  expect(log).toEqual(['stop'])
  await expect(root.run({}, () => tx)).rejects.toMatchObject({ code: 'SW_CLOSED', statusCode: 503 })
  await scope.cradle.audit(() => {})
  await scope.dispose()
  await closing
  expect(log).toEqual(['stop', 'commit', 'tx success', 'tx failure', 'listener', 'pool'])
  expect(signal.aborted).toBe(false)
  await expect(root.start()).rejects.toThrow('closed')
  expect(() => root.createScope()).toThrow('closed')
})

test('a run that began just before close is finished, not refused', async () => {
  const log = []
  const root = compose({ pool: singleton(async () => 'pool', { dispose: () => log.push('disposed') }) })
  await Promise.all([root.run({}, ({ pool }) => turn().then(() => log.push(pool))), root.close()])
  expect(log).toEqual(['pool', 'disposed'])
})

test('at the deadline, aborts and releases what is left, which then cannot commit', async () => {
  const { root, log } = setUp()
  let finish
  let reason
  const running = root.run({}, ({ tx, signal }) => {
    signal.addEventListener('abort', () => {
      reason = signal.reason
    })
    return new Promise((resolve) => {
      finish = () => resolve(tx)
    })
  })
  await turn()
  await root.close({ timeoutMs: 20 })
  expect(log).toEqual(['stop', 'tx aborted', 'listener', 'pool'])
  expect([reason.name, root.stats().openScopes]).toEqual(['AbortError', 0])
  finish()
  await expect(running).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
  expect(log).toHaveLength(4)
})

test('a hold that never settles does not outlast the deadline', async () => {
  const { root, log } = setUp()
  const running = root.run({}, ({ tx }, scope) => scope.hold(never()) && tx)
  await turn()
  await root.close({ timeoutMs: 20 })
  await running
  expect(log).toEqual(['commit', 'stop', 'tx success', 'listener', 'pool'])
})

test.each([
  ['stop hook', singleton(() => ({}), { stop: never })],
  ['disposer', scoped(() => ({}), { dispose: never })],
])('nor does a %s, and close names it', async (what, stuck) => {
  const { root, log } = setUp({ stuck })
  await root.start()
  root.createScope().resolve('stuck')
  await expect(root.close({ timeoutMs: 20 })).rejects.toThrow(`The ${what} of 'stuck' did not finish`)
  expect(log.filter((entry) => entry !== 'stop')).toEqual(['listener', 'pool'])
})

test("nor does a singleton's disposer", async () => {
  const root = compose({ pool: singleton(() => ({}), { eager: true, dispose: never }) })
  await root.start()
  await expect(root.close({ timeoutMs: 0 })).rejects.toMatchObject({ errors: [{ code: 'SW_CLOSE_TIMEOUT' }] })
})

test('failing hooks stop nothing, and are all reported', async () => {
  const [stop, dispose] = [new Error('stop'), new Error('dispose')]
  const hooks = { eager: true, stop: () => Promise.reject(stop), dispose: () => Promise.reject(dispose) }
  const { root, log } = setUp({ broken: singleton(() => ({}), hooks) })
  await root.start()
  await expect(root.close()).rejects.toMatchObject({ errors: [stop, dispose] })
  expect(log).toEqual(['stop', 'listener', 'pool'])
})

test("a stop hook may still run work, and a singleton's disposer may use owned", async () => {
  const flusher = singleton(({ audit }) => audit, {
    eager: true,
    stop: () => root.run({}, ({ tx }) => tx),
    dispose: (audit) => audit(() => {}),
  })
  const { root, log } = setUp({ flusher })
  await root.start()
  await root.close()
  expect(log.filter((entry) => entry === 'commit')).toHaveLength(2)
  expect(log.at(-1)).toBe('pool')
})

test('refuses a deadline that is no number', async () => {
  await expect(compose({}).close({ timeoutMs: '5s' })).rejects.toThrow("'timeoutMs' must be a number")
})

test('keeps the dependencies of a singleton that is still being built', async () => {
  const build = ({ pool }) =>
    turn()
      .then(turn)
      .then(() => log.push('built') && { pool })
  const { root, log } = setUp({ cache: singleton(build, { dispose: () => log.push('cache') }) })
  const scope = root.createScope()
  const cache = scope.resolveAsync('cache')
  await scope.dispose()
  await Promise.all([root.close(), cache])
  expect(log).toEqual(['built', 'cache', 'pool'])
})
