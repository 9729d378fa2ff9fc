import { asFunction, asValue } from 'awilix'
import { describe, expect, it, vi } from 'vitest'
import { abortSignal, alias, compose, decorate, input, lazy, scoped, singleton, transient } from '../index.js'

describe('with', () => {
  it('reaches neither other consumers nor its own dependencies', async () => {
    const root = compose({
      url: asValue('shared'),
      inner: transient(({ url }) => url),
      outer: scoped(({ url, inner }) => [url, inner], { with: { url: asValue('own') } }),
    })
    expect(await root.run({}, ({ outer, url }) => [...outer, url])).toEqual(['own', 'shared', 'shared'])
  })

  it('can wrap the shared service of the same name', async () => {
    const url = decorate(alias('url'), (_, inner) => `${inner}/v2`)
    const root = compose({ url: asValue('api'), client: scoped(({ url }) => url, { with: { url } }) })
    expect(await root.run({}, ({ client }) => client)).toBe('api/v2')
  })

  it.each([
    ['ours', (dispose) => singleton(() => ({}), { dispose })],
    [
      "awilix's",
      (dispose) =>
        asFunction(() => ({}))
          .singleton()
          .disposer(dispose),
    ],
  ])(
    'makes one service of a registration given twice, and another for another root: %s',
    async (_, register) => {
      const dispose = vi.fn()
      const ledger = register(dispose)
      const consumer = () => scoped(({ ledger }) => ledger, { with: { ledger } })
      const root = compose({ a: consumer(), b: consumer() })
      const [a, b] = await root.run({}, ({ a, b }) => [a, b])
      expect(a).toBe(b)
      expect(await root.override({}).run({}, ({ a }) => a)).not.toBe(a)
      await root.close()
      expect(dispose).toHaveBeenCalledOnce()
    },
  )

  it('commits, starts and stops what it gives', async () => {
    const events = []
    const given = {
      tx: scoped(() => 'tx', { commit: () => events.push('commit') }),
      feed: singleton(() => events.push('start'), { eager: true, stop: () => events.push('stop') }),
    }
    const root = compose({ job: scoped(({ tx, feed }) => [tx, feed], { with: given }) })
    await root.start()
    expect(events).toEqual(['start'])
    await root.run({}, ({ job }) => job)
    await root.close()
    expect(events).toEqual(['start', 'commit', 'stop'])
  })

  it('serves properties, and a target whose source hides its names', async () => {
    const given = { url: asValue('own') }
    const root = compose({
      assigned: scoped(() => ({}), { properties: ['url'], with: given }),
      spread: scoped((all) => ({ ...all }), { with: given }),
    })
    expect(await root.run({}, ({ assigned, spread }) => [assigned, spread])).toEqual([
      { url: 'own' },
      { url: 'own' },
    ])
  })

  it('breaks a cycle on one edge with a lazy alias', async () => {
    const root = compose({
      a: scoped(({ b }) => ({ b }), { with: { b: lazy(alias('b')) } }),
      b: scoped(({ a }) => ({ a })),
    })
    expect(await root.run({}, ({ b, a }) => [a.b.a === a, b.a === a])).toEqual([true, true])
  })
})

describe('behind a pattern', () => {
  it('properties and needs are verified and awaited', async () => {
    const options = { properties: ['rate'], needs: ['zone'] }
    const module = { tax: lazy(scoped((all) => ({ ...all }), options)) }
    expect(
      compose(module)
        .verify()
        .errors.map(({ path }) => path.join()),
    ).toEqual(['tax,zone', 'tax,rate'])
    const root = compose(module, { rate: scoped(async () => 2), zone: scoped(async () => 'uk') })
    expect(await root.run({}, ({ tax }) => [tax.rate, tax.zone])).toEqual([2, 'uk'])
  })

  it('an optional dependency and an optional input may be absent', async () => {
    const tax = lazy(scoped(({ rate = 1, zone }) => ({ rate, zone })))
    const root = compose({ tax, zone: input({ optional: true }) })
    expect(await root.run({}, ({ tax }) => [tax.rate, tax.zone])).toEqual([1, undefined])
  })

  it('a thenable is a value', async () => {
    const then = vi.fn()
    const query = decorate(
      scoped(() => ({ then })),
      (_, inner) => inner,
    )
    expect(await compose({ query }).run({}, ({ query }) => query.then === then)).toBe(true)
    expect(then).not.toHaveBeenCalled()
  })

  it('the signal fires when shutdown gives up, and not on a normal ending', async () => {
    const root = compose({
      job: lazy(scoped(({ signal }) => ({ signal }), { with: { signal: abortSignal() } })),
    })
    const ended = await root.run({}, ({ job }) => job.signal)
    const { signal } = root.createScope().resolve('job')
    await root.close({ timeoutMs: 0 })
    expect([ended.aborted, signal.aborted]).toEqual([false, true])
  })
})
