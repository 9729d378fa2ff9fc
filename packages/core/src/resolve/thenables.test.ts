// biome-ignore-all lint/suspicious/noThenProperty: these stand for query builders
import { afterEach, expect, test, vi } from 'vitest'
import { compose, factory, input, lazy, scoped } from '../index.js'

afterEach(() => vi.restoreAllMocks())

/** Runs only when it is awaited, as Drizzle's, Knex's and Prisma's do. */
function query(run) {
  const then = (onRows, onFailure) => Promise.resolve().then(run).then(onRows, onFailure)
  return { then, catch: (onFailure) => then(undefined, onFailure), finally: (end) => then().finally(end) }
}

test("init's query is sent once, and its failure is the build's", async () => {
  const sent = []
  const root = compose({
    db: scoped(() => sent, { init: () => ({ then: query(() => sent.push('BEGIN')).then }) }),
    broken: scoped(() => ({}), { init: () => query(() => expect.fail('down')) }),
  })
  expect(await root.run({}, ({ db }) => [...db])).toEqual(['BEGIN'])
  await expect(root.run({}, ({ broken }) => broken)).rejects.toThrow('down')
})

test('an input that is shaped like a promise is awaited; one that only has `then` is not', async () => {
  const root = compose({
    user: input(),
    maybe: input({ optional: true }),
    later: lazy(scoped(({ user }) => ({ user }))),
  })
  const nobody = query(() => undefined)
  const reply = { then: () => expect.fail('awaited') }
  expect(await root.run({ maybe: nobody }, ({ maybe }) => [maybe])).toEqual([undefined])
  await expect(root.run({ user: nobody }, ({ user }) => user)).rejects.toMatchObject({
    code: 'SW_INPUT_UNDEFINED',
  })
  expect(await root.run({ user: query(() => 'ann') }, ({ later }) => later.user)).toBe('ann')
  expect(await root.run({ user: reply }, ({ user }) => user === reply)).toBe(true)
})

test.each([
  [undefined, 'the builder', 1],
  [false, 'the builder', 0],
  [true, 'rows', 0],
])("with async: %s a factory's consumer gets %s, with %i warnings", async (async, expected, warnings) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const builder = query(() => 'rows')
  const root = compose({ me: scoped(() => builder, { async }) })
  for (const _ of [1, 2])
    expect(await root.run({}, ({ me }) => (me === builder ? 'the builder' : [me].join()))).toBe(expected)
  expect(warn.mock.calls.map(([, { code }]) => code)).toEqual(Array(warnings).fill('SW_THENABLE'))
})

test('an async factory() gives a promise of the rows', async () => {
  const root = compose({ find: factory((_, id) => query(() => id), { async: true }) })
  expect(await root.run({}, ({ find }) => Promise.prototype.then.call(find(7), (rows) => rows))).toBe(7)
})
