import { asFunction, createContainer } from 'awilix'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { compose, input, scoped, singleton } from '../index.js'
import { Root } from '../root/root.js'
import { codeFor, generation } from './generate.js'

let compiled = 0
const { afterBuilds } = generation

beforeEach(() => {
  compiled = 0
  generation.afterBuilds = 20
  const construct = (Real, args) => {
    compiled++
    return new Real(...args)
  }
  vi.stubGlobal('Function', new Proxy(Function, { construct }))
})

afterEach(() => {
  generation.afterBuilds = afterBuilds
  vi.unstubAllGlobals()
})

class Orders {
  constructor(deps) {
    this.user = deps.user
    this.deps = deps
  }
  notify() {
    return this.deps.mailer
  }
}

test('generate.sample.txt is the code for Orders', async () => {
  const root = compose({ user: input(), mailer: singleton(() => ({})), orders: scoped(Orders) })
  const node = Root.lifeOf(root).scope.graph.find('orders')
  node.bucket = 4
  await expect(`${codeFor(node)}\n`).toMatchFileSnapshot('generate.sample.txt')
})

test('code is generated once, and only for what has been built many times', () => {
  const root = compose({ user: input(), mailer: scoped(() => ({})), orders: scoped(Orders) })
  const serve = (times) => {
    for (let user = 0; user < times; user++)
      expect(root.createScope({ user }).resolve('orders').user).toBe(user)
  }
  serve(20)
  expect(compiled).toBe(0)
  serve(100)
  // For orders and user. Nothing has read the mailer.
  expect(compiled).toBe(2)
})

test('resolving a cached service is no build', () => {
  const scope = compose({ orders: scoped(() => ({})) }).createScope()
  for (let i = 0; i < 100; i++) scope.resolve('orders')
  expect(compiled).toBe(0)
})

test.each(['scoped', 'transient'])('no code is generated for a %s that a scope registers', (lifetime) => {
  const scope = compose(createContainer()).createScope()
  scope.register({ user: asFunction(() => 'ann')[lifetime]() })
  for (let i = 0; i < 100; i++) expect(scope.resolve('user')).toBe('ann')
  expect(compiled).toBe(0)
})
