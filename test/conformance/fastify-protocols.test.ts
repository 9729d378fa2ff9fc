import { once } from 'node:events'
import { connect, constants } from 'node:http2'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import websocket from '@fastify/websocket'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { closed } from './support/client.js'
import { fastify, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

describe('HTTP/2', () => {
  const server = { http2: true }

  async function begin(t, headers = {}) {
    const session = connect(`http://127.0.0.1:${await t.start()}`).on('error', () => {})
    onTestFinished(() => session.destroy())
    const stream = session.request({ ':path': '/', ...headers }).on('error', () => {})
    const cancel = async () => {
      stream.close(constants.NGHTTP2_CANCEL)
      await new Promise((resolve) => session.ping(resolve))
      await turns()
    }
    return { stream, cancel }
  }

  async function fetch(t, headers) {
    const { stream } = await begin(t, headers)
    const [[head], body] = await Promise.all([once(stream, 'response'), text(stream)])
    await t.released()
    return { status: head[':status'], location: head.location, body }
  }

  const BIG = 'x'.repeat(200_000)

  test.each([
    ['a body', 'GET', () => 'placed', 'placed'],
    ['a large body', 'GET', () => BIG, BIG],
    ['a stream', 'GET', () => Readable.from([BIG, BIG]), BIG + BIG],
    ['no body', 'GET', () => undefined, ''],
    ['HEAD', 'HEAD', () => 'placed', ''],
  ])('%s waits for the commit, and gives way to its failure', async (_, method, payload, body) => {
    const t = await site(fastify, { server })
    const signals = []
    t.route(['tx', 'signal'], ({ signal }, c) => {
      signals.push(signal)
      c.header('location', '/1')
      c.send(payload())
    })
    t.ledger.onCommit = () => turns()
    expect(await fetch(t, { ':method': method })).toEqual({ status: 200, location: '/1', body })
    t.ledger.refuseCommit()
    const error = method === 'HEAD' ? '' : expect.stringMatching(/^{.*commit refused"}$/)
    expect(await fetch(t, { ':method': method })).toEqual({ status: 500, body: error })
    expect(t.ledger.outcomes('tx')).toEqual(['success', 'failure'])
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false])
  })

  describe.each(['conn', 'tx'])('a stream that holds %s is cancelled', (name) => {
    describe.each(['GET', 'HEAD'])('%s', (method) => {
      test.each([
        ['a promise', (work) => work],
        ['a callback', (work, c) => void work.then(c.reply)],
        ['a callback and the reply', async (work, c) => work.then(c.reply) && c.response],
      ])('while the handler works towards %s', async (_, style) => {
        const t = await site(fastify, { server })
        const [entered, goOn] = [latch(), latch()]
        t.route(
          [name, 'signal'],
          (services, c) => entered.open(services.signal) ?? style(goOn.then(services[name].use), c),
        )
        const { cancel } = await begin(t, { ':method': method })
        const signal = await entered
        await cancel()
        await until(() => expect(signal.aborted).toBe(true))
        await t.stillOpen()
        goOn.open()
        await t.released()
        expect(t.ledger.outcomes(name)).toEqual(['aborted'])
      })
    })

    test.each(['application/json', 'text/plain'])('during an upload of %s', async (type) => {
      const t = await site(fastify, { server })
      const entered = latch()
      t.hook([name], () => entered.open())
      t.route([], () => 'ok')
      const session = connect(`http://127.0.0.1:${await t.start()}`).on('error', () => {})
      const stream = session.request({ ':method': 'POST', 'content-type': type }).on('error', () => {})
      stream.write('{')
      await entered
      await turns()
      session.destroy()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['aborted'])
    })

    test.each(kinds)('during a hook (%s), after which Fastify runs nothing', async (kind) => {
      const t = await site(fastify, { server })
      const [entered, goOn] = [latch(), latch()]
      t.layer(kind, [name, 'signal'], ({ signal }) => entered.open(signal) ?? goOn)
      t.route([], () => 'ok')
      const { cancel } = await begin(t)
      const signal = await entered
      await cancel()
      await until(() => expect(signal.aborted).toBe(true))
      await t.stillOpen()
      goOn.open()
    })

    test('in mid-stream', async () => {
      const t = await site(fastify, { server })
      const source = new Readable({ read() {} })
      source.push('a')
      t.route([name], async (_, c) => c.response.send(source))
      const { stream, cancel } = await begin(t)
      await once(stream, 'data')
      await cancel()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['success'])
    })
  })

  test('the deadline of close holds with a session open', async () => {
    const t = await site(fastify, { server, options: { closeTimeoutMs: 20 } })
    const entered = latch()
    t.route(['conn'], () => entered.open() ?? latch())
    await begin(t)
    await entered
    await t.close()
    expect(t.takeReports()).toMatchObject([{ code: 'SW_CLOSE_TIMEOUT' }])
  })
})

describe.each(['before', 'after'])('@fastify/websocket, registered %s the plugin', (order) => {
  async function prepared(options) {
    const register = (app) => app.register(websocket)
    const t = await site(fastify, { options, before: order === 'before' ? register : undefined })
    if (order === 'after') await register(t.app)
    return Object.assign(t, { dial: async () => new WebSocket(`ws://127.0.0.1:${await t.start()}`) })
  }

  const heard = async (client) => String((await once(client, 'message'))[0])

  const echo = (socket, resource) => {
    socket.on('message', (message) => socket.send(`${message} ${resource.use()}`)).on('close', resource.use)
  }

  describe.each(['injected', 'plain'])('a handler (%s)', (kind) => {
    test.each(['close', 'terminate'])('keeps its scope until the socket ends by %s', async (end) => {
      const t = await prepared()
      const plain = (socket, request) => echo(socket, request.diScope.cradle.conn)
      const injected = t.inject(({ conn }, socket) => echo(socket, conn))
      t.app.get('/', { websocket: true }, kind === 'plain' ? plain : injected)
      const client = await t.dial()
      await once(client, 'open')
      await t.stillOpen()
      client.send('hello')
      expect(await heard(client)).toBe('hello conn')
      client[end]()
      await t.released()
      expect(t.ledger.outcomes('conn')).toEqual(['success'])
    })
  })

  test('no message is lost while dependencies are being built', async () => {
    const t = await prepared()
    t.app.get(
      '/',
      { websocket: true },
      t.inject(({ slow }, socket) => echo(socket, slow)),
    )
    const client = await t.dial()
    await once(client, 'open')
    await new Promise((resolve) => client.send('hello', resolve))
    await turns()
    t.ledger.arrival.open()
    expect(await heard(client)).toBe('hello slow')
    client.close()
  })

  test.each(kinds)('a handler (%s) that works on after the socket closed keeps the scope', async (kind) => {
    const t = await prepared()
    const goOn = latch()
    const workOn = async ({ conn }, socket) => socket.close() ?? goOn.then(conn.use)
    const plain = (socket, request) => workOn(request.diScope.cradle, socket)
    t.app.get('/', { websocket: true }, kind === 'plain' ? plain : t.inject(workOn))
    await closed(await t.dial())
    await t.stillOpen()
    goOn.open()
  })

  test('what a hook acquired commits before the handshake, and a failure refuses the upgrade', async () => {
    const t = await prepared()
    t.hook(['tx'], () => {})
    t.app.get('/', { websocket: true }, (socket) => socket.send(String(t.ledger.commits)))
    const client = await t.dial()
    expect(await heard(client)).toBe('1')
    client.close()
    t.ledger.refuseCommit()
    expect(String(await once(await t.dial(), 'error'))).toContain('500')
    await t.released()
    expect(t.ledger.outcomes('tx')).toEqual(['success', 'failure'])
  })

  test('injectWS keeps and releases the scope', async () => {
    const t = await prepared()
    t.app.get(
      '/',
      { websocket: true },
      t.inject(({ conn }, socket) => echo(socket, conn)),
    )
    await t.app.ready()
    const client = await t.app.injectWS('/')
    await t.stillOpen()
    client.terminate()
    for (const socket of t.app.websocketServer.clients) socket.terminate()
    await t.released()
    expect(t.ledger.outcomes('conn')).toEqual(['success'])
  })

  test('an open socket does not hold up shutdown', async () => {
    const t = await prepared({ closeTimeoutMs: 60_000 })
    t.app.get(
      '/',
      { websocket: true },
      t.inject(({ conn }, socket) => echo(socket, conn)),
    )
    await once(await t.dial(), 'open')
    await t.close()
    expect(t.ledger.events).toEqual(['release conn', 'release pool'])
  })
})
