import { Console } from 'node:console'
import { Writable } from 'node:stream'
import { inspect } from 'node:util'
import { asClass, asValue } from 'awilix'
import { pino } from 'pino'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import {
  alias,
  all,
  compose,
  decorate,
  input,
  interceptor,
  keyed,
  lazy,
  scoped,
  singleton,
  transient,
} from '../index.js'

const events = []
beforeEach(() => {
  events.length = 0
})

class Shipper {
  #carrier = 'post'
  depot = 'north'
  constructor() {
    events.push('built')
  }
  get carrier() {
    return this.#carrier
  }
  set carrier(name) {
    this.#carrier = name
  }
  ship(order) {
    return `${order} by ${this.#carrier}`
  }
  [Symbol.dispose]() {
    events.push(`disposed ${this.#carrier}`)
  }
}

const use = (registration, work, rest = {}) =>
  compose({ service: lazy(registration), ...rest }).run({}, ({ service }) => work(service))

describe.each([
  ['a class', scoped(Shipper)],
  ['a function', scoped(() => new Shipper())],
  ['an alias', alias('real')],
  [
    'an awilix resolver',
    asClass(Shipper)
      .scoped()
      .disposer((shipper) => shipper[Symbol.dispose]()),
  ],
  [
    'an intercepted class',
    decorate(
      scoped(Shipper),
      interceptor((call) => call.proceed()),
    ),
  ],
  ['another lazy', lazy(scoped(Shipper))],
])('a stand-in for %s', (_, registration) => {
  const run = (work) => use(registration, work, { real: scoped(Shipper) })

  it('is neither built nor disposed if nobody uses it', async () => {
    await run(() => {})
    expect(events).toEqual([])
  })

  it('is built once, and keeps private fields, getters and setters', async () => {
    await run((shipper) => {
      expect(shipper.ship('a')).toBe('a by post')
      shipper.carrier = 'van'
      expect([shipper.carrier, shipper.ship('b')]).toEqual(['van', 'b by van'])
      expect(shipper.ship).toBe(shipper.ship)
    })
    expect(events).toEqual(['built', 'disposed van'])
  })

  it('is an instance of its class, even before its first use', async () => {
    expect(await run((shipper) => [shipper instanceof Shipper, shipper instanceof Map])).toEqual([
      true,
      false,
    ])
  })

  it('builds nothing when it is awaited, logged or inspected', async () => {
    const lines = []
    const stream = new Writable({ write: (chunk, _, done) => done(void lines.push(`${chunk}`)) })
    await run(async (shipper) => {
      expect((await shipper) === shipper).toBe(true)
      expect(inspect({ shipper })).toBe('{ shipper: [lazy service] }')
      expect(JSON.stringify({ shipper })).toBe('{"shipper":"[lazy service]"}')
      expect(`${shipper}`).toBe('[lazy service]')
      const terminal = new Console(stream)
      terminal.log(shipper)
      terminal.log('%s %o %O %j', shipper, shipper, shipper, shipper)
      terminal.dir(shipper)
      pino(stream).child({ shipper }).info({ shipper, nested: { shipper } }, 'order')
      return shipper
    })
    expect(lines).toHaveLength(4)
    expect(events).toEqual([])
  })

  it('shows the service once it is built', async () => {
    await run((shipper) => {
      shipper.ship('a')
      expect(inspect(shipper)).toBe("Shipper { depot: 'north' }")
      expect(JSON.stringify(shipper)).toBe('{"depot":"north"}')
      expect({ ...shipper }).toEqual({ depot: 'north' })
    })
  })

  it('is disposed once when another registration gives it again', async () => {
    const again = scoped(({ service }) => service.ship('a') && service)
    await compose({ real: scoped(Shipper), service: lazy(registration), again }).run(
      {},
      ({ again }) => again.depot,
    )
    expect(events).toEqual(['built', 'disposed post'])
  })
})

describe('the type of a stand-in', () => {
  class Wrapper extends Shipper {}

  it.each([
    ['a class', scoped(Shipper)],
    ['an alias', alias('real')],
    ['a class decorator', decorate(scoped(Shipper), Wrapper)],
    [
      'an intercepted class',
      decorate(
        scoped(Shipper),
        interceptor((call) => call.proceed()),
      ),
    ],
  ])('is known without building for %s', async (_, registration) => {
    const seen = await use(registration, (service) => [typeof service, service instanceof Shipper], {
      real: scoped(Shipper),
    })
    expect(seen).toEqual(['object', true])
    expect(events).toEqual([])
  })

  it.each([
    ['object', () => new Shipper()],
    ['object', () => ({ ship: () => () => {} })],
    [
      'object',
      ({ real }) => {
        const build = () => {
          return () => {}
        }
        if (real) return { build }
        return new Shipper()
      },
    ],
    ['array', () => [1]],
    ['function', () => () => {}],
    ['function', () => new Proxy(() => {}, {})],
    ['function', ({ real }) => real],
    [
      'function',
      ({ real }) => {
        if (real) return () => {}
        return {}
      },
    ],
    ['function', (() => ({})).bind(null)],
  ])('is %s for the source %s, callable wherever that leaves doubt', async (shape, target) => {
    const shapeOf = (service) => (Array.isArray(service) ? 'array' : typeof service)
    expect(await use(scoped(target), shapeOf, { real: scoped(Shipper) })).toBe(shape)
    expect(events).toEqual([])
  })

  it('suits a group or a value', async () => {
    expect(await use(keyed({ a: scoped(Shipper) }), (service) => typeof service)).toBe('object')
    expect(await use(asValue({}), (service) => typeof service)).toBe('object')
    expect(await use(all([scoped(Shipper)]), Array.isArray)).toBe(true)
    expect(events).toEqual([])
  })
})

describe('what a stand-in can stand for', () => {
  it('a Map and a Set', async () => {
    await use(
      scoped(() => new Map([['a', 1]])),
      (map) => {
        expect(map.set('b', 2) === map).toBe(true)
        expect([map.size, ...map]).toEqual([2, ['a', 1], ['b', 2]])
      },
    )
    expect(
      await use(
        scoped(() => new Set([1, 1, 2])),
        (set) => [...set],
      ),
    ).toEqual([1, 2])
  })

  it('a function, with its properties', async () => {
    await use(
      scoped(() => Object.assign((a, b) => a + b, { unit: 'kg' })),
      (add) => {
        expect([add(1, 2), add.call(null, 2, 3), add.bind(null, 3)(4), add.unit]).toEqual([3, 5, 7, 'kg'])
      },
    )
  })

  it('a class that its consumer constructs', async () => {
    const made = await use(
      scoped(() => Shipper),
      (Model) => new Model(),
    )
    expect(made.ship('a')).toBe('a by post')
  })

  it('a frozen object and a frozen array', async () => {
    await use(
      scoped(() => Object.freeze({ rate: 2, apply: (n) => n * 2 })),
      (tax) => {
        expect([tax.rate, tax.apply(2), Object.keys(tax), 'rate' in tax]).toEqual([
          2,
          4,
          ['rate', 'apply'],
          true,
        ])
        expect(() => Object.assign(tax, { rate: 3 })).toThrow(TypeError)
      },
    )
    expect(
      await use(asValue(Object.freeze([1, 2])), (list) => [JSON.stringify([...list]), Object.keys(list)]),
    ).toEqual(['[1,2]', ['0', '1']])
  })

  it('a class with a text or a `then` of its own, since asking for either is a use', async () => {
    class Address {
      toString() {
        return 'north depot'
      }
    }
    class Query {
      // biome-ignore lint/suspicious/noThenProperty: a query builder
      then(resolve) {
        resolve(['row'])
      }
    }
    expect(await use(scoped(Address), (address) => `${address}`)).toBe('north depot')
    expect(await use(scoped(Query), async (query) => await query)).toEqual(['row'])
  })

  it('a class with `toJSON`, which a call builds and a logger does not', async () => {
    class Receipt extends Shipper {
      toJSON() {
        return this.carrier
      }
    }
    await use(scoped(Receipt), (receipt) => {
      expect([JSON.stringify(receipt), events]).toEqual(['"[lazy service]"', []])
      expect([receipt.toJSON(), JSON.stringify(receipt)]).toEqual(['post', '"post"'])
    })
  })

  it('not a primitive, which is a named error', async () => {
    await expect(
      use(
        scoped(() => 3),
        (count) => count.toFixed(),
      ),
    ).rejects.toThrow("'service' is 3")
  })

  it('takes new and deleted properties, but refuses to be frozen', async () => {
    await use(scoped(Shipper), (shipper) => {
      expect(() => Object.freeze(shipper)).toThrow(/'service'.*cannot be frozen/)
      Object.defineProperty(shipper, 'zone', { value: 1, enumerable: true })
      Reflect.deleteProperty(shipper, 'depot')
      expect({ ...shipper }).toEqual({ zone: 1 })
    })
  })
})

describe('first use', () => {
  it("throws the constructor's own error, and tries again next time", async () => {
    const failure = new Error('no carrier')
    const build = vi
      .fn(() => new Shipper())
      .mockImplementationOnce(() => {
        throw failure
      })
    await use(
      scoped(() => build()),
      (shipper) => {
        expect(() => shipper.ship('a')).toThrow(failure)
        expect(shipper.ship('a')).toBe('a by post')
      },
    )
    expect(events).toEqual(['built', 'disposed post'])
  })

  it('is a named error after the scope is released', async () => {
    const shipper = await use(scoped(Shipper), (service) => service)
    expect(() => shipper.ship('a')).toThrow(expect.objectContaining({ code: 'SW_RELEASED' }))
    expect(events).toEqual([])
  })

  it('is a named error from inside the cycle that lazy breaks', async () => {
    const root = compose({ a: scoped(({ b }) => b.name), b: lazy(scoped(({ a }) => ({ name: a }))) })
    await expect(root.run({}, ({ a }) => a)).rejects.toMatchObject({ code: 'SW_CYCLE' })
  })

  it('commits only what was built', async () => {
    const root = compose({ tx: lazy(scoped(Shipper, { commit: () => events.push('committed') })) })
    await root.run({}, ({ tx }) => typeof tx)
    await root.run({}, ({ tx }) => tx.depot)
    expect(events).toEqual(['built', 'committed', 'disposed post'])
  })

  it('reads a synchronous input no sooner', async () => {
    const root = compose({ user: input(), greeter: lazy(scoped(({ user }) => ({ user }))) })
    await root.run({}, ({ greeter }) => {
      expect(() => greeter.user).toThrow(expect.objectContaining({ code: 'SW_INPUT_UNDEFINED' }))
    })
  })
})

describe('lifetimes', () => {
  it.each([
    ['singleton', 1, singleton],
    ['scoped', 2, scoped],
    ['transient', 4, transient],
  ])('keeps that of a %s: %i built for two consumers in two scopes', async (_, count, lifetime) => {
    const consumer = () => scoped(({ shipper }) => shipper.depot)
    const root = compose({ shipper: lazy(lifetime(Shipper)), a: consumer(), b: consumer() })
    await root.run({}, ({ a, b }) => a + b)
    await root.run({}, ({ a, b }) => a + b)
    await root.close()
    expect(events.toSorted()).toEqual([...Array(count).fill('built'), ...Array(count).fill('disposed post')])
  })
})

describe('async services behind it', () => {
  const connect = async () => ({
    open: true,
    [Symbol.dispose]() {
      this.open = false
    },
  })
  const client = ({ connection }) => {
    events.push('client')
    return { connection }
  }

  it.each([
    ['singleton', singleton],
    ['scoped', scoped],
    ['transient', transient],
  ])('a %s is awaited first, while the service itself waits for its use', async (_, lifetime) => {
    const open = await use(
      scoped(client),
      (service) => {
        expect(events).toEqual([])
        return service.connection.open
      },
      { connection: lifetime(connect) },
    )
    expect(open).toBe(true)
  })

  it("a singleton keeps its own async transient, not the request's", async () => {
    const root = compose({
      connection: transient(connect),
      client: singleton(client),
      service: lazy(scoped(({ client }) => ({ client }))),
    })
    const connection = await root.run({}, ({ service }) => service.client.connection)
    expect(connection.open).toBe(true)
    await root.close()
    expect(connection.open).toBe(false)
  })

  it('a plain function that returns a promise needs `async: true`, and the error says so', async () => {
    const run = (options) =>
      use(scoped(client), (service) => service.connection.open, {
        connection: scoped(() => connect(), options),
      })
    await expect(run()).rejects.toMatchObject({
      code: 'SW_PENDING',
      message: expect.stringContaining('{ async: true }'),
    })
    expect(await run({ async: true })).toBe(true)
  })

  it('an async `init` has finished', async () => {
    const init = async (shipper) => {
      shipper.carrier = await Promise.resolve('van')
    }
    expect(await use(scoped(Shipper, { init }), (shipper) => shipper.carrier)).toBe('van')
  })

  it('an async consumer in the cycle that it breaks does not wait for itself', async () => {
    const root = compose({ a: scoped(async ({ b }) => ({ b })), b: lazy(scoped(({ a }) => ({ a }))) })
    expect(await root.run({}, ({ a }) => a.b.a === a)).toBe(true)
  })

  it('two async singletons may each be lazy to the other', async () => {
    const root = compose({
      a: lazy(singleton(async ({ b }) => ({ b, id: 1 }))),
      b: lazy(singleton(async ({ a }) => ({ a, id: 2 }))),
    })
    expect(await root.run({}, ({ a, b }) => [a.b.id, b.a.id])).toEqual([2, 1])
  })

  it('an async scoped service in that cycle cannot be ready, which is a named error', async () => {
    const root = compose({ a: scoped(({ b }) => ({ b })), b: lazy(scoped(async ({ a }) => ({ a }))) })
    await expect(root.run({}, ({ a }) => a.b.a)).rejects.toMatchObject({ code: 'SW_PENDING' })
  })
})
