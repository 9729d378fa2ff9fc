import { asClass, asFunction, createContainer } from 'awilix'
import Fastify from 'fastify'
import { compose, scoped, singleton } from 'scopewire'
import scopewire, { injector } from 'scopewire/fastify'
import { describe, expect, test } from 'vitest'
import { fastify } from './support/hosts.js'
import { latch } from './support/services.js'
import { site } from './support/site.js'

test('inject without the plugin says so', async () => {
  const app = Fastify().get(
    '/',
    injector(compose({})).inject(() => 'ok'),
  )
  const { code, message } = (await app.inject('/')).json()
  expect([code, message]).toEqual(['SW_NO_SCOPE', expect.stringContaining('app.register(scopewire')])
})

test('ready starts the root, and fails with its wiring errors', async () => {
  const built = []
  const root = compose({ db: singleton(async () => built.push('db')) })
  await Fastify().register(scopewire, { root }).ready()
  expect(built).toEqual(['db'])
  const app = Fastify().register(scopewire, { root: compose({ a: scoped(({ b }) => b) }) })
  await expect(app.ready()).rejects.toMatchObject({ code: 'SW_WIRING' })
})

test("diContainer gives the root's own singletons", async () => {
  const t = await site(fastify)
  t.route(['pool'], ({ pool }) => pool === t.app.diContainer.resolve('pool'))
  expect((await t.fetch()).body).toBe('true')
})

test('a second registration is harmless with the same root, and refused with another', async () => {
  const t = await site(fastify)
  await t.app.register(async (child) => {
    await child.register(scopewire, { root: t.root })
    child.get(
      '/',
      t.inject(({ conn }) => conn.use()),
    )
  })
  expect([(await t.fetch()).body, t.root.stats().totalScopes]).toEqual(['conn', 1])
  const app = Fastify()
    .register(scopewire, { root: compose({}) })
    .register(scopewire, { root: compose({}) })
  await expect(app.ready()).rejects.toThrow(/another root/)
})

test('encapsulated plugins side by side each have their own root', async () => {
  const app = Fastify()
  for (const prefix of ['/a', '/b']) {
    const root = compose({ name: scoped(() => prefix) })
    const routes = async (child) => {
      await child.register(scopewire, { root })
      child.get(
        '/',
        injector(root).inject(({ name }) => name),
      )
    }
    app.register(routes, { prefix })
  }
  expect([(await app.inject('/a')).body, (await app.inject('/b')).body]).toEqual(['/a', '/b'])
  await app.close()
})

test.each(['closeRoot', 'disposeOnClose'])(
  "%s: false ends the app's requests and nothing else",
  async (option) => {
    const t = await site(fastify, { options: { [option]: false, closeTimeoutMs: 20 } })
    const entered = latch()
    t.route(['conn'], () => entered.open() ?? latch())
    await t.open()
    await entered
    await using job = t.root.createScope()
    await t.close()
    expect(t.takeReports()).toMatchObject([{ code: 'SW_CLOSE_TIMEOUT' }])
    expect(t.ledger.events).toEqual(['release conn'])
    expect([job.resolve('conn').use(), await t.root.run({}, ({ conn }) => conn.use())]).toEqual([
      'conn',
      'conn',
    ])
  },
)

test('onClose hooks that were added later can use singletons, and all run though close fails', async () => {
  const events = []
  const dispose = () => Promise.reject(new Error(`dispose ${events.push('dispose')}`))
  const app = Fastify().addHook('onClose', async () => events.push('earlier'))
  await app.register(scopewire, { root: compose({ db: singleton(() => 'db', { dispose }) }) })
  app.addHook('onClose', async () => events.push(app.diContainer.resolve('db')))
  await app.ready()
  await expect(app.close()).rejects.toMatchObject({ code: 'SW_DISPOSE_FAILED' })
  expect(events).toEqual(['db', 'dispose', 'earlier'])
})

describe('options of @fastify/awilix', () => {
  test('asyncInit, asyncDispose and their debug log work', async () => {
    const events = []
    class Queue {
      init = async () => events.push('init')
      stop = async () => events.push('stop')
    }
    const container = createContainer().register({
      queue: asClass(Queue, { lifetime: 'SINGLETON', asyncInit: 'init', asyncDispose: 'stop' }),
      eager: asFunction(() => events.push('eager'), { lifetime: 'SINGLETON', eagerInject: true }),
    })
    const lines = []
    const loggerFn = (line) => lines.push(line)
    const options = { container, disposeOnResponse: true, enableDebugLogging: true, loggerFn }
    const app = await Fastify().register(scopewire, options)
    await app.ready()
    await app.close()
    expect([events, lines.join()]).toEqual([['eager', 'init', 'stop'], expect.stringContaining('queue')])
  })

  test.each([
    [{ container: undefined }, /no global container/],
    [{ injectionMode: 'CLASSIC' }, /createContainer\({ injectionMode }\)/],
    [{ disposeOnResponse: false }, /hold\(promise\)/],
    [{ disposeOnClose: false, closeRoot: true }, /disagree/],
    [{ root: compose({}) }, /not both/],
  ])('%o is refused with advice', async (options, advice) => {
    const app = Fastify().register(scopewire, { container: createContainer(), ...options })
    await expect(app.ready()).rejects.toThrow(advice)
  })
})
