import { asValue } from 'awilix'
import { expect, onTestFinished, test, vi } from 'vitest'
import { compose, input, scoped, singleton, transient } from '../index.js'
import { Host } from './index.js'

test.each([
  ['a module', { orders: scoped(class {}) }, true],
  ['an empty object', {}, false],
  ['options', { root: 1 }, false],
  ['undefined', undefined, false],
])('%s in place of a root is refused, with advice only where it fits', (_, source, isModule) => {
  const create = () => new Host('serve()', source)
  expect(create).toThrow(/^serve\(\) needs a root from compose\(\)/)
  expect(create).toThrow(isModule ? /Pass compose\(module\)/ : /^(?!.*Pass compose)/)
})

test('an input whose supplier is undefined has none', async () => {
  const host = new Host('serve()', compose({ user: input() }), { inputs: { user: undefined } })
  await expect(host.start()).rejects.toThrow("'user'")
})

test('drain runs the stop hooks, and leaves the singletons for close', async () => {
  const log = []
  const hooks = { eager: true, stop: () => log.push('stop'), dispose: () => log.push('dispose') }
  const host = new Host('serve()', compose({ queue: singleton(() => ({}), hooks) }))
  await host.start()
  await host.drain()
  expect(log).toEqual(['stop'])
  await host.close()
  expect(log).toEqual(['stop', 'dispose'])
})

test('the console hears the warnings of a root once, and each logger hears them too', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const wide = transient(({ a, b }) => [a, b])
  const root = compose({ a: asValue(1), b: asValue(2), wide }).withChecks({ maxDependencies: 1 })
  const logger = { warn: vi.fn() }
  await root.start()
  for (const given of [logger, undefined, undefined, logger]) new Host('serve()', root).logWarnings(given)
  expect([warn.mock.calls.length, logger.warn.mock.calls.length]).toEqual([1, 2])
})
