const awilix = require('awilix')
const { compose, scoped, singleton } = require('scopewire')

test.each(require('./subpaths.json'))('%s exports %s', (specifier, name) => {
  expect(require(specifier)[name]).toEqual(expect.any(Function))
})

function shop() {
  const commit = jest.fn()
  const root = compose({
    tx: scoped(async () => ({ id: 7 }), { commit }),
    orders: scoped(({ tx }) => ({ list: () => `orders of ${tx.id}` })),
  })
  return { root, commit }
}

test('Fastify serves a request', async () => {
  const { root, commit } = shop()
  const plugin = require('scopewire/fastify')
  const app = require('fastify')()
  await app.register(plugin, { root })
  app.get(
    '/',
    plugin.injector(root).inject(async ({ orders }) => orders.list()),
  )
  // Not app.inject(), which loads a package that Jest cannot require.
  try {
    const response = await fetch(await app.listen({ port: 0, host: '127.0.0.1' }), {
      headers: { connection: 'close' },
    })
    expect(await response.text()).toBe('orders of 7')
  } finally {
    await app.close()
  }
  expect(commit).toHaveBeenCalledTimes(1)
})

test('Express serves a request', async () => {
  const { root, commit } = shop()
  const { injector, scopePerRequest } = require('scopewire/express')
  const app = require('express')().use(scopePerRequest(root))
  app.get(
    '/',
    injector(root).inject(({ orders }, _req, res) => res.send(orders.list())),
  )
  const server = app.listen(0, '127.0.0.1')
  await require('node:events').once(server, 'listening')
  try {
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
      headers: { connection: 'close' },
    })
    expect(await response.text()).toBe('orders of 7')
  } finally {
    server.close()
    await root.close()
  }
  expect(commit).toHaveBeenCalledTimes(1)
})

test('a mock with needs is called with them', async () => {
  const mock = jest.fn(() => 'made')
  const root = compose({ db: awilix.asValue('db'), service: singleton(mock, { needs: ['db'] }) })
  expect(await root.run({}, ({ service }) => service)).toBe('made')
  expect(mock).toHaveBeenCalledWith({ db: 'db' })
  expect(mock).not.toHaveBeenCalledWith({ db: 'other' })
})

test('a mock without needs can be matched by what it could read', async () => {
  const mock = jest.fn(({ db }) => db)
  const root = compose({ db: awilix.asValue('db'), service: singleton(mock) })
  expect(await root.run({}, ({ service }) => service)).toBe('db')
  expect(mock).toHaveBeenCalledWith(expect.objectContaining({ db: 'db' }))
  expect(mock).not.toHaveBeenCalledWith(expect.objectContaining({ db: 'other' }))
  // A failed match prints the argument, which must not throw in its turn.
  expect(() => expect(mock).toHaveBeenCalledWith(1)).toThrow(/Number of calls: 1/)
})

test("a missing name throws the error class of the test's awilix", async () => {
  const root = compose({ legacy: awilix.asFunction((cradle) => cradle.gone) })
  await expect(root.run({}, ({ legacy }) => legacy)).rejects.toBeInstanceOf(awilix.AwilixResolutionError)
})

test('scopewire/awilix loads modules', () => {
  const { createContainer } = require('scopewire/awilix')
  const { nodes, errors } = compose(createContainer().loadModules(['services/*.js'], { cwd: __dirname }))
    .withChecks({ strict: true })
    .graph()
  expect(nodes).toMatchObject([{ id: 'greeter', lifetime: 'scoped' }])
  expect(errors).toMatchObject([{ code: 'SW_MISSING', path: ['greeter', 'greeting'] }])
})
