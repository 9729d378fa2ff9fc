import { setImmediate as turn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { compose, input, lazy, scoped, singleton, transient } from '../index.js'

test('builds eager and async singletons once, and leaves the rest', async () => {
  const built = []
  const root = compose({
    idle: singleton(() => built.push('idle')),
    eager: singleton(() => built.push('eager'), { eager: true }),
    pool: singleton(async () => built.push('pool')),
    marked: singleton(() => Promise.resolve(built.push('marked')), { async: true }),
    warmed: singleton(() => built.push('warmed'), { async init() {} }),
    conn: scoped(async () => built.push('conn')),
  })
  await Promise.all([root.start(), root.start(), root.run({}, () => {})])
  await root.start()
  expect(built).toEqual(['eager', 'pool', 'marked', 'warmed'])
  expect(root.createScope().cradle.pool).toBe(2)
})

test('a failure stops and disposes what was built, slow ones too, and start can be tried again', async () => {
  const log = []
  let isDown = true
  const hooks = (name) => ({
    stop: () => log.push(`stop ${name}`),
    dispose: () => log.push(`dispose ${name}`),
  })
  const root = compose({
    config: singleton(() => ({}), hooks('config')),
    slow: singleton(({ config }) => turn().then(() => turn({ config })), hooks('slow')),
    flaky: singleton(async () => (isDown ? Promise.reject(new Error('down')) : 'up')),
    app: singleton(({ slow, flaky }) => ({ slow, flaky }), { eager: true }),
  })
  await expect(root.start()).rejects.toThrow('down')
  expect(log).toEqual(['stop slow', 'stop config', 'dispose slow', 'dispose config'])
  isDown = false
  expect(await root.run({}, ({ app }) => app.flaky)).toBe('up')
  await root.close()
  expect(log).toHaveLength(8)
})

test('run waits for a start that is under way', async () => {
  const log = []
  const root = compose({
    migrations: singleton(() => turn().then(() => turn().then(() => log.push('migrated'))), { eager: true }),
  })
  const starting = root.start()
  await turn()
  await root.run({}, () => log.push('work'))
  await starting
  expect(log).toEqual(['migrated', 'work'])
})

test('run from inside an init does not deadlock, even if it needs that very singleton', async () => {
  const seen = []
  const init = async () => {
    seen.push(await root.run({ user: 'first' }, ({ job }) => job))
    await turn()
    await root.start()
    seen.push(await root.run({ user: 'second' }, ({ job, listener }) => job + listener.name))
  }
  const root = compose({
    user: input(),
    pool: singleton(() => turn('pool'), { async: true }),
    job: scoped(({ user, pool }) => `${user} on ${pool}`),
    listener: singleton(() => ({ name: '!' }), { init }),
  })
  await root.start()
  expect(seen).toEqual(['first on pool', 'second on pool!'])
})

test('run from inside an init that a scope triggers does not deadlock either', async () => {
  const root = compose({
    cache: singleton(() => ({}), {
      init: (cache) => root.run({}, () => Object.assign(cache, { warm: true })),
    }),
  })
  expect(await root.run({}, ({ cache }) => cache)).toEqual({ warm: true })
})

test('lets the init of a transient under an eager singleton call run', async () => {
  const log = []
  const root = compose({
    pool: singleton(async () => 'pool'),
    job: scoped(() => 'ran'),
    step: transient(({ pool }) => ({ pool }), {
      init: async () => log.push(await root.run({}, ({ job }) => job)),
    }),
    server: singleton(({ step }) => ({ step }), { eager: true }),
  })
  await root.start()
  expect(log).toEqual(['ran'])
})

test('gives a singleton to the work that its own init runs, also when a scope is the first to ask', async () => {
  const root = compose({
    db: singleton(() => ({}), { init: () => root.run({}, ({ migrator }) => migrator.up()) }),
    migrator: scoped(({ db }) => ({ up: () => Object.assign(db, { migrated: true }) })),
  })
  expect(await root.run({}, ({ db }) => db.migrated)).toBe(true)
})

test('disposes a singleton whose init fails at once, since each request tries again', async () => {
  let disposed = 0
  const root = compose({
    client: singleton(() => ({}), { init: () => expect.fail('down'), dispose: () => disposed++ }),
  })
  for (const attempt of [1, 2]) {
    await expect(root.run({}, ({ client }) => client)).rejects.toThrow('down')
    expect(disposed).toBe(attempt)
  }
  await root.close()
  expect(disposed).toBe(2)
})

test.each([
  ['an async function', (migrate) => async () => migrate()],
  ['a function that gives a promise', (migrate) => () => turn().then(migrate)],
])('lets an init that is %s run work on a dependent that start builds too', async (_, initWith) => {
  const migrate = () => root.run({}, ({ repository }) => repository.migrate())
  const root = compose({
    server: singleton(({ repository }) => ({ ...repository.db }), { eager: true }),
    repository: singleton(({ db }) => ({ db, migrate: () => Object.assign(db, { migrated: true }) })),
    db: singleton(() => ({}), { init: initWith(migrate) }),
  })
  expect(await root.run({}, ({ server }) => server.migrated)).toBe(true)
})

test('starts a chain of 10,000 lazy singletons that ends in an async one, top first', async () => {
  const link = (id) => lazy(singleton((below) => ({ id, below }), { needs: [`s${id + 1}`], eager: true }))
  const links = Array.from({ length: 10_000 }, (_, id) => [`s${id}`, link(id)])
  const root = compose({ ...Object.fromEntries(links), s10000: singleton(async () => 'end') })
  expect(await root.run({}, ({ s9999 }) => s9999.below.s10000)).toBe('end')
})
