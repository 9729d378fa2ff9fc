import { setImmediate as turn } from 'node:timers/promises'
import { asValue } from 'awilix'
import { asClass, asFunction, createContainer } from 'scopewire/awilix'
import { expect, test } from 'vitest'
import { Host } from '../host/index.js'
import {
  alias,
  all,
  compose,
  factory,
  input,
  keyed,
  lazy,
  owned,
  provider,
  scoped,
  singleton,
  transient,
} from '../index.js'

// Each case is a mistake, and for each piece of advice in its message, the root that following it gives.
// Every such root must verify without a finding, and its service `app` must then answer 'works'.

const works = () => 'works'
const job = { user: input(), digest: scoped(({ user }) => ({ send: () => user && 'works' })) }
const runsDigest =
  ({ withDigest }) =>
  () =>
    withDigest((digest) => digest.send())
const usesDb =
  ({ db }) =>
  () =>
    db.query()
const db = scoped(() => ({ query: works }))
const usesCache =
  ({ cache }) =>
  () =>
    cache ?? 'works'
const helper = (deps) => () => deps.db.query()
const strict = (registrations) => createContainer({ strict: true }).register(registrations)

class Reads {
  constructor(deps) {
    this.deps = deps
  }
  run() {
    return this.deps.db.query()
  }
}
class Separate {
  constructor(db, user) {
    this.run = () => user && db.query()
  }
}
class Session {
  run = works;
  [Symbol.dispose]() {}
}

const cases = {
  'a missing name': {
    mistake: () => compose({ app: scoped(usesCache) }),
    'Register it': () => compose({ app: scoped(usesCache), cache: asValue('works') }),
    "{ optional: ['cache'] }": () => compose({ app: scoped(usesCache, { optional: ['cache'] }) }),
    'a default such as null': () =>
      compose({
        app: scoped(
          ({ cache = null }) =>
            () =>
              cache ?? 'works',
        ),
      }),
  },
  'a missing name in args': {
    mistake: () => compose({ app: scoped((cache) => () => cache ?? 'works', { args: ['cache'] }) }),
    never: 'a default',
    "{ optional: ['cache'] }": () =>
      compose({ app: scoped((cache) => () => cache ?? 'works', { args: ['cache'], optional: ['cache'] }) }),
  },
  'a missing name in an awilix container': {
    mistake: () => compose(strict({ app: asFunction(usesCache).scoped() })),
    'asValue(undefined)': () =>
      compose(strict({ app: asFunction(usesCache).scoped(), cache: asValue(undefined) })),
    "withChecks({ perRequest: ['cache'] })": () =>
      compose(strict({ app: asFunction(usesCache).scoped() })).withChecks({ perRequest: ['cache'] }),
  },
  "a singleton's missing name in an awilix container": {
    mistake: () => compose(strict({ app: asFunction(usesCache).singleton() })),
    never: 'perRequest',
    'Register it': () => compose(strict({ app: asFunction(usesCache).singleton(), cache: asValue('works') })),
  },
  'separate parameters': {
    mistake: () => compose({ app: scoped(Separate), db, user: input() }),
    "scoped(Separate, { args: ['db', 'user'] })": () =>
      compose({ app: scoped(Separate, { args: ['db', 'user'] }), db, user: input() }),
    '({ db, user })': () =>
      compose({ app: scoped(({ db, user }) => new Separate(db, user)), db, user: input() }),
  },
  'a default for the first parameter': {
    mistake: () =>
      compose({
        app: scoped(
          (env = process.env) =>
            () =>
              env.ABSENT ?? 'works',
        ),
      }),
    '{ args: [] }': () =>
      compose({
        app: scoped(
          (env = process.env) =>
            () =>
              env.ABSENT ?? 'works',
          { args: [] },
        ),
      }),
  },
  'a cycle': {
    mistake: () => compose({ app: scoped(usesDb), db: scoped(({ app }) => ({ app, query: works })) }),
    'lazy()': () => compose({ app: scoped(usesDb), db: lazy(scoped(({ app }) => ({ app, query: works }))) }),
  },
  'a captive service': {
    mistake: () => compose({ app: singleton(usesDb, { eager: true }), db, api: singleton(({ app }) => app) }),
    "scoped without 'eager' and 'stop', with any singleton that needs it": () =>
      compose({ app: scoped(usesDb), db, api: scoped(({ app }) => app) }),
    "provider('db')": () =>
      compose({
        app: singleton(
          ({ get }) =>
            () =>
              get().query(),
        ),
        get: provider('db'),
        db,
      }),
    "owned('db')": () =>
      compose({
        app: singleton(
          ({ withDb }) =>
            () =>
              withDb((db) => db.query()),
        ),
        withDb: owned('db'),
        db,
      }),
  },
  'a captive service that is async': {
    mistake: () => compose({ app: singleton(usesDb), db: scoped(async () => ({ query: works })) }),
    "provider('db')": () =>
      compose({
        app: singleton(
          ({ get }) =>
            () =>
              get().query(),
        ),
        get: provider('db'),
        db: scoped(async () => ({ query: works })),
      }),
  },
  'a captive service that needs an input': {
    mistake: () => compose(job, { app: singleton(({ digest }) => digest.send) }),
    never: 'owned(',
    "provider('digest')": () =>
      compose(job, {
        app: singleton(
          ({ get }) =>
            () =>
              get().send(),
        ),
        get: provider('digest'),
      }),
  },
  'a captive service that has no name': {
    mistake: () => compose({ app: singleton(usesDb, { with: { db } }) }),
    never: 'provider(',
    "Make 'app' scoped": () => compose({ app: scoped(usesDb, { with: { db } }) }),
  },
  "an input in a singleton's job": {
    mistake: () => compose(job, { app: singleton(runsDigest), withDigest: owned('digest') }),
    never: 'provider(',
    "make 'app' scoped": () => compose(job, { app: scoped(runsDigest), withDigest: owned('digest') }),
    'input({ optional: true })': () =>
      compose({
        user: input({ optional: true }),
        digest: scoped(({ user }) => ({ send: () => user ?? 'works' })),
        app: singleton(runsDigest),
        withDigest: owned('digest'),
      }),
    'root.run(inputs, work)': () => {
      const root = compose(job, {
        app: singleton(() => () => root.run({ user: 'job' }, ({ digest }) => digest.send())),
      })
      return root
    },
  },
  'a transient in a strict awilix container': {
    mistake: () => compose(strict({ app: asFunction(usesCache).singleton(), cache: asFunction(works) })),
    'the lifetime SINGLETON': () =>
      compose(strict({ app: asFunction(usesCache).singleton(), cache: asFunction(works).singleton() })),
    'isLeakSafe: true': () =>
      compose(
        strict({ app: asFunction(usesCache).singleton(), cache: asFunction(works, { isLeakSafe: true }) }),
      ),
  },
  'a duplicate': {
    mistake: () => compose({ app: asValue(works) }, { app: asValue(works) }),
    'move one from its module to root.override()': () =>
      compose({ app: asValue(0) }).override({ app: asValue(works) }),
    'all([…])': () =>
      compose(
        { steps: all([asValue(0)]) },
        { steps: all([asValue(works)]), app: scoped(({ steps }) => steps[1]) },
      ),
  },
  'a copy of the dependencies': {
    mistake: () => compose({ app: scoped((deps) => helper({ ...deps })), db }),
    "'needs'": () => compose({ app: scoped((deps) => helper({ ...deps }), { needs: ['db'] }), db }),
  },
  'an unverified service': {
    mistake: () => compose({ app: scoped((deps) => helper(deps)), db }),
    Destructure: () => compose({ app: scoped(({ db }) => helper({ db })), db }),
    "'needs'": () => compose({ app: scoped((deps) => helper(deps), { needs: ['db'] }), db }),
  },
  'a service locator': {
    mistake: () =>
      compose({ app: scoped(({ container }) => container), container: asValue(createContainer()) }),
    'factory()': () => compose({ app: scoped(({ make }) => make), make: factory(works) }),
    'keyed()': () => compose({ app: scoped(({ dbs }) => dbs.get('main').query), dbs: keyed({ main: db }) }),
  },
  'a torn singleton': {
    mistake: () => compose({ first: singleton(Session), app: singleton(Session) }),
    "alias('first')": () => compose({ first: singleton(Session), app: alias('first') }),
  },
  'an unused with': {
    mistake: () => compose({ app: scoped(usesDb, { with: { bd: db } }), db }),
    "Did you mean 'db'?": () => compose({ app: scoped(usesDb, { with: { db } }) }),
  },
  'a commit hook without a disposer': {
    mistake: () => compose({ app: scoped(Session, { commit() {} }) }),
    "the option 'dispose'": () => compose({ app: scoped(Session, { commit() {}, dispose() {} }) }),
  },
  'a provider of an async transient': {
    mistake: () =>
      compose({
        app: singleton(({ get }) => get),
        get: provider('slow'),
        slow: transient(async () => 'works'),
      }),
    "make 'slow' scoped": () =>
      compose({ app: singleton(({ get }) => get), get: provider('slow'), slow: scoped(async () => 'works') }),
  },
}

async function answerOf(root) {
  return root.run({ user: 'ann' }, async (_, scope) => {
    if (!scope.hasRegistration('cache')) scope.register({ cache: asValue(undefined) })
    const app = await scope.resolveAsync('app')
    return typeof app === 'function' ? app() : app.run()
  })
}

test.each(Object.entries(cases))('the advice for %s works', async (_, { mistake, never, ...fixes }) => {
  const { errors, warnings } = mistake().verify()
  const messages = [...errors, ...warnings].map(({ message }) => message).join('\n')
  if (never) expect(messages).not.toContain(never)
  for (const [advice, follow] of Object.entries(fixes)) {
    expect(messages).toContain(advice)
    const root = follow()
    expect(root.verify(), advice).toEqual({ errors: [], warnings: [] })
    expect(await answerOf(root), advice).toBe('works')
  }
})

test('the advice for destructuring in CLASSIC mode works, where awilix refuses it', async ({ skip }) => {
  const classic = asFunction(usesDb).scoped().classic()
  const awilix = strict({ app: classic, db: asValue({}) })
  const isRefused = await Promise.resolve()
    .then(() => awilix.createScope().resolve('app'))
    .then(
      () => false,
      () => true,
    )
  const { errors } = compose(strict({ app: classic, db })).verify()
  expect(errors.map(({ code }) => code)).toEqual(isRefused ? ['SW_PARAMETERS'] : [])
  skip(!isRefused, 'this awilix accepts it')
  expect(errors[0].message).toContain('.proxy()')
  const root = compose(strict({ app: classic.proxy(), db }))
  expect(root.verify()).toEqual({ errors: [], warnings: [] })
  expect(await answerOf(root)).toBe('works')
})

test('the advice for an input without a supplier, and for a supplier without an input, works', async () => {
  const start = async (module, inputs) => new Host('test', compose(module), { inputs }).start()
  await expect(start({ user: input() }, {})).rejects.toThrow(/option 'inputs'.*input\(\{ optional: true \}\)/)
  await expect(start({}, { user: works })).rejects.toThrow('Register it as input()')
  await start({ user: input() }, { user: works })
  await start({ user: input({ optional: true }) }, {})
})

test('the advice for a service that is not ready works', async () => {
  const connect = () => turn({ query: works })
  const wire = (db) => compose({ app: scoped(Reads), db })
  await expect(answerOf(wire(transient(connect)))).rejects.toThrow(
    /named dependency.*an async function.*\{ async: true \}/,
  )
  expect(await answerOf(compose({ app: scoped(usesDb), db: transient(connect) }))).toBe('works')
  expect(await answerOf(wire(transient(async () => connect())))).toBe('works')
  expect(await answerOf(wire(transient(connect, { async: true })))).toBe('works')
})

test('the advice for a provider in an awilix container works', async () => {
  const root = compose(strict({ app: asClass(Reads).scoped() }), {
    db: scoped(async () => 'works'),
    get: provider('db'),
  })
  expect(root.verify().warnings[0].message).toContain("first await scope.resolveAsync('db')")
  const answer = await root.run({}, async (_, scope) => {
    await scope.resolveAsync('db')
    return scope.resolve('get')()
  })
  expect(answer).toBe('works')
})

test('the advice for work after the commit and after the release works', async () => {
  const root = compose({ tx: scoped(works, { commit() {} }), withTx: owned('tx'), db })
  let held
  const late = await root.run({}, async ({ withTx }, scope) => {
    await scope.commit()
    expect(() => scope.resolve('tx')).toThrow("owned('tx')")
    expect(await withTx((tx) => tx)).toBe('works')
    held = scope.hold(turn().then(() => scope.resolve('db').query()))
    return scope
  })
  expect(() => late.resolve('db')).toThrow('scope.hold()')
  expect(await held).toBe('works')
})
