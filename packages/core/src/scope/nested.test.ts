// What passes between a scope and the scopes that `createScope` and `owned` open under it.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { setImmediate as turn } from 'node:timers/promises'
import { asValue } from 'awilix'
import { expect, onTestFinished, test } from 'vitest'
import { abortSignal, afterCommit, compose, owned, scoped } from '../index.js'
import { toResolver } from '../patterns/to-resolver.js'

function wire(services = {}) {
  const log = []
  const tx = scoped(() => ({}), {
    commit: () => log.push('commit'),
    dispose: (_, outcome) => log.push(outcome),
  })
  const patterns = { afterCommit: afterCommit(), signal: abortSignal() }
  return { log, root: compose({ tx, ...patterns, ...services }) }
}

/** Ends the wait for a scope that is never released, and leaves it released. */
const cutOff = (root) => root.close({ timeoutMs: 1 }).catch(() => {})

test('the afterCommit callback of a nested scope runs, though neither scope has a commit hook', async () => {
  const { root, log } = wire()
  await root.run({}, (_, scope) => scope.createScope().resolve('afterCommit')(() => log.push('mail')))
  expect(log).toEqual(['mail'])
})

test('an afterCommit callback waits a turn, so that the code after the commit goes first', async () => {
  const { root, log } = wire()
  await root.run({}, async ({ afterCommit }, scope) => {
    afterCommit(() => log.push('mail'))
    await scope.commit()
    log.push('response')
  })
  expect(log).toEqual(['response', 'mail'])
})

test('an owner waits for the commit that a nested scope began, and fails with it', async () => {
  const refuse = () => turn().then(() => Promise.reject(new Error('refused')))
  const { root, log } = wire({ outbox: scoped(() => ({}), { commit: refuse }) })
  const work = root.run({}, ({ tx: _ }, scope) => {
    const nested = scope.createScope()
    nested.resolve('outbox')
    nested.commit().catch(() => {})
  })
  await expect(work).rejects.toThrow('refused')
  expect(log).toEqual(['failure'])
})

test('a commit hook that calls commit() does not begin a second commit', async () => {
  let scope
  const { root, log } = wire({
    outbox: scoped(({ tx }) => ({ tx }), { commit: () => void log.push('outbox', scope.commit()) }),
  })
  scope = root.createScope()
  scope.resolve('outbox')
  await scope.commit()
  expect(log.filter((entry) => typeof entry === 'string')).toEqual(['outbox', 'commit'])
})

test('fail() after the commit has begun does not stop it', async () => {
  const { root, log } = wire()
  await root.run({}, ({ tx: _ }, scope) => {
    void scope.commit()
    scope.fail()
  })
  expect(log).toEqual(['commit', 'success'])
})

test('work that calls fail() after its commit failed still gets that failure', async () => {
  const { root } = wire({
    outbox: scoped(() => ({}), { commit: () => Promise.reject(new Error('refused')) }),
  })
  const work = root.run({}, ({ outbox: _ }, scope) => scope.commit().catch(() => scope.fail()))
  await expect(work).rejects.toThrow('refused')
})

test('held work cannot commit the scope of work that threw', async () => {
  const { root, log } = wire()
  const work = root.run({}, ({ tx: _ }, scope) => {
    scope.hold(turn().then(() => scope.commit().catch(({ code }) => log.push(code))))
    throw new Error('failed')
  })
  await expect(work).rejects.toThrow('failed')
  expect(log).toEqual(['SW_NOT_COMMITTED', 'failure'])
})

test("when a nested scope's commit fails, the transactions of the others roll back before the release", async () => {
  const { log, root } = wire({
    outbox: scoped(() => ({}), { commit: () => Promise.reject(new Error('refused')) }),
    other: toResolver({
      kind: 'function',
      lifetime: 'scoped',
      make: () => ({}),
      hooks: { commit: () => log.push('commit'), rollback: () => log.push('rollback') },
    }),
  })
  const scope = root.createScope()
  const [first, second] = [scope.createScope(), scope.createScope()]
  first.resolve('other')
  second.resolve('outbox')
  await expect(scope.commit()).rejects.toThrow('refused')
  expect(log).toEqual(['rollback'])
  await expect(first.commit()).rejects.toMatchObject({ code: 'SW_NOT_COMMITTED' })
})

test("a nested scope's failing disposer is reported by the owner that released it", async () => {
  const { root } = wire({ file: scoped(() => ({}), { dispose: () => Promise.reject(new Error('busy')) }) })
  const scope = root.createScope()
  scope.createScope().resolve('file')
  await expect(scope.dispose()).rejects.toMatchObject({ errors: [{ message: 'busy' }] })
})

test('a nested scope that is being disposed reports its failure to that caller alone', async () => {
  const dispose = () => turn().then(() => Promise.reject(new Error('busy')))
  const scope = wire({ file: scoped(() => ({}), { dispose }) }).root.createScope()
  const nested = scope.createScope()
  nested.resolve('file')
  const results = await Promise.allSettled([nested.dispose(), scope.dispose()])
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled'])
})

test('a nested scope sees what was registered on its owner', () => {
  const { root } = wire({ name: asValue('root'), greeting: scoped(({ name }) => `Hello, ${name}`) })
  expect(root.createScope().resolve('greeting')).toBe('Hello, root')
  const scope = root.createScope().register({ name: asValue('owner') })
  expect(scope.createScope().resolve('greeting')).toBe('Hello, owner')
})

test('the signals of nested and owned scopes fire when shutdown stops waiting', async () => {
  const { root } = wire({ withSignal: owned('signal') })
  const scope = root.createScope()
  const signals = [scope.createScope().resolve('signal')]
  void scope.resolve('withSignal')((signal) => signals.push(signal) && new Promise(() => {}))
  await turn()
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, false])
  await cutOff(root)
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true])
})

test('a root says whether it is closing or closed, and then opens no owned scope either', async () => {
  const { root } = wire({ withTx: owned('tx') })
  const scope = root.createScope()
  const withTx = scope.resolve('withTx')
  const closing = root.close()
  await turn()
  expect(() => root.createScope()).toThrow('The root is closing')
  expect(await withTx(() => 'under way')).toBe('under way')
  await scope.dispose()
  await closing
  expect(() => root.createScope()).toThrow('The root is closed')
  await expect(withTx(() => {})).rejects.toMatchObject({ code: 'SW_CLOSED' })
})

test('a run is announced once and released once, though a factory outlasts it', async () => {
  const events = []
  for (const name of ['open', 'release']) {
    const listener = () => events.push(name)
    subscribe(`scopewire:scope:${name}`, listener)
    onTestFinished(() => unsubscribe(`scopewire:scope:${name}`, listener))
  }
  const { root } = wire({ slow: scoped(async ({ tx }) => turn({ tx })) })
  await root.run({}, (_, scope) => void scope.resolveAsync('slow').catch(() => {}))
  await root.idle()
  expect(events).toEqual(['open', 'release'])
})
