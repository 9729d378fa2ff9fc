import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { constants, gunzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { gzip } from './support/client.js'
import { expresses, hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

const BIG = 'x'.repeat(100_000)

async function writeWithBackpressure(res, chunks) {
  for (const chunk of chunks) if (!res.write(chunk)) await once(res, 'drain')
  res.end()
}

function flushThenEnd(res) {
  res.flushHeaders()
  void turns().then(() => res.end('placed'))
}

const responses = [
  ['a buffered body', 'placed', (c) => c.send('placed', 201)],
  ['a large body', BIG, (c) => c.send(BIG)],
  ['no body', '', (c) => c.send(undefined, 204)],
  ['a redirect', expect.any(String), (c) => c.redirect('/orders/1')],
  ['a stream', 'placed', (c) => c.stream(Readable.from(['pla', 'ced']))],
  ['an empty stream', '', (c) => c.stream(Readable.from([]))],
  ['a large stream', BIG.repeat(3), (c) => c.stream(Readable.from([BIG, BIG, BIG]))],
  [
    'a stream with a length',
    'placed',
    (c) => c.header('content-length', '6') ?? c.stream(Readable.from(['pla', 'ced'])),
  ],
  ['writeHead and end', 'placed', (c) => void c.take().writeHead(201, 'Placed', { etag: '1' }).end('placed')],
  ['flushHeaders', 'placed', (c) => flushThenEnd(c.take())],
  ['pipeline()', BIG + BIG, (c) => pipeline(Readable.from([BIG, BIG]), c.take())],
  ['writes that wait for drain', BIG + BIG, (c) => writeWithBackpressure(c.take(), [BIG, BIG])],
]

describe.each(hosts)('$name', (host) => {
  describe.each(['none', 'before tx', 'after tx'])('compression: %s', (order) => {
    async function pending(answer) {
      const t = await site(host)
      const commit = t.ledger.pauseCommit()
      if (order === 'after tx') t.hook(['tx'], () => {})
      if (order !== 'none') await t.compress()
      t.route(['tx'], (_, c) => {
        for (const name of ['location', 'set-cookie', 'etag', 'x-order']) c.header(name, 'a=1')
        c.header('content-type', 'text/plain')
        return answer(c)
      })
      const client = await t.open('/', gzip)
      await commit.begun
      await turns()
      expect([client.hasHead, client.req.socket.bytesRead]).toEqual([false, 0])
      return { t, commit, client }
    }

    test.each(responses)('%s waits for the commit', async (_, body, answer) => {
      const { t, commit, client } = await pending(answer)
      commit.succeed()
      const response = await client.response
      expect(response).toMatchObject({ body, complete: true })
      expect(response.status).toBeLessThan(400)
      await t.released()
      expect(t.ledger.events).toEqual(['commit', 'release tx', 'release conn'])
    })

    test.each(responses)('%s gives way to the error of a failed commit', async (_, _body, answer) => {
      const { t, commit, client } = await pending(answer)
      commit.fail()
      const { headers, body, ...response } = await client.response
      expect(response).toEqual({ status: 500, statusMessage: 'Internal Server Error', complete: true })
      expect(body).toMatch(/commit refused|Internal Server Error/)
      expect(body).not.toMatch(/placed|xxx/)
      expect(Object.values(headers).flat()).not.toContain('a=1')
      await t.released()
      expect(t.ledger.outcomes('tx')).toEqual(['failure'])
      // A hijacked reply bypasses Fastify's error handler, so its error is reported instead.
      for (const report of host.express ? [] : t.takeReports()) expect(report.message).toBe('commit refused')
    })
  })

  async function writeSlowly(res) {
    res.write('pla')
    await turns(4)
    res.write('ce')
    res.end('d')
  }

  test.each([
    ['a buffered body', async (c) => c.send('placed', 201)],
    ['a handler that works on', async (c) => c.send('placed', 201) ?? (await turns(4))],
    ['a stream', (c) => c.stream(Readable.from([BIG, BIG]))],
    ['writes by hand', (c) => writeSlowly(c.raw)],
  ])('a slow error handler has the last word over %s', async (_, answer) => {
    const t = await site(host)
    t.ledger.refuseCommit()
    t.route(['tx'], (_, c) => answer(c))
    t.onError(async (error, c) => c.send((await turns(20)) ?? error.message, 409))
    expect(await t.fetch()).toMatchObject({ status: 409, body: 'commit refused', complete: true })
  })

  test('an error handler that only ends the response is heard, though a writer has yet to finish', async () => {
    const t = await site(host)
    t.ledger.refuseCommit()
    t.route(['tx'], (_, c) => void c.raw.write('pla'))
    t.onError((_, c) => void c.raw.end())
    expect(await t.fetch()).toMatchObject({ status: 500, body: '', complete: true })
  })

  test('no second answer turns a failed commit into a success', async () => {
    const t = await site(host)
    const handling = latch()
    t.ledger.refuseCommit()
    t.route(['tx'], async (_, c) => {
      c.send('placed')
      await handling
      c.send('placed again', 201)
    })
    t.onError(() => handling.open())
    expect((await t.fetch()).status).toBe(500)
  })

  test('a failed commit stops an endless source', async () => {
    const t = await site(host)
    const stopped = latch()
    t.ledger.refuseCommit()
    const rows = function* () {
      try {
        for (;;) yield BIG
      } finally {
        stopped.open()
      }
    }
    t.route(['tx'], (_, c) => pipeline(rows(), c.raw))
    expect(await t.fetch()).toMatchObject({ status: 500, complete: true })
    await stopped
  })

  test('the error keeps the headers that were set before the handler', async () => {
    const t = await site(host)
    t.ledger.refuseCommit()
    t.plainHook((c) => c.header('x-trace', 't1') ?? c.header('access-control-allow-origin', '*'))
    t.route(['tx'], (_, c) => c.header('cache-control', 'max-age=60') ?? c.send('ok'))
    const { headers } = await t.fetch()
    expect(headers).toMatchObject({ 'x-trace': 't1', 'access-control-allow-origin': '*' })
    expect(headers['cache-control']).toBeUndefined()
  })

  test('a hook that throws no Error still gives an error response', async () => {
    const t = await site(host)
    t.ledger.onCommit = () => Promise.reject('route')
    t.route(['tx'], (_, c) => c.send('ok'))
    expect((await t.fetch()).status).toBe(500)
  })

  test('the response looks sent, and later sends cannot alter it', async () => {
    const t = await site(host)
    const commit = t.ledger.pauseCommit()
    let seen
    t.route(['tx'], async (_, c) => {
      c.send('first', 201)
      seen = [c.raw.headersSent, c.raw.writableEnded]
      const sendAgain = () => c.raw.setHeader('x-late', '1')
      seen.push(
        await Promise.resolve()
          .then(sendAgain)
          .catch(({ code }) => code),
      )
      Object.assign(c.raw, { statusCode: 404, statusMessage: 'Late' })
      c.raw.end('second')
    })
    const client = await t.open()
    await commit.begun
    commit.succeed()
    const response = await client.response
    expect(response).toMatchObject({ status: 201, statusMessage: 'Created', body: 'first' })
    expect([response.headers['x-late'], ...seen]).toEqual([undefined, true, true, 'ERR_HTTP_HEADERS_SENT'])
  })

  test.each([
    ['a buffered response', (res) => res.end('placed'), [true, true]],
    ['one with a head', (res) => res.writeHead(201).end('placed'), [true, true]],
    ['a stream', (res) => res.write('pla'), [true, false]],
  ])('%s says whether it is sent and ended, during the commit and after it', async (_, begin, expected) => {
    const t = await site(host)
    const commit = t.ledger.pauseCommit()
    let res
    t.route(['tx'], (_, c) => {
      res = c.take()
      begin(res)
    })
    const looks = () => [res.headersSent, res.writableEnded]
    const client = await t.open()
    await commit.begun
    expect(looks()).toEqual(expected)
    commit.succeed()
    await until(() => client.hasHead)
    expect(looks()).toEqual(expected)
    if (!res.writableEnded) res.end('ced')
    expect([(await client.response).body, ...looks()]).toEqual(['placed', true, true])
  })

  test('a handler that throws after answering leaves the response whole', async () => {
    const t = await site(host)
    const commit = t.ledger.pauseCommit()
    t.route(['tx'], async (_, c) => c.send('placed') ?? JSON.parse('{'))
    const client = await t.open()
    await commit.begun
    await turns()
    commit.succeed()
    expect(await client.response).toMatchObject({ status: 200, body: 'placed', complete: true })
  })

  test('a source is not read without bound while the commit is pending', async () => {
    const t = await site(host)
    const commit = t.ledger.pauseCommit()
    let read = 0
    const chunks = function* () {
      while (read++ < 200) yield Buffer.alloc(16_384)
    }
    t.route(['tx'], (_, c) => c.stream(Readable.from(chunks(), { objectMode: false })))
    const client = await t.open()
    await commit.begun
    await turns(20)
    expect(read).toBeLessThan(20)
    commit.succeed()
    expect((await client.response).body).toHaveLength(200 * 16_384)
  })

  test.each([
    ['succeeds', 'succeed', 'success', []],
    ['fails', 'fail', 'failure', [{ message: 'commit refused' }]],
  ])('the client leaves during a commit that %s', async (_, end, outcome, reports) => {
    const t = await site(host)
    const commit = t.ledger.pauseCommit()
    t.route(['tx'], (_, c) => c.send('ok'))
    const client = await t.open()
    await commit.begun
    await client.leave()
    await t.stillOpen()
    commit[end]()
    await t.released()
    await turns()
    expect(t.ledger.outcomes('tx')).toEqual([outcome])
    expect(t.takeReports()).toMatchObject(reports)
  })

  test.each([
    ['a sync', (c) => c.send('ok')],
    ['an async', async (c) => c.send('ok')],
  ])('the commit of %s handler fails as the socket dies', async (_, answer) => {
    const t = await site(host)
    t.route(['tx'], (_, c) => {
      t.ledger.onCommit = () => {
        c.raw.socket.destroy()
        throw new Error('commit refused')
      }
      return answer(c)
    })
    expect(await t.fetch()).toEqual({ complete: false })
    expect(t.takeReports()).toMatchObject([{ message: 'commit refused' }])
  })
})

test.each(expresses)('$name: an event that was flushed through compression arrives', async (host) => {
  const t = await site(host)
  await t.compress()
  t.route(['tx'], (_, c) => c.raw.write('data: 1\n\n') && c.raw.flush())
  const client = await t.open('/', gzip)
  const unzipped = () => gunzipSync(Buffer.concat(client.chunks), { finishFlush: constants.Z_SYNC_FLUSH })
  await until(() => expect(String(unzipped())).toBe('data: 1\n\n'))
  await client.leave()
})

test.for(hosts)(
  '$name: a commit hook that waits for the source of a large stream does not deadlock',
  async (host) => {
    const t = await site(host)
    const rows = Readable.from(Array(2000).fill('x'.repeat(100)))
    t.ledger.onCommit = () => once(rows, 'close')
    t.route(['tx'], (_, c) => c.stream(rows))
    expect(await t.fetch()).toMatchObject({ status: 200, complete: true, body: 'x'.repeat(200_000) })
    expect(t.ledger.commits).toBe(1)
  },
)

// Node discards the body of an answer to HEAD, so none of its own writes asks for a 'drain'.
test.for(hosts)(
  '$name: a writer that the commit made wait goes on, even if Node never makes it wait',
  async (host) => {
    const t = await site(host)
    const wrote = latch()
    t.route(['tx'], async (_, c) => {
      const res = c.take()
      const mustWait = !res.write(BIG)
      if (mustWait) await once(res, 'drain')
      res.end()
      wrote.open(mustWait)
    })
    expect(await t.fetch('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' })
    expect([await wrote, t.ledger.commits]).toEqual([true, 1])
  },
)
