import { once } from 'node:events'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { describe, expect, test } from 'vitest'
import { json } from './support/client.js'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, until } from './support/site.js'

describe.each(hosts)('$name', (host) => {
  describe.each(['conn', 'tx'])('the client of a request that holds %s leaves', (name) => {
    test.each([
      ['answers', (c) => c.send('ok')],
      ['streams', (c) => c.stream(Readable.from(['a']))],
      ['writes by hand', (c) => void c.take().end('ok')],
      ['says nothing', () => {}],
      ['throws', () => JSON.parse('{')],
    ])('while an async handler works, which then %s', async (_, answer) => {
      const t = await site(host)
      const [entered, goOn] = [latch(), latch()]
      t.route([name, 'signal'], async (services, c) => {
        entered.open(services.signal)
        await goOn
        services[name].use()
        answer(c)
      })
      const client = await t.open('/', json({}))
      const signal = await entered
      await client.leave()
      expect(signal.reason).toMatchObject({ name: 'AbortError' })
      await t.stillOpen()
      goOn.open()
      await t.released()
      expect([t.ledger.commits, ...t.ledger.outcomes(name)]).toEqual([0, 'aborted'])
    })

    test.each([
      ['a body', (c) => c.send('ok')],
      ['a stream', (c) => c.stream(Readable.from(['a']))],
      ['a redirect', (c) => c.redirect('/next')],
    ])('before a plain handler answers from a callback with %s', async (_, answer) => {
      const t = await site(host)
      const entered = latch()
      t.plain((c) => {
        const resource = c.scope.resolve(name)
        entered.open(() => resource.use() && answer(c))
      })
      const client = await t.open()
      const callback = await entered
      await client.leave()
      await t.stillOpen()
      callback()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['aborted'])
    })

    test('and a listener of the signal answers', async () => {
      const t = await site(host)
      const entered = latch()
      t.route([name, 'signal'], ({ signal }, c) => {
        signal.addEventListener('abort', () => c.send('gone', 499))
        entered.open()
      })
      const client = await t.open()
      await entered
      await client.leave()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['aborted'])
    })

    test.each(['hook', 'plainHook'])('during a %s, which passes the request on', async (kind) => {
      const t = await site(host)
      const [entered, goOn, answer] = [latch(), latch(), latch()]
      const wait = () => entered.open() ?? goOn
      t.hook([name], () => {})
      if (kind === 'hook') t.hook([], wait)
      else t.plainHook(wait)
      t.plain((c) => void answer.then(() => c.send(c.scope.resolve(name).use())))
      const client = await t.open()
      await entered
      await client.leave()
      goOn.open()
      await t.stillOpen()
      answer.open()
    })

    test.each([
      ['during the upload', false],
      ['before the body parser starts', true],
    ])('%s', async (_, isEarly) => {
      const t = await site(host)
      const [entered, goOn] = [latch(), latch()]
      t.hook([name], () => entered.open() ?? (isEarly && goOn))
      t.route([], (_, c) => c.send('ok'))
      const client = await t.open('/', json('{"a":', { unfinished: true }))
      await entered
      await t.stillOpen()
      await client.leave()
      goOn.open()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['aborted'])
    })

    test.each([
      ['in mid-stream', 'a', 'success'],
      ['before the first byte of a stream', '', 'aborted'],
    ])('%s', async (_, first, outcome) => {
      const t = await site(host)
      const entered = latch()
      const source = new Readable({ read() {} })
      if (first) source.push(first)
      t.route([name], (_, c) => entered.open(c.stream(source)))
      const client = await t.open('/', json({}))
      await (first ? client.firstChunk : entered)
      await client.leave()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual([outcome])
    })

    test('during pipeline()', async () => {
      const t = await site(host)
      t.route([name], async (services, c) => {
        const rows = async function* () {
          for (;;) yield await new Promise((resolve) => setImmediate(resolve, services[name].use()))
        }
        await pipeline(rows(), c.take())
      })
      const client = await t.open()
      await client.firstChunk
      await client.leave()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['success'])
    })

    test('an event stream', async () => {
      const t = await site(host)
      let seen
      t.route([name, 'signal'], ({ signal }, c) => {
        seen = signal
        c.take().writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
      })
      const client = await t.open()
      await client.firstChunk
      await t.stillOpen()
      await client.leave()
      await t.released()
      expect([seen.aborted, ...t.ledger.outcomes(name)]).toEqual([true, 'success'])
    })

    test('by a socket timeout', async () => {
      const t = await site(host)
      const goOn = latch()
      t.route([name], async (services, c) => {
        c.raw.socket.setTimeout(5)
        await goOn
        c.send(services[name].use())
      })
      expect(await (await t.open()).response).toEqual({ complete: false })
      await t.stillOpen()
      goOn.open()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['aborted'])
    })

    test('with pipelined requests waiting their turn', async () => {
      const t = await site(host)
      const goOn = latch()
      t.route([name], async (services, c) => {
        if (c.request.query.wait) await goOn
        c.send(services[name].use())
      })
      const socket = connect(await t.start(), '127.0.0.1')
      await once(socket, 'connect')
      socket.write(
        ['/?wait=1', '/', '/?wait=1'].map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''),
      )
      await until(() => expect(t.root.stats().totalScopes).toBe(3))
      await t.stillOpen(3)
      await t.leave(socket)
      await t.stillOpen(2)
      goOn.open()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['aborted', 'success', 'aborted'])
    })
  })

  test('pipelined requests are each released as they are answered', async () => {
    const t = await site(host)
    t.route(['tx'], (_, c) => c.send('ok'))
    const socket = connect(await t.start(), '127.0.0.1').resume()
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(20))
    await until(() => expect(t.ledger.outcomes('tx')).toEqual(Array(20).fill('success')))
    socket.destroy()
  })

  test('nothing commits on a socket that is destroyed but has not said so yet', async () => {
    const t = await site(host)
    t.route(['tx'], (_, c) => {
      c.raw.socket.destroy()
      c.send('ok')
    })
    await t.fetch()
    expect([t.ledger.commits, ...t.ledger.outcomes('tx')]).toEqual([0, 'aborted'])
  })

  test('a connection arrives from the pool after the client left', async () => {
    const t = await site(host)
    t.route(['slow', 'tx'], ({ slow }, c) => c.send(slow.use()))
    const client = await t.open()
    await t.ledger.asked
    await client.leave()
    await t.stillOpen()
    t.ledger.arrival.open()
    await t.released()
    expect([t.ledger.commits, ...t.ledger.outcomes('slow')]).toEqual([0, 'aborted'])
  })

  test('the client left before the request reached the adapter', async () => {
    const [entered, goOn] = [latch(), latch()]
    const wait = (_request, _response, next) => entered.open(void goOn.then(() => next()))
    const before = (app) => (host.express ? app.use(wait) : app.addHook('onRequest', wait))
    const t = await site(host, { before })
    const ran = latch()
    t.route(['tx', 'signal'], ({ signal }, c) => ran.open(c.send('ok') ?? signal.aborted))
    const client = await t.open()
    await entered
    await client.leave()
    goOn.open()
    expect(await ran).toBe(true)
    await t.released()
    expect(t.ledger.outcomes('tx')).toEqual(['aborted'])
  })

  test('a handler that never answers is given up after abandonAfterMs, with a warning', async () => {
    const t = await site(host, { options: { abandonAfterMs: 20 } })
    const entered = latch()
    t.route(['tx'], () => entered.open(), '/orders/:id')
    const client = await t.open('/orders/7?key=secret')
    await entered
    await client.leave()
    await t.released()
    const message = expect.stringContaining("'GET /orders/:id'")
    expect(t.takeReports()).toMatchObject([{ code: 'SW_ABANDONED', message }])
  })

  test('each abandoned request gets its own wait and its own warning', async () => {
    const t = await site(host, { options: { abandonAfterMs: 30 } })
    const entries = { a: latch(), b: latch(), c: latch() }
    t.route(['conn'], (_, c) => entries[c.request.params.id].open(), '/:id')
    for (const [id, entered] of Object.entries(entries)) {
      const client = await t.open(`/${id}`)
      await entered
      await client.leave()
    }
    await t.released()
    expect(t.takeReports()).toMatchObject(Array(3).fill({ code: 'SW_ABANDONED' }))
  })

  test.each(['leaves', 'is answered'])('watched work is not cut off when the client %s', async (ending) => {
    const t = await site(host, { options: { abandonAfterMs: 1 } })
    const [entered, goOn] = [latch(), latch()]
    t.route(['conn'], async ({ conn }, c) => {
      entered.open(ending === 'leaves' || c.send('ok'))
      await goOn
      conn.use()
    })
    const client = await t.open()
    await entered
    if (ending === 'leaves') await client.leave()
    await until(() => expect(t.takeReports()).toMatchObject([{ code: 'SW_ABANDONED' }]))
    await t.stillOpen()
    goOn.open()
  })
})
