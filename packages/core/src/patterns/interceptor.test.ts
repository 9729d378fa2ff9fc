import { inspect } from 'node:util'
import { asValue } from 'awilix'
import { expect, it } from 'vitest'
import { compose, decorate, input, interceptor, keyed, lazy, scoped } from '../index.js'

class Base {
  inherited() {
    return 'inherited'
  }
}

class Repository extends Base {
  #rows = ['a']
  arrow = () => this.#rows[0]
  get size() {
    return this.#rows.length
  }
  set first(row) {
    this.#rows[0] = row
  }
  find(index) {
    return this.#rows[index]
  }
  async load(index) {
    return this.find(index)
  }
  add(row) {
    this.#rows.push(row)
    return this
  }
  fail(error) {
    throw error
  }
  toJSON() {
    return this.#rows
  }
  *[Symbol.iterator]() {
    yield* this.#rows
  }
}

const use = (service, work) => compose({ service }).run({}, ({ service }) => work(service))

/** The calls that an interceptor saw during `work`. */
async function watch(registration, work) {
  const calls = []
  const record = interceptor((call) => {
    calls.push(`${call.service}.${call.method}(${call.args})`)
    return call.proceed()
  })
  await use(decorate(registration, record), work)
  return calls
}

it('sees each call from outside, and leaves it sync or async', async () => {
  const calls = await watch(scoped(Repository), async (rows) => {
    expect([rows.find(0), rows.inherited(), rows.arrow()]).toEqual(['a', 'inherited', 'a'])
    await expect(rows.load(0)).resolves.toBe('a')
  })
  expect(calls).toEqual(['service.find(0)', 'service.inherited()', 'service.arrow()', 'service.load(0)'])
})

it('passes errors on as they are', async () => {
  const error = new Error('down')
  await watch(scoped(Repository), (rows) => expect(() => rows.fail(error)).toThrow(error))
  await watch(asValue({ load: () => Promise.reject(error) }), (rows) =>
    expect(rows.load()).rejects.toBe(error),
  )
})

it('stays in place along a chain of calls', async () => {
  const calls = await watch(scoped(Repository), (rows) => rows.add('b').find(1))
  expect(calls).toEqual(['service.add(b)', 'service.find(1)'])
})

it('does not see accessors, iteration, printing or awaiting', async () => {
  const calls = await watch(scoped(Repository), async (rows) => {
    rows.first = 'z'
    expect([rows.size, [...rows], JSON.stringify(await rows), `${rows}`]).toEqual([
      1,
      ['z'],
      '["z"]',
      '[object Object]',
    ])
    expect([rows instanceof Repository, rows.constructor, typeof rows]).toEqual([true, Repository, 'object'])
    expect(inspect(rows)).toMatch(/^Repository /)
  })
  expect(calls).toEqual([])
})

it('works on a frozen object and a Map', async () => {
  expect(await watch(asValue(Object.freeze({ get: () => 1 })), (rows) => rows.get())).toEqual([
    'service.get()',
  ])
  expect(await watch(asValue(new Map()), (map) => map.has('a'))).toEqual(['service.has(a)'])
})

it("sees a function service as the method 'call', however it is called", async () => {
  const calls = await watch(
    asValue((n) => n * 2),
    (double) => {
      expect([double(1), double.call(null, 2), double.apply(null, [3]), double.bind(null)(4)]).toEqual([
        2, 4, 6, 8,
      ])
    },
  )
  expect(calls).toEqual(['service.call(1)', 'service.call(2)', 'service.call(3)', 'service.call(4)'])
})

it('names a member of a group by its key', async () => {
  const calls = await watch(keyed({ orders: scoped(Repository) }), ({ get }) => get('orders').find(0))
  expect(calls).toEqual(['service[orders].find(0)'])
})

it('leaves a lazy service unbuilt until a call', async () => {
  const never = lazy(scoped(() => expect.unreachable()))
  const calls = await watch(never, async (rows) => {
    expect([JSON.stringify(await rows), inspect(rows)]).toEqual(['"[lazy service]"', '[lazy service]'])
  })
  expect(calls).toEqual([])
})

it('may change the arguments, proceed again, or not at all', async () => {
  const find = (intercept) =>
    use(decorate(scoped(Repository), interceptor(intercept)), (rows) => rows.find(9))
  expect(await find((call) => Object.assign(call, { args: [0] }).proceed())).toBe('a')
  expect(await find(({ args, proceed }) => [proceed(), args.fill(0) && proceed()])).toEqual([undefined, 'a'])
  expect(await find(() => 'cached')).toBe('cached')
})

it('nests, innermost first', async () => {
  const inside = (name) => interceptor((call) => `${name}(${call.proceed()})`)
  expect(await use(decorate(scoped(Repository), inside('x'), inside('y')), (rows) => rows.find(0))).toBe(
    'y(x(a))',
  )
})

it('takes dependencies second, which are verified and awaited', async () => {
  const signed = interceptor((call, { user, mark }) => user + mark + call.proceed(), {
    with: { mark: asValue(':') },
  })
  const module = { rows: decorate(scoped(Repository), signed) }
  expect(compose(module).verify().errors).toMatchObject([{ code: 'SW_MISSING', path: ['rows', 'user'] }])
  const root = compose(module, { user: input() })
  expect(await root.run({ user: Promise.resolve('ann') }, ({ rows }) => rows.find(0))).toBe('ann:a')
})

it('names what it cannot wrap', async () => {
  await expect(watch(asValue(3), () => {})).rejects.toThrow("'service' is 3")
  expect(() => interceptor('log')).toThrow('interceptor() takes a function')
})

it('says where it belongs when it is registered by itself', () => {
  expect(() => compose({ timed: interceptor(() => {}) }).verify()).toThrow(/interceptor\(\).*decorate\(/)
})
