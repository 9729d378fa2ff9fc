import { setImmediate as nextTurn } from 'node:timers/promises'
import { createContainer } from 'awilix'
import { describe, expect, it } from 'vitest'
import {
  alias,
  compose,
  factory,
  input,
  owned,
  provider,
  scoped,
  singleton,
  transient,
  unitOfWork,
} from '../index.js'

const wire = (user = input(), rest = {}) =>
  compose({ user, current: provider('user'), audit: singleton(({ current }) => ({ current })), ...rest })

it('gives a singleton the value of whichever scope calls it', async () => {
  const root = wire()
  const read = (user) =>
    root.run({ user }, async ({ audit }) => {
      const before = audit.current()
      await nextTurn()
      return before + audit.current()
    })
  expect(await Promise.all(['a', 'b', 'c'].map(read))).toEqual(['aa', 'bb', 'cc'])
})

it("gives the scope's own instance, built on the first call and disposed with the scope", async () => {
  const events = []
  const root = wire(scoped(() => ({ id: events.push('built') }), { dispose: () => events.push('disposed') }))
  await root.run({}, ({ audit }, scope) => {
    expect(events).toEqual([])
    expect(audit.current()).toBe(scope.resolve('user'))
  })
  expect(events).toEqual(['built', 'disposed'])
})

it('sees the inner scope of owned work, and the outer one afterwards', async () => {
  let count = 0
  const root = wire(
    scoped(() => ++count),
    { apart: owned('audit') },
  )
  const seen = await root.run({}, async ({ audit, apart }) => [
    audit.current(),
    await apart(audit.current),
    audit.current(),
  ])
  expect(seen).toEqual([1, 2, 1])
})

it('is a named error outside any scope', async () => {
  const audit = await wire().run({ user: 'ann' }, ({ audit }) => audit)
  expect(audit.current).toThrow(expect.objectContaining({ code: 'SW_NO_SCOPE' }))
})

it("does not let a singleton's constructor capture the first request", async () => {
  const root = wire(input(), { keeper: singleton(({ current }) => current()) })
  await expect(root.run({ user: 'ann' }, ({ keeper }) => keeper)).rejects.toMatchObject({
    code: 'SW_NO_SCOPE',
  })
})

/** What `current()` gives to work that goes on after its scope. */
async function afterRelease(root) {
  let resume
  const ended = new Promise((resolve) => {
    resume = resolve
  })
  const { late } = await root.run({ user: 'ann' }, ({ audit }) => ({ late: ended.then(audit.current) }))
  resume()
  return late
}

it('gives an input after the release, and names any other service', async () => {
  expect(await afterRelease(wire())).toBe('ann')
  expect(await afterRelease(wire(input(), { same: alias('user'), current: provider('same') }))).toBe('ann')
  await expect(afterRelease(wire(scoped(() => 'ann')))).rejects.toMatchObject({ code: 'SW_RELEASED' })
})

it('gives a disposer an input that nothing has asked for yet', async () => {
  const seen = []
  const conn = scoped(({ audit }) => audit, {
    dispose: (audit) => nextTurn().then(() => seen.push(audit.current())),
  })
  await wire(input(), { conn }).run({ user: 'ann' }, ({ conn }) => conn)
  expect(seen).toEqual(['ann'])
})

it('gives undefined outside a scope if it is optional', async () => {
  const root = wire(
    scoped(() => 'ann'),
    { current: provider('user', { optional: true }) },
  )
  const [audit, inside] = await root.run({}, ({ audit }) => [audit, audit.current()])
  expect([inside, audit.current(), await afterRelease(root)]).toEqual(['ann', undefined, undefined])
})

describe('an async service behind a provider', () => {
  const read = ({ audit }) => audit.current()

  it.each([
    ['an async function', scoped(async () => 'ann')],
    ['a function that gives a promise', scoped(() => nextTurn('ann'))],
    ['a singleton that gives a promise', singleton(() => nextTurn('ann'))],
    ['a unit of work', unitOfWork((_, use) => nextTurn().then(() => use('ann')))],
    ['behind another service', scoped(({ slow }) => `${slow}`)],
    ['a transient behind another service', scoped(({ step }) => `${step}`)],
    ['an input that is a promise', input()],
  ])('is ready if it is %s', async (_, user) => {
    const rest = {
      slow: scoped(async () => 'ann'),
      step: transient(async () => 'ann'),
      apart: owned('audit'),
    }
    const root = wire(user, rest)
    const run = (work) => root.run({ user: nextTurn('ann') }, work)
    expect(root.verify()).toEqual({ errors: [], warnings: [] })
    expect(await run(read)).toBe('ann')
    expect(await run(async (_, scope) => (await scope.resolveAsync('audit')).current())).toBe('ann')
    expect(await run(({ apart }) => apart((audit) => audit.current()))).toBe('ann')
  })

  it('is not built for work that cannot reach the provider', async () => {
    let built = 0
    const root = wire(
      scoped(async () => ++built),
      { other: scoped(() => 'other') },
    )
    expect([await root.run({}, ({ other }) => other), built]).toEqual(['other', 0])
  })

  it('fails the call and not the work that makes none', async () => {
    const root = wire(scoped(async () => expect.fail('down')))
    expect(await root.run({}, ({ audit }) => typeof audit)).toBe('object')
    await expect(root.run({}, read)).rejects.toThrow('down')
  })

  it('is reported at start-up where it may not be ready', () => {
    const warning = { code: 'SW_PENDING', path: ['current', 'user'] }
    expect(wire(transient(async () => 'ann')).verify().warnings).toMatchObject([warning])
    const behindFactory = wire(
      factory(({ step }) => step),
      { step: transient(async () => 'ann') },
    )
    expect(behindFactory.verify().warnings).toMatchObject([{ ...warning, path: ['current', 'step'] }])
    const adopted = compose(createContainer(), { user: scoped(async () => 'ann'), current: provider('user') })
    expect(adopted.verify().warnings).toMatchObject([warning])
  })
})

it("does not see another root's scope", async () => {
  const root = wire()
  const audit = await root.run({ user: 'ann' }, ({ audit }) => audit)
  await expect(root.override({}).run({ user: 'bob' }, () => audit.current())).rejects.toMatchObject({
    code: 'SW_NO_SCOPE',
  })
})

it('verifies its name', () => {
  expect(compose({ current: provider('usr') }).verify().errors).toMatchObject([
    { code: 'SW_MISSING', path: ['current', 'usr'] },
  ])
  expect(() => provider(input())).toThrow('provider() takes the name of a registration')
})
