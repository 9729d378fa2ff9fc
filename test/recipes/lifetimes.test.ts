import { EventEmitter } from 'node:events'
import { asValue } from 'awilix'
import { compose, factory, input, owned, provider, scoped, singleton } from 'scopewire'
import { describe, expect, it, vi } from 'vitest'
import { hosts, meeting } from './hosts.js'

const header = (name) => (req) => req.headers[name]

/** What a singleton needs to keep one value for each key. */
function remembering(make) {
  const known = new Map()
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key)
}

describe.each(hosts)('on %s', (_, serve) => {
  it('a singleton sees the user of each overlapping request', async () => {
    const meet = meeting(3)
    const root = compose({
      user: input(),
      currentUser: provider('user'),
      audit: singleton(
        ({ currentUser }) =>
          () =>
            meet().then(() => [currentUser()]),
      ),
    })
    const { post } = await serve(
      root,
      { who: async ({ audit }, _, res) => res.send(await audit()) },
      { user: header('user') },
    )
    const users = ['ann', 'bob', 'cy']
    expect((await Promise.all(users.map((user) => post('who', {}, { user })))).flat()).toEqual(users)
  })

  it("a singleton gets a short-lived repository, which is not the request's", async () => {
    let count = 0
    const disposed = []
    const root = compose({
      repository: scoped(() => ++count, { dispose: (id) => disposed.push(id) }),
      withRepository: owned('repository'),
      refresh: singleton(
        ({ withRepository }) =>
          () =>
            withRepository((id) => id),
      ),
    })
    const load = async ({ repository, refresh }, _, res) =>
      res.send([repository, await refresh(), await refresh(), [...disposed]])
    expect(await (await serve(root, { load })).post('load')).toEqual([1, 2, 3, [2, 3]])
  })

  it('two tenants at once each have one database, with settings loaded asynchronously', async () => {
    const events = []
    const bothLoading = meeting(2)
    const openTenant = async ({ loadSettings }, id) => {
      events.push(`open ${id}`)
      return { ...(await loadSettings(id)), [Symbol.dispose]: () => events.push(`end ${id}`) }
    }
    const root = compose({
      id: input(),
      loadSettings: asValue((id) => bothLoading().then(() => ({ url: `db-${id}` }))),
      openTenant: factory(openTenant),
      tenants: singleton(({ openTenant }) => remembering(openTenant)),
      tenant: scoped(async ({ tenants, id }) => tenants(id)),
      orders: scoped(({ tenant }) => [tenant.url]),
    })
    const { post, close } = await serve(
      root,
      { list: ({ orders }, _, res) => res.send(orders) },
      { id: header('tenant') },
    )

    const answers = await Promise.all(['uk', 'fr', 'uk', 'fr'].map((tenant) => post('list', {}, { tenant })))
    expect(answers.flat()).toEqual(['db-uk', 'db-fr', 'db-uk', 'db-fr'])
    await expect.poll(() => root.stats().openScopes).toBe(0)
    expect(events.splice(0).sort()).toEqual(['open fr', 'open uk'])
    await close()
    expect(events.sort()).toEqual(['end fr', 'end uk'])
  })

  it('a basket lasts for its session, and no request disposes it', async () => {
    const dispose = vi.fn()
    const root = compose({
      session: input(),
      baskets: singleton(() => remembering(() => ({ items: [], [Symbol.dispose]: dispose }))),
      basket: scoped(({ baskets, session }) => baskets(session), { dispose: false }),
    })
    const add = ({ basket }, req, res) => res.send(basket.items.push(...req.body) && basket.items)
    const { post, close } = await serve(root, { add }, { session: header('session') })

    await post('add', ['tea'], { session: 'one' })
    expect(await post('add', ['egg'], { session: 'two' })).toEqual(['egg'])
    expect(await post('add', ['jam'], { session: 'one' })).toEqual(['tea', 'jam'])
    await close()
    expect(dispose).not.toHaveBeenCalled()
  })

  it('a listener starts before traffic, gives each message a scope and a user, and is drained', async () => {
    const events = []
    const queue = new EventEmitter()
    const meet = meeting(3)
    const receive = (user) => root.run({ user }, ({ shipment }) => meet().then(() => shipment))
    const root = compose({
      user: input(),
      shipment: scoped(({ user }) => user, { dispose: (user, outcome) => events.push(`${user} ${outcome}`) }),
      listener: singleton(() => queue, {
        eager: true,
        init: async () => (await Promise.resolve(queue)).on('message', receive),
        // The two messages in hand can end only after this.
        stop: () => queue.off('message', receive) && meet(),
        dispose: () => events.push('listener disposed'),
      }),
    })
    const { close } = await serve(root, {}, { user: header('user') })

    expect([queue.emit('message', 'ann'), queue.emit('message', 'bob')]).toEqual([true, true])
    await close()
    expect(queue.emit('message', 'cy')).toBe(false)
    expect(events).toEqual(['ann success', 'bob success', 'listener disposed'])
  })
})
