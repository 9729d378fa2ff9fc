import { asFunction, asValue, createContainer } from 'awilix'
import Fastify from 'fastify'
import { alias, compose, input, lazy, provider, scoped, singleton, transient } from 'scopewire'
import scopewire from 'scopewire/fastify'
import { describe, expect, onTestFinished, test } from 'vitest'

describe('compose(container, module)', () => {
  test('lets each side depend on the other, and disposes dependents first', async () => {
    const disposed = []
    const dispose = ({ name }) => disposed.push(name)
    const container = createContainer().register({
      pool: asFunction(({ config }) => ({ name: 'pool', config }), { lifetime: 'SINGLETON', dispose }),
      orders: asFunction(({ tx, user }) => ({ name: 'orders', tx, user }), { lifetime: 'SCOPED', dispose }),
    })
    const root = compose(container, {
      config: singleton(async () => ({ name: 'config' }), { dispose }),
      user: input(),
      tx: scoped(({ pool }) => ({ name: 'tx', pool }), { dispose }),
    })
    const orders = await root.run({ user: 'ann' }, ({ orders }) => orders)
    expect(orders).toMatchObject({ user: 'ann', tx: { pool: { config: { name: 'config' } } } })
    expect(orders.tx.pool).toBe(container.resolve('pool'))
    await root.close()
    expect(disposed).toEqual(['orders', 'tx', 'pool', 'config'])
  })

  test('only warns of a name that the container may still receive', async () => {
    const container = createContainer()
    const root = compose(container, { greeting: scoped(({ name }) => `Hello, ${name}`) })
    expect(root.verify()).toMatchObject({ errors: [], warnings: [{ code: 'SW_MISSING' }] })
    await root.start()
    for (const name of ['ann', 'bob']) {
      container.register({ name: asValue(name) })
      expect(await root.run({}, ({ greeting }) => greeting)).toBe(`Hello, ${name}`)
    }
  })

  test('refuses a name that both have', async () => {
    const root = compose(createContainer().register({ name: asValue(1) }), { name: asValue(2) })
    await expect(root.start()).rejects.toMatchObject({ errors: [{ code: 'SW_DUPLICATE', path: ['name'] }] })
  })

  test("does not let a plain singleton keep the module's scoped service", async () => {
    const container = createContainer().register({ keeper: asFunction(({ tx }) => tx).singleton() })
    const root = compose(container, { tx: scoped(() => ({})) })
    await expect(root.run({}, ({ keeper }) => keeper)).rejects.toMatchObject({ code: 'SW_CAPTIVE' })
  })
})

test('override copies an adopted container, with its mode and none of its singletons', async () => {
  const container = createContainer({ injectionMode: 'CLASSIC' }).register({
    mailer: asValue('smtp'),
    signUp: asFunction((mailer) => ({ mailer })).singleton(),
  })
  const original = container.resolve('signUp')
  const copy = compose(container).override({ mailer: asValue('mock') })
  expect(await copy.run({}, ({ signUp }) => signUp)).toEqual({ mailer: 'mock' })
  await copy.close()
  expect(container.resolve('signUp')).toBe(original)
  expect(container.resolve('mailer')).toBe('smtp')
})

describe('our registrations in a bare awilix container', () => {
  test('keep their lifetimes, options and disposers', async () => {
    const events = []
    const container = createContainer({ strict: true, injectionMode: 'CLASSIC' }).register({
      url: asValue('primary'),
      pool: singleton(({ url }) => ({ url }), { with: { url: asValue('replica') } }),
      tx: scoped(({ pool }) => ({ pool, [Symbol.dispose]: () => events.push('dispose') }), {
        init: () => void events.push('init'),
        properties: ['url'],
      }),
      same: alias('tx'),
      id: transient(() => ({})),
    })
    const scope = container.createScope()
    expect(scope.resolve('tx')).toMatchObject({ url: 'primary', pool: { url: 'replica' } })
    expect(scope.resolve('same')).toBe(scope.resolve('tx'))
    expect(scope.resolve('tx').pool).toBe(container.resolve('pool'))
    expect(scope.resolve('id')).not.toBe(scope.resolve('id'))
    await scope.dispose()
    expect(events).toEqual(['init', 'dispose'])
  })

  test('take the default of a dependency that is not registered', () => {
    const container = createContainer().register({
      retries: asValue(5),
      client: scoped(({ retries = 1, timeout = 30 }) => ({ retries, timeout })),
      broken: scoped(({ absent }) => absent),
    })
    expect(container.resolve('client')).toEqual({ retries: 5, timeout: 30 })
    expect(() => container.resolve('broken')).toThrow("Could not resolve 'absent'")
  })

  test('get the value of an async registration, and give a promise themselves', async () => {
    const disposed = []
    const container = createContainer().register({
      pool: singleton(async () => ({ name: 'pool' }), { dispose: ({ name }) => disposed.push(name) }),
      repository: singleton(({ pool }) => ({ pool })),
    })
    expect(await container.resolve('repository')).toEqual({ pool: { name: 'pool' } })
    const root = compose(container)
    expect(await root.run({}, ({ repository }) => repository)).toBe(await container.resolve('repository'))
    await root.close()
    expect(disposed).toEqual(['pool'])
  })

  test('say so if they need a scope of ours', () => {
    const container = createContainer().register({ user: input(), later: lazy(scoped(() => ({}))) })
    for (const name of ['user', 'later']) {
      expect(() => container.resolve(name)).toThrow(expect.objectContaining({ code: 'SW_NO_SCOPE' }))
    }
  })
})

describe('app.diContainer of a composed root', () => {
  async function createApp(...modules) {
    const app = Fastify()
    onTestFinished(() => app.close())
    const root = compose(...modules)
    await app.register(scopewire, { root })
    return { app, root }
  }

  test("gives the root's own singletons, which are disposed once", async () => {
    const disposed = []
    const dispose = ({ name }) => disposed.push(name)
    const adopted = createContainer().register({
      cache: asFunction(({ pool }) => ({ name: 'cache', pool }), { lifetime: 'SINGLETON', dispose }),
    })
    const { app, root } = await createApp(adopted, {
      pool: singleton(async () => ({ name: 'pool' }), { dispose }),
      currentPool: provider('pool'),
    })
    await app.ready()
    const [pool, cache] = await root.run({}, ({ pool, cache }) => [pool, cache])
    expect(app.diContainer.resolve('pool')).toBe(pool)
    expect(app.diContainer.cradle.cache).toBe(cache)
    expect(app.diContainer.createScope().resolve('cache')).toBe(cache)
    await app.close()
    expect(disposed).toEqual(['cache', 'pool'])
  })

  test('takes the registrations of later plugins', async () => {
    const { app } = await createApp({ pool: singleton(() => 'pool'), name: asValue('real') })
    app.diContainer.register({ report: asFunction(({ pool, name }) => [pool, name]).scoped() })
    app.get('/', async (request) => request.diScope.resolve('report'))
    expect((await app.inject('/')).json()).toEqual(['pool', 'real'])
    app.diContainer.register('name', asValue('mock'))
    expect((await app.inject('/')).json()).toEqual(['pool', 'mock'])
  })

  test('sees what the adopted container receives after the plugin', async () => {
    const adopted = createContainer().register({ name: asValue('real') })
    const { app } = await createApp(adopted, { pool: singleton(() => 'pool') })
    const started = []
    adopted.register({
      name: asValue('mock'),
      queue: asFunction(({ pool }) => started.push(pool), { lifetime: 'SINGLETON', eagerInject: true }),
    })
    await app.ready()
    expect(started).toEqual(['pool'])
    expect(app.diContainer.resolve('name')).toBe('mock')
  })

  test("replaces an adopted container's name, before the start as after it", async () => {
    const adopted = createContainer().register({ name: asValue('real') })
    const { app } = await createApp(adopted, { greeting: scoped(({ name }) => `Hello, ${name}`) })
    app.diContainer.register({ name: asValue('mock') })
    app.get('/', async (request) => request.diScope.resolve('greeting'))
    expect((await app.inject('/')).body).toBe('Hello, mock')
  })

  test('gives a plain singleton that it built to requests too', async () => {
    const { app, root } = await createApp({ pool: singleton(() => ({})) })
    const disposed = []
    const dispose = (value) => disposed.push(value)
    app.diContainer.register({
      cache: asFunction(({ pool }) => ({ pool }), { lifetime: 'SINGLETON', dispose }),
    })
    const { cache } = app.diContainer.cradle
    expect(await root.run({}, ({ cache }) => cache)).toBe(cache)
    await app.close()
    expect(disposed).toEqual([cache])
  })
})
