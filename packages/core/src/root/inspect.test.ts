import { setImmediate as turn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { afterCommit, closingSignal, compose, owned, scoped, singleton } from '../index.js'

test('says what a run waits for and must release, at each step of its life', async () => {
  let go
  const pause = () =>
    new Promise((resolve) => {
      go = resolve
    })
  const root = compose({
    conn: scoped(() => ({ password: 'secret' }), { dispose() {} }),
    tx: scoped(({ conn }) => pause(conn), { commit: pause, dispose: pause }),
    later: afterCommit(),
  })
  let held
  const work = async ({ tx: _, later }, scope) => {
    await pause()
    later(pause)
    scope.hold(
      new Promise((resolve) => {
        held = resolve
      }),
    )
  }
  const running = root.run({}, work, { label: 'nightly' })
  const steps = [
    ['open', "the construction of 'tx'", ['conn']],
    ['open', 'its work', ['tx', 'conn']],
    ['committing', "the commit hook of 'tx'", ['tx', 'conn']],
    ['committed', 'an afterCommit callback', ['tx', 'conn']],
    ['committed', 'a hold', ['tx', 'conn']],
    ['releasing', "the disposer of 'tx'", ['tx', 'conn']],
  ]
  for (const [state, waitingFor, services] of steps) {
    await vi.waitFor(() =>
      expect(root.inspect()).toEqual([
        { label: 'nightly', ageMs: expect.any(Number), state, waitingFor, services },
      ]),
    )
    await turn()
    ;(waitingFor === 'a hold' ? held : go)()
  }
  await running
  expect(root.inspect()).toEqual([])
})

test('lists the oldest first, up to a limit, and owned work under its label', async () => {
  const root = compose({ conn: scoped(() => ({})), apart: owned('conn') })
  const labels = () => root.inspect({ limit: 2 }).map(({ label }) => label)
  expect(await root.run({}, ({ apart }) => apart(labels), { label: 'job' })).toEqual(['job', 'job'])
  await root.run(
    {},
    () => {
      for (let i = 0; i < 200; i++) root.createScope()
      expect([labels(), root.inspect().length]).toEqual([['first', undefined], 100])
    },
    { label: 'first' },
  )
  expect(() => root.inspect({ limit: -1 })).toThrow("'limit' must be a number")
  await expect(root.run({}, () => {}, { label: 1 })).rejects.toThrow("'label' must be a string")
})

test('idle resolves once the last scope has been released, and at once if none is open', async () => {
  const log = []
  const root = compose({
    conn: scoped(() => ({}), { dispose: () => turn().then(() => log.push('disposed')) }),
  })
  await root.idle()
  const scopes = [root.createScope(), root.createScope()]
  scopes[1].resolve('conn')
  const idle = root.idle().then(() => log.push('idle'))
  await scopes[0].dispose()
  await turn()
  void scopes[1].dispose()
  await idle
  expect(log).toEqual(['disposed', 'idle'])
})

test('closingSignal fires as close begins, for singletons and scopes, and the work still commits', async () => {
  const log = []
  const root = compose({
    closing: closingSignal(),
    poller: singleton(({ closing }) => closing, {
      stop: (closing) => root.run({}, ({ closing: late }) => log.push([closing.aborted, late.aborted])),
    }),
    tx: scoped(() => ({}), { commit: () => log.push('commit') }),
  })
  const job = root.run(
    {},
    ({ closing, poller: _, tx: _tx }) => new Promise((resolve) => closing.addEventListener('abort', resolve)),
  )
  await turn()
  expect(log).toEqual([])
  await Promise.all([root.close({ timeoutMs: 60_000 }), job])
  expect(log.toSorted()).toEqual(['commit', [true, true]])
})

test('a failed assertion prints a root as [Root], and not as the result of its method `inspect`', () => {
  expect(() => expect(compose({})).toBeNull()).toThrow('expected [Root] to be null')
})
