import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { json } from './support/client.js'
import { fastify, fastifyIsBefore5 } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(20_000)) })
const silent = () => new Readable({ read() {} })

const lacksTimeout = fastifyIsBefore5(8)

test.skipIf(lacksTimeout)(
  'a handler whose dependencies arrive after handlerTimeout is not started',
  async () => {
    const t = await site(fastify)
    let runs = 0
    t.app.get(
      '/',
      { handlerTimeout: 5 },
      t.inject(({ slow }) => slow && ++runs),
    )
    expect((await (await t.open()).response).status).toBe(503)
    await t.stillOpen()
    t.ledger.arrival.open()
    await t.released()
    expect([runs, ...t.ledger.outcomes('slow')]).toEqual([0, 'failure'])
  },
)

describe.each(['injected', 'plain'])('a handler (%s)', (kind) => {
  /** `handler(tx, reply)` */
  async function serve(handler, { route = {}, ...settings } = {}) {
    const t = await site(fastify, settings)
    const plain = (request, reply) => handler(request.diScope.cradle.tx, reply)
    const injected = t.inject(({ tx }, _request, reply) => handler(tx, reply))
    t.app.all('/', route, kind === 'plain' ? plain : injected)
    return t
  }

  test.each([
    ['a value', () => 'ok'],
    ['reply.send(value)', (reply) => reply.send('ok')],
    ['the reply, unsent', (reply) => setImmediate(() => reply.send('ok')) && reply],
    ['reply.send(stream)', (reply) => reply.send(silent())],
    ['reply.send(error)', (reply) => reply.send(new Error('no'))],
    ['a stream', silent],
    ['a web stream', endless],
    ['reply.send(web stream)', (reply) => reply.send(endless())],
    ['a Response', () => new Response(endless())],
    ['reply.callNotFound()', (reply) => reply.callNotFound()],
  ])('works on after the client left, and returns %s', async (_, answer) => {
    const [entered, goOn] = [latch(), latch()]
    const t = await serve(async (tx, reply) => {
      await (entered.open() ?? goOn)
      return tx.use() && answer(reply)
    })
    const client = await t.open()
    await entered
    await client.leave()
    await t.stillOpen()
    goOn.open()
    await t.released()
    expect(t.ledger.outcomes('tx')).toEqual(['aborted'])
  })

  test('returns the reply, the client leaves, and a callback answers', async () => {
    const entered = latch()
    const t = await serve(async (tx, reply) => entered.open(() => void reply.send(tx.use())) ?? reply)
    const client = await t.open()
    const callback = await entered
    await client.leave()
    await t.stillOpen()
    callback()
  })

  describe.each([
    ['GET', {}],
    ['POST', json({})],
  ])('%s', (_, options) => {
    test.each([
      ['a silent stream', silent],
      ['a silent web stream', () => new ReadableStream()],
      ['an endless web stream', endless],
    ])('returns reply.send(%s), and the client leaves', async (name, payload) => {
      const entered = latch()
      const t = await serve(async (_, reply) => entered.open() ?? reply.send(payload()))
      t.app.setErrorHandler(t.inject(async (_, _error, _request, reply) => reply.code(500).send('no')))
      const client = await t.open('/', options)
      await (name.includes('silent') ? entered : client.firstChunk)
      await client.leave()
      await t.released()
      expect(t.ledger.outcomes('tx')).toEqual([name.includes('silent') ? 'aborted' : 'success'])
    })
  })

  test('awaits the reply, and works on', async () => {
    const goOn = latch()
    const t = await serve(async (tx, reply) => {
      await reply.send(Readable.from(['a']))
      await goOn
      tx.use()
    })
    expect((await (await t.open()).response).body).toBe('a')
    await t.stillOpen()
    goOn.open()
  })

  test.each([
    ['a value', () => ({ a: 1 })],
    ['nothing, after send', (reply) => void reply.send({ a: 1 })],
    ['reply.send(value)', (reply) => reply.send({ a: 1 })],
    ['reply.send(stream)', (reply) => reply.send(Readable.from(['{"a"', ':1}']))],
    ['a web stream', () => new Response('{"a":1}').body],
    ['a Response', () => Response.json({ a: 1 }, { headers: { location: '/1' } })],
    ['a body with a trailer', (reply) => reply.trailer('x-sum', async () => '1').send({ a: 1 })],
  ])('returns %s, which waits for the commit', async (_, answer) => {
    const t = await serve(async (_, reply) => answer(reply))
    t.app.setErrorHandler(
      async (error, _request, reply) => (await turns()) ?? reply.code(409).send(error.message),
    )
    t.ledger.onCommit = () => turns()
    expect(await t.fetch()).toMatchObject({ status: 200, body: '{"a":1}' })
    t.ledger.refuseCommit()
    const { headers, ...failed } = await t.fetch()
    expect(failed).toMatchObject({ status: 409, body: 'commit refused', complete: true })
    expect(headers.location).toBeUndefined()
    expect(headers.trailer).toBeUndefined()
  })

  test('returns an endless web stream, which a failed commit cancels', async () => {
    const t = await serve(async () => endless())
    t.ledger.refuseCommit()
    expect(await t.fetch()).toMatchObject({ status: 500, complete: true })
  })

  test('throws while the error of its failed commit is being handled', async () => {
    const handling = latch()
    const t = await serve(async (_, reply) => {
      reply.send('placed')
      await handling
      throw new Error('late')
    })
    t.ledger.refuseCommit()
    t.app.addHook('onError', async () => handling.open() ?? turns())
    expect((await t.fetch()).body).toContain('commit refused')
    expect(t.takeReports()).toMatchObject([{ message: 'late' }])
  })

  test('throws while its success is in a slow onSend hook', async () => {
    const t = await serve(async (_, reply) => reply.send('placed') && JSON.parse('{'))
    t.app.addHook('onSend', async () => turns(2))
    t.app.setErrorHandler(() => {})
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([500, 0])
  })

  test('hijacks the reply, writes to the socket, and the client leaves', async () => {
    const t = await serve((_, reply) => {
      reply.hijack().raw.socket.write('HTTP/1.1 200 OK\r\n\r\ndata')
    })
    const client = await t.open()
    await client.firstChunk
    await t.stillOpen()
    await client.leave()
  })

  describe.skipIf(lacksTimeout)('handlerTimeout', () => {
    const route = { handlerTimeout: 5 }

    test.each([
      ['a promise', (work) => work],
      ['a callback', (work, reply) => void work.then((body) => void reply.send(body))],
      [
        'a callback and the reply',
        async (work, reply) => work.then((body) => void reply.send(body)) && reply,
      ],
    ])('answers 503, and the scope waits for %s', async (_, style) => {
      const goOn = latch()
      const t = await serve((tx, reply) => style(goOn.then(tx.use), reply), { route })
      expect((await (await t.open()).response).status).toBe(503)
      await t.stillOpen()
      goOn.open()
      await t.released()
      expect(t.ledger.outcomes('tx')).toEqual(['failure'])
    })

    test('answers in place of a silent stream, which has nothing more to send', async () => {
      const t = await serve(async (_, reply) => reply.send(silent()), { route })
      expect((await t.fetch()).status).toBe(503)
    })

    test('does not overtake a pending commit', async () => {
      const t = await serve(() => 'placed', { route })
      t.ledger.onCommit = () => new Promise((resolve) => setTimeout(resolve, 20))
      expect(await t.fetch()).toMatchObject({ status: 200, body: 'placed' })
    })
  })

  test.each([
    ['a body', () => 'placed'],
    ['a stream', () => Readable.from(['pla', 'ced'])],
  ])('answers app.inject() with %s', async (_, payload) => {
    let signal
    const t = await serve(async (_, reply) => {
      signal = reply.request.diScope.cradle.signal
      return payload()
    })
    expect((await t.app.inject('/')).body).toBe('placed')
    t.ledger.refuseCommit()
    expect((await t.app.inject({ method: 'POST', url: '/', body: {} })).json()).toMatchObject({
      statusCode: 500,
    })
    await t.released()
    expect([signal.aborted, ...t.ledger.outcomes('tx')]).toEqual([false, 'success', 'failure'])
  })
})
