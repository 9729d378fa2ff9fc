import { asValue } from 'awilix'
import { describe, expect, it } from 'vitest'
import {
  alias,
  all,
  compose,
  decorate,
  factory,
  input,
  interceptor,
  keyed,
  lazy,
  owned,
  perConsumer,
  provider,
  scoped,
  singleton,
  transient,
} from '../index.js'

const holding = ({ held }) => ({ held })

/** For each pattern: how it holds a registration, and how its consumer gets at that registration's value. */
const patterns = {
  alias: { kind: 'alias', wrap: (inner, name) => alias(name(inner)) },
  lazy: { kind: 'lazy', defers: true, wrap: (inner) => lazy(inner) },
  provider: {
    kind: 'provider',
    defers: true,
    wrap: (inner, name) => provider(name(inner)),
    use: (value, next) => next(value()),
  },
  owned: {
    kind: 'owned',
    defers: true,
    wrap: (inner, name) => owned(name(inner)),
    use: (value, next) => value(next),
  },
  factory: {
    kind: 'factory',
    defers: true,
    wrap: (held) => factory(holding, { with: { held } }),
    use: (value, next) => next(value().held),
  },
  keyed: {
    kind: 'keyed',
    defers: true,
    wrap: (inner) => keyed({ one: inner }),
    use: async (value, next) => next(await value.getAsync('one')),
  },
  fallback: {
    kind: 'keyed',
    defers: true,
    wrap: (fallback) => keyed({}, { fallback }),
    use: async (value, next) => next(await value.getAsync('other')),
  },
  all: { kind: 'all', wrap: (inner) => all([inner]), use: (value, next) => next(value[0]) },
  decorate: { kind: 'decorator', wrap: (inner) => decorate(inner, (_, service) => service) },
  interceptor: {
    kind: 'interceptor',
    wrap: (inner) =>
      decorate(
        inner,
        interceptor((call) => call.proceed()),
      ),
  },
  perConsumer: {
    kind: 'perConsumer',
    wrap: (held) => perConsumer(holding, { with: { held } }),
    use: (value, next) => next(value.held),
  },
  with: {
    kind: 'function',
    wrap: (held) => transient(holding, { with: { held } }),
    use: (value, next) => next(value.held),
  },
  decoratorWith: {
    kind: 'decorator',
    wrap: (held) => decorate(asValue({}), factory(holding, { with: { held } })),
    use: (value, next) => next(value.held),
  },
}

const names = Object.keys(patterns)

describe.each(names.flatMap((outer) => names.map((inner) => [inner, outer])))('%s in %s', (inner, outer) => {
  const layers = [patterns[outer], patterns[inner]]
  const defers = layers.some((layer) => layer.defers)
  // The pattern that decides which scope builds the leaf.
  const crossing = [inner, outer].find((name) => name === 'owned' || name === 'provider')

  /** consumer -> outer -> inner -> leaf -> base */
  function wire({ lifetime = scoped, asyncLeaf = false, ...rest } = {}) {
    const disposed = []
    class Leaf {
      #base
      constructor({ base }) {
        this.#base = base
      }
      read() {
        return this.#base.text
      }
      [Symbol.dispose]() {
        disposed.push('leaf')
      }
    }
    const base = () => ({ text: 'found', [Symbol.dispose]: () => disposed.push('base') })
    const named = {}
    const name = (registration) => {
      const key = `named${Object.keys(named).length}`
      named[key] = registration
      return key
    }
    const leaf = scoped(asyncLeaf ? async ({ base }) => new Leaf({ base }) : Leaf)
    const subject = layers.reduceRight((held, { wrap }) => wrap(held, name), leaf)
    const read = layers.reduceRight(
      (next, { use }) => (use ? (value) => use(value, next) : next),
      (service) => service.read(),
    )
    const consumer = lifetime(({ subject }) => ({
      read: async () => read(subject),
      [Symbol.dispose]: () => disposed.push('consumer'),
    }))
    const root = compose(
      { consumer, subject, ...named },
      rest.base ? rest.base(base) : { base: scoped(base) },
    )
    return { root, disposed, read: (inputs = {}) => root.run(inputs, ({ consumer }) => consumer.read()) }
  }

  const order =
    crossing && [inner, outer].includes('owned') ? ['leaf', 'base', 'consumer'] : ['consumer', 'leaf', 'base']

  it('works, and is disposed once, dependents first', async () => {
    const { root, read, disposed } = wire()
    expect(root.verify()).toEqual({ errors: [], warnings: [] })
    expect(await read()).toBe('found')
    expect(disposed).toEqual(order)
    await root.close()
    expect(disposed).toEqual(order)
  })

  it('shows in the graph, from the consumer to what the leaf needs', () => {
    const { nodes, edges } = wire().root.graph()
    const reached = new Set(['consumer'])
    for (const id of reached) for (const { from, to } of edges) if (from === id) reached.add(to)
    expect(nodes.map(({ id }) => id).sort()).toEqual([...reached].sort())
    expect(reached).toContain('base')
    expect(nodes.map(({ kind }) => kind)).toEqual(expect.arrayContaining(layers.map(({ kind }) => kind)))
    expect(edges.some(({ deferred }) => deferred)).toBe(defers)
  })

  it('reports a missing name', () => {
    expect(wire({ base: () => ({}) }).root.verify().errors).toMatchObject([
      { code: 'SW_MISSING', path: [expect.any(String), 'base'] },
    ])
  })

  it(defers ? 'breaks a cycle' : 'reports a cycle', async () => {
    const { root, read } = wire({ base: (base) => ({ base: scoped(({ consumer }) => base(consumer)) }) })
    if (defers) expect(await read()).toBe('found')
    else
      expect(root.verify().errors).toMatchObject([
        { code: 'SW_CYCLE', path: expect.arrayContaining(['consumer', 'subject', 'base']) },
      ])
  })

  it(crossing ? 'serves a singleton' : 'reports a captive dependency', async () => {
    const { root, read } = wire({ lifetime: singleton })
    if (crossing) expect([await read(), await read()]).toEqual(['found', 'found'])
    else
      expect(root.verify().errors).toMatchObject([
        { code: 'SW_CAPTIVE', path: expect.arrayContaining(['consumer', 'subject']) },
      ])
  })

  it('awaits an async target', async () => {
    const { read, disposed } = wire({ asyncLeaf: true })
    expect(await read()).toBe('found')
    expect(disposed).toEqual(order)
  })

  it('awaits an async dependency', async () => {
    const { read, disposed } = wire({ base: (base) => ({ base: scoped(async () => base()) }) })
    expect(await read()).toBe('found')
    expect(disposed).toEqual(order)
  })

  it('awaits an async input', async () => {
    const { read } = wire({ base: () => ({ base: input() }) })
    expect(await read({ base: Promise.resolve({ text: 'found' }) })).toBe('found')
  })
})

it.each(['lazy', 'keyed', 'fallback', 'all', 'decorate', 'with'])(
  '%s refuses an input, and names the way',
  (name) => {
    expect(() => patterns[name].wrap(input())).toThrow(/cannot be an input\(\).*alias\(\)/)
  },
)

it.each(['lazy', 'keyed', 'fallback', 'all', 'decorate', 'with'])(
  '%s refuses a bare class, and names the way',
  (name) => {
    expect(() => patterns[name].wrap(class Shipper {})).toThrow(/'Shipper'.*scoped\(\)/)
  },
)
