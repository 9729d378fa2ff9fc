import { Agent } from 'node:http'
import { Readable } from 'node:stream'
import { scoped, transient } from 'scopewire'
import { describe, expect, test } from 'vitest'
import { json } from './support/client.js'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, until } from './support/site.js'

const tooLarge = { 'content-type': 'application/json', 'content-length': 2_000_000 }

describe.each(hosts)('$name', (host) => {
  describe.each(['conn', 'tx'])('a request that holds %s', (name) => {
    test.each([
      ['a sync handler', (c) => c.send('ok'), 200, 'success'],
      ['an async handler', async (c) => c.send(await 'ok'), 200, 'success'],
      ['an answer from a callback', (c) => void setImmediate(() => c.send('ok')), 200, 'success'],
      ['a stream', (c) => c.stream(Readable.from(['a', 'b'])), 200, 'success'],
      ['no body', (c) => c.send(undefined, 204), 204, 'success'],
      ['a 304', (c) => c.send(undefined, 304), 304, 'success'],
      ['a redirect', (c) => c.redirect('/next'), 302, 'success'],
      ['a refusal', (c) => c.send('no', 400), 400, 'failure'],
      ['a throw', () => JSON.parse('{'), 500, 'failure'],
      ['a rejection', () => Promise.reject(new Error('no')), 500, 'failure'],
      ['a rejection with nothing', () => Promise.reject(), 500, 'failure'],
    ])('ends with %s', async (_, answer, status, outcome) => {
      const t = await site(host)
      t.route([name], (_, c) => answer(c))
      expect(await t.fetch()).toMatchObject({ status, complete: true })
      expect(t.ledger.outcomes(name)).toEqual([outcome])
      expect(t.ledger.commits).toBe(name === 'tx' && outcome === 'success' ? 1 : 0)
    })

    test.each([
      ['an unknown path', '/absent', {}, 404],
      ['a malformed body', '/', json('{'), 400],
      ['a body that is too large', '/', json({}, { headers: tooLarge }), 413],
    ])('ends with %s after a hook acquired it', async (_, path, options, status) => {
      const t = await site(host)
      t.hook([name], () => {})
      t.route([], (_, c) => c.send('ok'))
      const body = status === 413 && host.express ? { body: `"${'x'.repeat(1_999_998)}"` } : {}
      expect((await t.fetch(path, { ...options, ...body })).status).toBe(status)
      expect(t.ledger.outcomes(name)).toEqual(['failure'])
    })

    test('answers HEAD', async () => {
      const t = await site(host)
      t.route([name], (_, c) => c.send('ok'))
      expect(await t.fetch('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' })
      expect(t.ledger.outcomes(name)).toEqual(['success'])
    })

    test('answers after 100 Continue and early hints, which are not its commit point', async () => {
      const t = await site(host)
      t.hook([name], (_, c) => c.raw.writeEarlyHints({ link: '</a.css>; rel=preload' }))
      t.route([], (_, c) => c.send(c.request.body, 409))
      const headers = { 'content-type': 'application/json', expect: '100-continue' }
      expect(await t.fetch('/', json({ a: 1 }, { headers }))).toMatchObject({ status: 409, body: '{"a":1}' })
      expect(t.ledger.outcomes(name)).toEqual(['failure'])
    })

    test.each([
      ['finishes', () => {}],
      ['throws', () => JSON.parse('{')],
    ])('keeps it, as a success, for a handler that replies, works on and %s', async (_, end) => {
      const t = await site(host)
      const work = latch()
      t.route([name], async (services, c) => c.send('ok') ?? work.then(services[name].use).then(end))
      expect(await (await t.open()).response).toMatchObject({ status: 200, complete: true })
      await t.stillOpen()
      work.open()
      await until(() => expect(t.ledger.outcomes(name)).toEqual(['success']))
    })

    test('keeps it until a slow stream ends', async () => {
      const t = await site(host)
      const source = new Readable({ read() {} })
      source.push('a')
      t.route([name], (_, c) => c.stream(source))
      const client = await t.open()
      await client.firstChunk
      await t.stillOpen()
      source.push(null)
      expect(await client.response).toMatchObject({ body: 'a', complete: true })
    })

    test.each([
      ['before its first byte', false],
      ['half-way', true],
    ])('ends when a source stream fails %s', async (_, hasBegun) => {
      const t = await site(host)
      const source = new Readable({ read() {} })
      const piped = latch()
      if (hasBegun) source.push('a')
      t.route([name], (_, c) => piped.open(c.stream(source)))
      const client = await t.open()
      await (hasBegun ? client.firstChunk : piped)
      source.destroy(new Error('disk'))
      const { status, complete } = await client.response
      await t.released()
      expect(status === 200 && complete).toBe(false)
      expect(t.ledger.outcomes(name)[0] === 'success').toBe(hasBegun)
    })

    test('serves many requests on one socket, and leaves no listener on it', async () => {
      const t = await site(host)
      const sockets = new Set()
      const counts = new Set()
      t.route([name], (_, c) => {
        const { socket } = c.raw
        sockets.add(socket)
        counts.add(socket.eventNames().reduce((sum, event) => sum + socket.listenerCount(event), 0))
        c.send('ok')
      })
      const agent = new Agent({ keepAlive: true, maxSockets: 1 })
      for (let i = 0; i < 30; i++) await t.fetch('/', { agent })
      expect([sockets.size, counts.size]).toEqual([1, 1])
      expect(t.ledger.outcomes(name)).toEqual(Array(30).fill('success'))
    })
  })

  test('hold() delays the release, but neither the commit nor the response', async () => {
    const t = await site(host)
    const goOn = latch()
    t.plain((c) => {
      const { tx } = c.scope.cradle
      c.scope.hold(goOn.then(() => tx.use()))
      c.send('ok')
    })
    expect((await (await t.open()).response).status).toBe(200)
    expect(t.ledger.commits).toBe(1)
    await t.stillOpen()
    goOn.open()
  })

  test('a held promise that rejects is reported', async () => {
    const t = await site(host)
    t.plain((c) => {
      c.scope.hold(Promise.reject(new Error('mail')))
      c.send('ok')
    })
    expect((await t.fetch()).status).toBe(200)
    expect(t.takeReports()).toMatchObject([{ message: 'mail' }])
  })

  test("listeners of the response's 'finish' and 'close' can still use the scope", async () => {
    const t = await site(host)
    const used = []
    t.route(['conn'], ({ conn }, c) => {
      for (const event of ['finish', 'close']) c.raw.on(event, () => used.push(conn.use()))
      c.send('ok')
    })
    await t.fetch()
    expect(used).toEqual(['conn', 'conn'])
  })

  test('disposing the scope by hand as the response ends takes nothing from the handler', async () => {
    const t = await site(host)
    const goOn = latch()
    t.route(['conn'], async ({ conn }, c) => {
      c.raw.on('finish', () => c.scope.dispose())
      c.send('ok')
      await goOn
      conn.use()
    })
    await (await t.open()).response
    await t.stillOpen()
    goOn.open()
  })

  test('resolving from a released scope is a named error', async () => {
    const t = await site(host)
    let scope
    t.plain((c) => {
      scope = c.scope
      c.send('ok')
    })
    await t.fetch()
    expect(() => scope.resolve('conn')).toThrow(expect.objectContaining({ code: 'SW_RELEASED' }))
  })

  test('dependents go first, one at a time, and a failing disposer stops nothing', async () => {
    const services = (ledger) => {
      const dispose = async (cursor, outcome) => {
        await new Promise(setImmediate)
        ledger.dispose(cursor, outcome)
        throw new Error('stuck')
      }
      return { cursor: transient(({ tx }) => ledger.acquire('cursor', tx), { dispose }) }
    }
    const t = await site(host, { services })
    t.route(['cursor'], (_, c) => c.send('ok'))
    expect((await t.fetch()).status).toBe(200)
    expect(t.ledger.events).toEqual(['commit', 'release cursor', 'release tx', 'release conn'])
    expect(t.takeReports()).toMatchObject([{ code: 'SW_DISPOSE_FAILED', errors: [{ message: 'stuck' }] }])
  })

  test.each([
    ['a constructor', ({ tx }) => JSON.parse(tx.use())],
    ['an async factory', async ({ tx }) => JSON.parse(await tx.use())],
  ])('%s throws half-way through the graph', async (_, broken) => {
    const t = await site(host, { services: () => ({ broken: scoped(broken) }) })
    t.route(['broken'], (_, c) => c.send('ok'))
    t.onError((_, c) => c.redirect('/sorry'))
    expect((await t.fetch()).status).toBe(302)
    expect(t.ledger.events).toEqual(['release tx', 'release conn'])
    expect(t.ledger.outcomes('tx')).toEqual(['failure'])
  })

  test('what is still being built at the release is disposed as it arrives, before its dependency', async () => {
    const t = await site(host)
    let arriving
    t.plain((c) => {
      arriving = c.scope.resolveAsync('slow').catch((error) => error)
      c.send('ok')
    })
    await (await t.open()).response
    await t.stillOpen()
    t.ledger.arrival.open()
    expect(await arriving).toMatchObject({ code: 'SW_RELEASED' })
    await until(() => expect(t.ledger.events).toEqual(['release slow', 'release conn']))
  })

  test('the signal stays quiet after a fully read body and a normal ending', async () => {
    const t = await site(host)
    let seen
    t.route(['signal'], async ({ signal }, c) => {
      seen = signal
      await new Promise(setImmediate)
      c.send({ aborted: signal.aborted })
    })
    expect((await t.fetch('/', json({ a: 1 }))).body).toBe('{"aborted":false}')
    expect(seen.aborted).toBe(false)
  })
})
