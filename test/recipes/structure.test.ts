import { asValue } from 'awilix'
import { alias, compose, lazy, scoped, singleton } from 'scopewire'
import { describe, expect, it, vi } from 'vitest'
import { hosts } from './hosts.js'

describe.each(hosts)('on %s', (_, serve) => {
  it('a slow shipper is never built for an invalid order, and once for a valid one', async () => {
    const built = vi.fn()
    class OrderShipper {
      #sent = 0
      constructor() {
        built()
      }
      ship() {
        return ++this.#sent
      }
    }
    class OrderProcessor {
      constructor({ shipper }) {
        this.process = (items) => (items ? items.map(() => shipper.ship()) : ['invalid'])
      }
    }
    const root = compose({ shipper: lazy(scoped(OrderShipper)), processor: scoped(OrderProcessor) })
    const { post } = await serve(root, {
      order: ({ processor }, req, res) => res.send(processor.process(req.body.items)),
    })

    expect(await post('order')).toEqual(['invalid'])
    expect(built).not.toHaveBeenCalled()
    expect(await post('order', { items: ['tea', 'jam'] })).toEqual([1, 2])
    expect(built).toHaveBeenCalledOnce()
  })

  it('a cycle stops start-up with its path, and a lazy edge breaks it', async () => {
    const orders = scoped(({ invoices }) => ({ total: 40, bill: () => invoices.issue() }))
    const invoices = scoped(({ orders }) => ({ issue: () => [orders.total] }))
    const routes = { bill: ({ orders }, _, res) => res.send(orders.bill()) }

    await expect(serve(compose({ orders, invoices }), routes)).rejects.toThrow('orders -> invoices -> orders')
    const { post } = await serve(compose({ orders, invoices: lazy(invoices) }), routes)
    expect(await post('bill')).toEqual([40])
  })

  it('too many dependencies are reported; a facade or injection for each action cures it', async () => {
    const built = []
    const services = Object.fromEntries([...'abcdefgh'].map((name) => [name, scoped(() => built.push(name))]))
    const crowded = { controller: scoped(({ a, b, c, d, e, f, g, h }) => [a, b, c, d, e, f, g, h]) }
    const split = {
      facade: scoped(({ a, b, c, d }) => [a, b, c, d]),
      controller: scoped(({ facade, e, f, g, h }) => [...facade, e, f, g, h]),
    }
    expect(compose(services, crowded).verify().warnings).toMatchObject([
      { code: 'SW_OVER_INJECTION', path: ['controller'] },
    ])
    expect(compose(services, split).verify().warnings).toEqual([])

    const { post } = await serve(compose(services), { one: ({ b, g }, _, res) => res.send([b, g]) })
    await post('one')
    expect(built).toEqual(['b', 'g'])
  })
})

describe('forty controllers get a new shared dependency unchanged', () => {
  const forty = (register) =>
    Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`controller${n}`, register()]))
  const shared = { site: asValue('shop'), locale: scoped(async () => 'en') }
  const showAll = (controllers, rest) =>
    compose(shared, controllers, rest ?? {}).run({}, (_, scope) =>
      Promise.all(Object.keys(controllers).map(async (name) => (await scope.resolveAsync(name)).show())),
    )

  it('through one bundle', async () => {
    class Base {
      constructor({ common }) {
        this.show = () => Object.values(common).join()
      }
    }
    const controllers = forty(() => scoped(class extends Base {}))
    expect(await showAll(controllers, { common: scoped(({ site }) => ({ site })) })).toEqual(
      Array(40).fill('shop'),
    )
    const common = scoped(({ site, locale }) => ({ site, locale }))
    expect(await showAll(controllers, { common })).toEqual(Array(40).fill('shop,en'))
  })

  it('through properties, which are verified', async () => {
    class Base {
      show() {
        return Object.values(this).join()
      }
    }
    const given = (...properties) => forty(() => scoped(class extends Base {}, { properties }))
    expect(await showAll(given('site', 'locale'))).toEqual(Array(40).fill('shop,en'))
    expect(compose(shared, given('lokale')).verify().errors).toHaveLength(40)
  })
})

it('checkout gets the primary and reporting the replica, from one class registered twice', async () => {
  class Repository {
    constructor({ url }) {
      this.url = url
    }
  }
  const root = compose({
    orders: singleton(Repository, { with: { url: asValue('primary') } }),
    replica: singleton(Repository, { with: { url: asValue('replica') } }),
    checkout: scoped(({ orders }) => orders.url),
    reporting: scoped(({ orders }) => orders.url, { with: { orders: alias('replica') } }),
  })
  expect(root.verify()).toEqual({ errors: [], warnings: [] })
  expect(await root.run({}, ({ reporting, checkout }) => [reporting, checkout])).toEqual([
    'replica',
    'primary',
  ])
})

it('one instance stands behind two interfaces, and is disposed once', async () => {
  const dispose = vi.fn()
  const root = compose({
    store: scoped(() => new Map(), { dispose }),
    reader: alias('store'),
    writer: alias('store'),
    save: scoped(
      ({ writer }) =>
        (value) =>
          writer.set('theme', value),
    ),
    load: scoped(
      ({ reader }) =>
        () =>
          reader.get('theme'),
    ),
  })
  expect(await root.run({}, ({ save, load }) => save('dark') && load())).toBe('dark')
  expect(dispose).toHaveBeenCalledOnce()
})
