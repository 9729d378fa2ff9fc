import { asValue } from 'awilix'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { alias, compose, input, scoped, singleton } from '../index.js'

let closed
let warnings
beforeEach(() => {
  closed = []
  warnings = []
  vi.spyOn(process, 'emitWarning').mockImplementation((_, { code }) => warnings.push(code))
})
afterEach(() => vi.restoreAllMocks())

const handle = (name) => ({ [Symbol.dispose]: () => closed.push(name) })

class Client {
  #hidden = handle('hidden')
  pool = handle('pool')
  replicas = [handle('replica')]
  idle = [handle('connection')]
  get hidden() {
    return this.#hidden
  }
  getPool() {
    return this.pool
  }
  connect() {
    return this.idle[0]
  }
  withSchema() {
    return new Client()
  }
  [Symbol.dispose]() {
    closed.push('client')
  }
}

async function useTwice(service) {
  const root = compose({
    shared: singleton(Client),
    same: alias('shared'),
    given: input(),
    tenants: asValue(new Map([['acme', handle('tenant')]])),
    service,
  })
  for (const _ of [1, 2]) await root.run({ given: { part: handle('part') } }, ({ service }) => service)
}

test.each([
  ['a member', ({ shared }) => shared.pool],
  ['a member from a method', ({ shared }) => shared.getPool()],
  ['a member from a getter', ({ shared }) => shared.hidden],
  ['a member of a member', (deps) => deps.shared.replicas[0]],
  ['a destructured member', ({ shared: { pool } }) => pool],
  ['a member behind an alias', async ({ same }) => same.pool],
  ['a member of an input', ({ given }) => given.part],
  ['an entry of a Map', ({ tenants }) => tenants.get('acme')],
])('%s of a longer-lived service is not disposed', async (_, target) => {
  await useTwice(scoped(target))
  expect([closed, warnings]).toEqual([[], []])
})

test.each([
  ['of the same class', ({ shared }) => shared.withSchema()],
  ['that inherits from it', ({ shared }) => Object.create(shared)],
  ['that is a proxy', ({ shared }) => new Proxy(shared, {})],
])('a view %s is not disposed, and is named once in case it is a copy with resources', async (_, target) => {
  await useTwice(scoped(target))
  expect([closed, warnings]).toEqual([[], ['SW_DEFAULT_DISPOSER']])
})

test.each([
  ['a connection from a pool', scoped(({ shared }) => shared.connect()), 'connection'],
  [
    'a new instance that a longer-lived service lists',
    scoped(({ tenants }) => {
      const client = new Client()
      tenants.set('own', client)
      return client
    }),
    'client',
  ],
  ['a new instance of the same class', scoped(({ shared }) => new Client(shared)), 'client'],
  [
    'a member with a disposer',
    scoped(({ shared }) => shared.pool, { dispose: () => closed.push('own') }),
    'own',
  ],
])('%s is disposed', async (_, service, name) => {
  await useTwice(service)
  expect([closed, warnings]).toEqual([[name, name], []])
})

test.each([
  [undefined, ['SW_DEFAULT_DISPOSER']],
  [() => {}, []],
])(
  'a committing service is warned of only if it relies on its default disposer',
  async (dispose, expected) => {
    await useTwice(scoped(() => handle('runner'), { commit() {}, dispose }))
    expect(warnings).toEqual(expected)
  },
)
