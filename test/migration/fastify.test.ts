import { createRequire } from 'node:module'
import { fastifyAwilixPlugin } from '@fastify/awilix'
import Fastify from 'fastify'
import scopewire from 'scopewire/fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

// As @fastify/awilix has it. `import` would give the copy that Scopewire has, and hide any confusion of the two.
const {
  AwilixRegistrationError,
  AwilixResolutionError,
  aliasTo,
  asClass,
  asFunction,
  asValue,
  createContainer,
} = createRequire(import.meta.url)('awilix')

// The one line that differs. Every test below is the same application on both.
const plugins = {
  '@fastify/awilix': (app, container) => app.register(fastifyAwilixPlugin, { container }),
  scopewire: (app, container) => app.register(scopewire, { root: container }),
}

describe.each(Object.entries(plugins))('an application on %s', (_, registerPlugin) => {
  async function createApp(options = {}, container = createContainer(options)) {
    const app = Fastify()
    onTestFinished(() => app.close())
    await registerPlugin(app, container)
    app.addHook('onRequest', async (request) => {
      request.diScope.register({ user: asValue(request.headers.user) })
    })
    let handler: (scope) => unknown
    let failure: unknown
    app.get('/', async (request) => [await handler(request.diScope)])
    app.addHook('onError', async (_request, _reply, error) => {
      failure = error
    })

    /** Runs `work` as the handler of a real request. */
    async function ask(work, user = 'ann') {
      if (!app.server.listening) await app.listen({ port: 0, host: '127.0.0.1' })
      handler = work
      const response = await fetch(app.listeningOrigin, { headers: { user, connection: 'close' } })
      const body = await response.json()
      if (!response.ok) throw failure
      return body[0]
    }
    return { app, container, ask }
  }

  test('registers on app.diContainer after the plugin, and on the scope in a hook', async () => {
    const { app, container, ask } = await createApp()
    expect(app.diContainer).toBe(container)
    app.diContainer.register({
      visits: asFunction(() => []).singleton(),
      visit: asFunction(({ visits, user }) => visits.push(user)).scoped(),
    })
    const visitTwice = (scope) => [scope.resolve('visit'), scope.cradle.visit]
    expect(await ask(visitTwice, 'ann')).toEqual([1, 1])
    expect(await ask(visitTwice, 'bob')).toEqual([2, 2])
    expect(app.diContainer.resolve('visits')).toEqual(['ann', 'bob'])
  })

  test('disposes scoped services after the response, and singletons on close', async () => {
    const { app, ask } = await createApp()
    const disposed = []
    const named = (name) => asFunction(() => name).disposer((value) => disposed.push(value))
    app.diContainer.register({
      pool: named('pool').singleton(),
      cache: named('cache').singleton(),
      unused: named('unused').singleton(),
      tx: named('tx').scoped(),
    })
    app.diContainer.resolve('cache')
    await ask(({ cradle }) => [cradle.pool, cradle.tx])
    await vi.waitUntil(() => disposed.length > 0, 20_000)
    expect(disposed).toEqual(['tx'])
    await app.close()
    expect(disposed.sort()).toEqual(['cache', 'pool', 'tx'])
  })

  test('injects by parameter name in CLASSIC mode', async () => {
    const { container, ask } = await createApp({ injectionMode: 'CLASSIC' })
    class Greeter {
      constructor(user, greeting, mark = '!') {
        this.text = `${greeting}, ${user}${mark}`
      }
    }
    container.register({
      greeting: asValue('Hello'),
      greeter: asClass(Greeter).scoped(),
      loud: asFunction(({ greeter }) => greeter.text.toUpperCase()).proxy(),
    })
    expect(await ask((scope) => scope.cradle.loud)).toBe('HELLO, ANN!')
  })

  const loading = { cwd: import.meta.dirname, formatName: 'camelCase' }

  test.each(['container', 'scope'])('loads CommonJS and ES modules into the %s', async (where) => {
    const { container, ask } = await createApp()
    const load = (target) =>
      target
        .loadModules(['modules/*.cjs'], loading)
        .loadModules(['modules/*.mjs'], { ...loading, esModules: true })
    if (where === 'container') await load(container)
    const texts = await ask(async (scope) => {
      const { cradle } = where === 'scope' ? await load(scope) : scope
      const isScoped = scope.resolve('greetingService') === cradle.greetingService
      return [cradle.greetingService.text, cradle.farewellService.text, isScoped]
    })
    expect(texts).toEqual(['Hello, ann', 'Goodbye, ann', true])
    expect(container.hasRegistration('greetingService')).toBe(where === 'container')
  })

  test('nests scopes, which inherit registrations and not instances', async () => {
    const { container, ask } = await createApp()
    const disposed = []
    container.register({
      badge: asFunction(({ user }) => ({ user }))
        .scoped()
        .disposer(({ user }) => disposed.push(user)),
    })
    const seen = await ask(async (scope) => {
      const plain = scope.createScope()
      const other = plain.createScope().register({ user: asValue('bob') })
      const badges = [scope, plain, other].map(({ cradle }) => cradle.badge)
      await other.dispose()
      return { badges, distinct: new Set(badges).size, disposed }
    })
    const badges = [{ user: 'ann' }, { user: 'ann' }, { user: 'bob' }]
    expect(seen).toEqual({ badges, distinct: 3, disposed: ['bob'] })
  })

  test("runs awilix-manager's eagerInject, asyncInit and asyncDispose, by priority", async () => {
    const { app, container, ask } = await createApp()
    const events = []
    const service = (name, options) =>
      asFunction(
        () => {
          events.push(`build ${name}`)
          const note = (what) => async () => void events.push(`${what} ${name}`)
          return { asyncInit: note('init'), open: note('open'), asyncDispose: note('stop') }
        },
        { lifetime: 'SINGLETON', dispose: () => events.push(`dispose ${name}`), ...options },
      )
    container.register({
      queue: service('queue', { asyncInit: true, asyncInitPriority: 2, asyncDispose: true, tags: ['io'] }),
      store: service('store', { asyncInit: 'open', asyncInitPriority: 1 }),
      clock: service('clock', { eagerInject: true }),
      off: service('off', { eagerInject: true, asyncInit: true, asyncDispose: true, enabled: false }),
    })
    await app.ready()
    expect(events.splice(0)).toEqual([
      'build clock',
      'build store',
      'open store',
      'build queue',
      'init queue',
    ])
    expect(await ask((scope) => scope.cradle.queue === app.awilixManager.getWithTags(['io']).queue)).toBe(
      true,
    )
    await app.close()
    expect(events.shift()).toBe('stop queue')
    expect(events.sort()).toEqual(['dispose clock', 'dispose queue', 'dispose store'])
  })

  test('does not start if an asyncInit fails', async () => {
    const { app, container } = await createApp()
    const asyncInit = () => Promise.reject(new Error('no broker'))
    container.register({ queue: asFunction(() => ({}), { lifetime: 'SINGLETON', asyncInit }) })
    await expect(app.ready()).rejects.toThrow('no broker')
  })

  test('gives .inject() its locals and the scope', async () => {
    const { container, ask } = await createApp()
    const locals = (scope) => ({ title: `Dr ${scope.resolve('user')}` })
    container.register({
      proxy: asFunction(({ title, user }) => [title, user]).inject(locals),
      classic: asFunction((title, user) => [title, user])
        .classic()
        .inject(locals),
    })
    const expected = ['Dr ann', 'ann']
    expect(await ask(({ cradle }) => [cradle.proxy, cradle.classic])).toEqual([expected, expected])
  })

  test("throws the application's own awilix errors, and keeps strict's rules", async () => {
    const { container, ask } = await createApp({ strict: true })
    container.register({
      tx: asFunction(() => ({})).scoped(),
      keeper: asFunction(({ tx }) => tx).singleton(),
      greeter: asFunction(({ user }) => user).singleton(),
    })
    const failureOf = (work) => ask(work).catch((error) => error)
    const leak = await failureOf((scope) => scope.cradle.keeper)
    expect(leak).toBeInstanceOf(AwilixResolutionError)
    expect(leak.message).toContain("Dependency 'tx' has a shorter lifetime than its ancestor: 'keeper'")
    const missing = await failureOf((scope) => scope.cradle.greeter)
    expect(missing.message).toBe("Could not resolve 'user'.\n\nResolution path: greeter -> user")
    const refused = await failureOf((scope) => scope.register({ late: asFunction(() => 1).singleton() }))
    expect(refused).toBeInstanceOf(AwilixRegistrationError)
  })

  test('passes a promise on as a value', async () => {
    const { container, ask } = await createApp()
    const settings = Promise.resolve('settings')
    container.register({
      settings: asValue(settings),
      connection: asFunction(async () => 'connection').scoped(),
      both: asFunction(({ settings, connection }) => [settings, connection]),
    })
    const seen = await ask(async ({ cradle: { both } }) => [
      both[0] === settings,
      both[1] instanceof Promise,
      await both[1],
    ])
    expect(seen).toEqual([true, true, 'connection'])
  })

  test('follows aliasTo, and takes symbols as names', async () => {
    const { container, ask } = await createApp()
    const [TX, TENANT] = [Symbol('tx'), Symbol('tenant')]
    container.register({
      [TX]: asFunction((cradle) => ({ tenant: cradle[TENANT] })).scoped(),
      tx: aliasTo(TX),
    })
    const seen = await ask((scope) => {
      scope.register(TENANT, asValue('acme'))
      return [scope.cradle.tx === scope.resolve(TX), scope.cradle.tx, TENANT in scope.registrations]
    })
    expect(seen).toEqual([true, { tenant: 'acme' }, true])
  })

  test('builds what is not registered', async () => {
    const { ask } = await createApp()
    class Report {
      constructor({ user }) {
        this.user = user
      }
    }
    const built = await ask((scope) => [
      scope.build(Report),
      scope.build(({ user }) => user),
      scope.build((user) => user, { injectionMode: 'CLASSIC' }),
      scope.build(asClass(Report).inject(() => ({ user: 'bob' }))),
      scope.build(({ ...everything }) => everything),
    ])
    expect(built).toEqual([{ user: 'ann' }, 'ann', 'ann', { user: 'bob' }, { user: 'ann' }])
  })

  test('takes replacements and new names after the start, as its tests do', async () => {
    const { container, ask } = await createApp()
    container.register({
      mailer: asFunction(() => 'smtp').singleton(),
      signUp: asFunction(({ mailer }) => `sent by ${mailer}`).scoped(),
    })
    const signUp = () => ask((scope) => scope.cradle.signUp)
    expect(await signUp()).toBe('sent by smtp')
    container.register({ mailer: asValue('a mock'), extra: asValue(1) })
    expect(await signUp()).toBe('sent by a mock')
    expect(await ask((scope) => scope.cradle.extra)).toBe(1)

    // A singleton stays cached under its name until the cache is cleared.
    container.register({ mailer: asFunction(() => 'a second mock').singleton() })
    expect(await signUp()).toBe('sent by smtp')
    container.cache.delete('mailer')
    expect(await signUp()).toBe('sent by a second mock')
  })

  test('disposes once when the application also disposes the scope and the container', async () => {
    const { app, container, ask } = await createApp()
    const disposed = []
    const named = (name) => asFunction(() => name).disposer((value) => disposed.push(value))
    container.register({ pool: named('pool').singleton(), tx: named('tx').scoped() })
    await ask(async (scope) => {
      scope.build(({ pool, tx }) => [pool, tx])
      await scope.dispose()
    })
    await container.dispose()
    await app.close()
    expect(disposed).toEqual(['tx', 'pool'])
  })
})
