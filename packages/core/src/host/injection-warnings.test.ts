import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInThisContext } from 'node:vm'
import * as awilix from 'awilix'
import { expect, test } from 'vitest'
import { compose } from '../index.js'
import { rootLifeFor } from './host.js'
import { injectorFor } from './injection.js'
import { logWarnings } from './injection-warnings.js'

const brief = (faults) => faults.map(({ code, path }) => `${code} ${path.join('>')}`)
const injectorOf = (root) => injectorFor(root, (injection) => injection)
const passing = (handler) => (deps, request) => handler(deps, request)
const copying = (handler) => (deps, request) => handler({ ...deps, extra: 1 }, request)
const show = ({ orders }) => orders
const module = { orders: awilix.asValue(1) }

test('a wrapped handler is reported once, with its place, unless it has needs', () => {
  const root = compose(module)
  const { inject } = injectorOf(root)
  inject(copying(show), { needs: ['orders'] })
  for (let i = 0; i < 3; i++) inject(passing(show))
  expect(root.verify().warnings).toEqual([
    {
      code: 'SW_UNVERIFIED',
      path: ['handler'],
      message: expect.stringMatching(/injection-warnings\.test\.ts:\d+\.$/),
    },
  ])
})

test("a wrapper's copy is a warning, and refused where it is defined if strict", () => {
  const root = compose(module)
  expect(() => injectorOf(root.withChecks({ strict: true })).inject(copying(show))).toThrow('SW_COPIED')
  injectorOf(root).inject(copying(show))
  expect(brief(root.verify().warnings)).toContain('SW_COPIED handler')
})

test('with an adopted container, a name may come until the start', async () => {
  const container = awilix.createContainer()
  const root = compose(container).withChecks({ strict: true, perRequest: ['user'] })
  const { inject, action } = injectorOf(root)
  inject(({ orders, user }) => [orders, user])
  await expect(root.start()).rejects.toThrow("needs 'orders'")
  container.register(module)
  await root.start()
  expect(() => action('ordres', 'show')).toThrow("Did you mean 'orders'")
})

test('logs one line for all plain resolvers, and handlers that come later', () => {
  const root = compose({ a: awilix.asFunction(show), b: awilix.asFunction(show) })
  const lines = []
  logWarnings(rootLifeFor('test', root), { warn: (_, message) => lines.push(message) })
  injectorOf(root).inject(passing(show))
  expect(lines).toEqual([
    expect.stringMatching(/the 2 .*scopewire\/awilix/),
    expect.stringContaining("'handler'"),
  ])
})

test('the place of a handler in an ES module is a path, and stack traces keep their length', () => {
  const root = compose(module)
  const { stackTraceLimit } = Error
  const filename = pathToFileURL(resolve('my routes.js')).href
  runInThisContext('(inject, handler) => inject(handler)', { filename })(
    injectorOf(root).inject,
    passing(show),
  )
  expect(root.verify().warnings[0].message).toContain(`${resolve('my routes.js')}:1`)
  expect(Error.stackTraceLimit).toBe(stackTraceLimit)
})
