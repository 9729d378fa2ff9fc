import { asFunction } from 'awilix'
import { expect, it, vi } from 'vitest'
import {
  alias,
  all,
  compose,
  decorate,
  factory,
  input,
  keyed,
  lazy,
  perConsumer,
  scoped,
  singleton,
  transient,
} from '../index.js'

const log = perConsumer((_, consumer) => ({ name: consumer }))
const nameOf = ({ log }) => log.name

it('gives each consumer a value made for its name, whatever its lifetime', async () => {
  const root = compose({
    log,
    a: singleton(nameOf),
    b: scoped(nameOf),
    c: transient(nameOf),
    d: asFunction(nameOf),
  })
  expect(await root.run({}, ({ a, b, c, d }) => [a, b, c, d])).toEqual(['a', 'b', 'c', 'd'])
})

it.each([
  ['a chain of aliases', alias('middle')],
  ['lazy', lazy(log)],
  ['a lazy alias', lazy(alias('middle'))],
  ['a decorator', decorate(alias('middle'), (_, inner) => ({ ...inner }))],
])('names the consumer behind %s', async (_, registration) => {
  const root = compose({
    real: log,
    middle: alias('real'),
    log: registration,
    a: scoped(nameOf),
    b: singleton(nameOf),
  })
  expect(await root.run({}, ({ a, b }) => [a, b])).toEqual(['a', 'b'])
})

it('names the consumer of a group that it is in', async () => {
  const orders = scoped(({ list, choice }) => [list[0].name, choice.get('one').name])
  const root = compose({ list: all([log]), choice: keyed({ one: log }), orders })
  expect(await root.run({}, ({ orders }) => orders)).toEqual(['orders', 'orders'])
})

it('names a consumer inside a pattern by its registration', async () => {
  const root = compose({
    log,
    shipper: lazy(scoped(({ log }) => ({ log }))),
    make: factory(nameOf),
    methods: keyed({ card: scoped(nameOf) }),
    wrapped: decorate(scoped(nameOf), ({ log }, inner) => `${inner} ${log.name}`),
  })
  const names = await root.run({}, ({ shipper, make, methods, wrapped }) => [
    shipper.log.name,
    make(),
    methods.get('card'),
    wrapped,
  ])
  expect(names).toEqual(['shipper', 'make', 'methods[card]', 'wrapped wrapped'])
})

it('names a piece of work by its function', async () => {
  const nightly = ({ log }) => log.name
  expect(await compose({ log }).run({}, nightly)).toBe('nightly')
})

it.each([
  ['sync', (_, name) => ({ name })],
  ['async', async (_, name) => ({ name })],
])('makes one %s value for a name in a scope, and disposes it once', async (_, target) => {
  const dispose = vi.fn()
  const root = compose({
    log: perConsumer(target, { dispose }),
    row: transient(({ log }) => log),
    rows: all([alias('row'), alias('row')]),
  })
  const [first, second] = await root.run({}, ({ rows }) => rows)
  const [third] = await root.run({}, ({ rows }) => rows)
  expect([first === second, first === third, first.name]).toEqual([true, false, 'row'])
  expect(dispose).toHaveBeenCalledTimes(2)
})

it("keeps a singleton's value until the root closes", async () => {
  const dispose = vi.fn()
  const root = compose({ log: perConsumer((_, name) => ({ name }), { dispose }), cache: singleton(nameOf) })
  await root.run({}, ({ cache }) => cache)
  expect(dispose).not.toHaveBeenCalled()
  await root.close()
  expect(dispose).toHaveBeenCalledOnce()
})

it("reports a singleton whose value needs a scope's services", () => {
  const root = compose({ id: input(), log: perConsumer(({ id }) => id), cache: singleton(nameOf) })
  expect(root.verify().errors).toMatchObject([{ code: 'SW_CAPTIVE', path: ['cache', 'log', 'id'] }])
})

it('does not keep a failure', async () => {
  const make = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue({ name: 'up' })
  await using scope = compose({ log: perConsumer(() => make()), a: transient(nameOf) }).createScope()
  await expect(scope.resolveAsync('a')).rejects.toThrow('down')
  expect(await scope.resolveAsync('a')).toBe('up')
})

it('is awaited behind lazy when it is async', async () => {
  const root = compose({
    log: perConsumer(async (_, name) => ({ name })),
    shipper: lazy(scoped(({ log }) => ({ log }))),
  })
  expect(await root.run({}, ({ shipper }) => shipper.log.name)).toBe('shipper')
})

it('names a wrong argument', () => {
  expect(() => perConsumer('log')).toThrow('perConsumer() takes a class or a function')
})
