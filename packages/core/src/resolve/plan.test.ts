// A service that loses its direct function still works, only slower, so no other test would notice.
import { asFunction, asValue } from 'awilix'
import { beforeEach, expect, test } from 'vitest'
import { alias, compose, input, lazy, scoped, singleton, transient } from '../index.js'
import { Root } from '../root/root.js'
import { generation } from './generate.js'

const { afterBuilds } = generation
beforeEach(() => {
  generation.afterBuilds = 0
  return () => {
    generation.afterBuilds = afterBuilds
  }
})

const make = () => ({})
const uses = ({ other }) => ({ other })
const hook = () => {}

class Stores {
  constructor(deps) {
    this.deps = deps
  }
  read() {
    return this.deps.other
  }
}

/** Builds `service` once, which generates its code, and says whether that includes a direct function. */
async function isDirect(service, other = singleton(make), more = {}) {
  const root = compose({ service, other, ...more })
  await root.run({ service: 1, other: 1 }, ({ service }) => service)
  return Root.lifeOf(root).scope.graph.find('service').direct !== undefined
}

test.each([
  ['needs nothing', scoped(make)],
  ['needs a singleton', scoped(uses)],
  ['needs a value', scoped(uses), asValue(1)],
  ['needs a scoped service', scoped(uses), scoped(make)],
  ['needs an input', scoped(uses), input()],
  ['needs an optional input', scoped(uses), input({ optional: true })],
  ['needs an alias', scoped(uses), alias('third'), { third: scoped(make) }],
  ['stores its dependencies', scoped(Stores)],
  ['has a disposer', scoped(make, { dispose: hook })],
  ['has a commit hook', scoped(make, { commit: hook })],
  ['is an alias', alias('other'), scoped(make)],
  ['is an input', input()],
])('a service that %s gets a direct function', async (_, ...wiring) => {
  expect(await isDirect(...wiring)).toBe(true)
})

test.each([
  ['is transient', transient(make)],
  ['needs a transient', scoped(uses), transient(make)],
  ['is an optional input', input({ optional: true })],
  ['is a resolver of awilix', asFunction(make).scoped()],
  ['has an init hook', scoped(make, { init: hook })],
  ['has properties', scoped(make, { properties: ['other'] })],
  ['is lazy', lazy(scoped(make))],
  ['needs an unregistered optional name', scoped(({ gone }) => ({ gone }), { optional: ['gone'] })],
  ['reads names that its source does not show', scoped((deps) => deps[String('other')])],
  [
    'commits beside a class that stores',
    scoped(make, { commit: hook }),
    undefined,
    { third: scoped(Stores) },
  ],
])('a service that %s gets none', async (_, ...wiring) => {
  expect(await isDirect(...wiring)).toBe(false)
})

/** Calls the direct function of `service` in a fresh scope. Undefined means that it left the work to the builder. */
async function callDirect(services) {
  const root = compose(services)
  await root.run({ other: 1 }, ({ service }) => service)
  const { scope: rootScope } = Root.lifeOf(root)
  root.createScope({ other: 1 })
  const [scope] = rootScope.scopes()
  return rootScope.graph.find('service').direct(scope, undefined)
}

test.each([
  ['a singleton', singleton(() => 1)],
  ['a value', asValue(1)],
  ['a scoped service', scoped(() => 1)],
  ['an input', input()],
])('a direct function builds a service that needs %s without help', async (_, other) => {
  expect(await callDirect({ service: scoped(uses), other })).toEqual({ other: 1 })
})

test.each([
  ['a singleton', singleton(async () => 1), true],
  ['an input that was given as a value', input(), true],
  ['an async scoped service', scoped(async () => 1), false],
])('a class that reads %s later is built directly only if that is ready', async (_, other, isReady) => {
  expect((await callDirect({ service: scoped(Stores), other })) instanceof Stores).toBe(isReady)
})

test('a chain that is too deep to generate at once still resolves', () => {
  const link = (index) => scoped((below) => below + 1, { args: [`link${index + 1}`] })
  const links = Array.from({ length: 120 }, (_, index) => [`link${index}`, link(index)])
  const root = compose({ ...Object.fromEntries(links), link120: asValue(0) })
  for (let round = 0; round < 3; round++) expect(root.createScope().resolve('link0')).toBe(120)
})
