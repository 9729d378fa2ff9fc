import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { expresses, fastifyIsBefore5, hosts, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

// Long enough for a request to reach its commit on a busy machine.
const MS = 150
const BIG = 'x'.repeat(5_000_000)

const answers = [
  ['a response', (c) => c.send('placed', 201)],
  ['a stream', (c) => void c.raw.writeHead(201).write('pla', () => c.raw.end('ced'))],
  ['commit() by hand', (c) => c.scope.commit().then(() => c.send('placed', 201))],
]

describe.each(hosts)('$name', (host) => {
  const lacksTimeout = !host.express && fastifyIsBefore5(8)

  describe.each(answers)('the slow commit of %s', (_, answer) => {
    async function expectSuccess(t, prepare = () => {}) {
      t.ledger.onCommit = () => sleep(MS + 50)
      t.handler('plain', ['tx'], (_, c) => prepare(c) ?? answer(c))
      expect(await t.fetch()).toMatchObject({ status: 201, body: 'placed', complete: true })
      expect(t.ledger.commits).toBe(1)
    }

    test.skipIf(lacksTimeout)("outlasts the framework's timeout", async () => {
      await expectSuccess(await site(host, { timeoutMs: MS }))
    })

    test("outlasts the socket's timeout", async () => {
      await expectSuccess(await site(host), (c) => void c.raw.socket.setTimeout(MS))
    })

    test('outlasts a timer that answers', async () => {
      await expectSuccess(await site(host), (c) => {
        setTimeout(() => c.raw.headersSent || c.send('too slow', 503), 20)
      })
    })

    test('is warned of, and still waited for', async () => {
      const t = await site(host, { options: { abandonAfterMs: 20 } })
      const commit = t.ledger.pauseCommit()
      t.handler('plain', ['tx'], (_, c) => answer(c))
      const client = await t.open()
      const message = expect.stringMatching(/'GET \/'.*'tx'/)
      await until(() => expect(t.takeReports()).toMatchObject([{ code: 'SW_SLOW_COMMIT', message }]))
      commit.succeed()
      expect((await client.response).status).toBe(201)
    })
  })

  test.skipIf(lacksTimeout || host.express)('handlerTimeout runs again after a commit by hand', async () => {
    const t = await site(host, { timeoutMs: MS })
    const goOn = latch()
    t.handler('plain', ['tx'], (_, c) => c.scope.commit().then(() => goOn))
    expect([(await (await t.open()).response).status, t.ledger.commits]).toEqual([503, 1])
    goOn.open()
  })

  describe.each([408, 503, 504])('a timer answers %i during a commit by hand', (status) => {
    async function overtaken() {
      const t = await site(host)
      const commit = t.ledger.pauseCommit()
      const answered = latch()
      t.handler('plain', ['tx'], async (_, c) => {
        const res = Object.assign(c.take(), { statusCode: 201 }).setHeader('x-order', '1')
        commit.begun.then(() => {
          res.removeHeader('x-order')
          Object.assign(res, { statusCode: status })
            .setHeader('retry-after', '1')
            .end('too slow', answered.open)
        })
        await c.scope.commit().then(
          () => res.end('placed'),
          () => {},
        )
      })
      const client = await t.open()
      await commit.begun
      await turns()
      return { commit, client, answered }
    }

    test('nothing of that answer is sent if the commit succeeds', async () => {
      const { commit, client, answered } = await overtaken()
      commit.succeed()
      const { headers, ...response } = await client.response
      expect(response).toMatchObject({ status: 201, body: 'placed' })
      expect([headers['x-order'], headers['retry-after']]).toEqual(['1', undefined])
      await answered
    })

    test('it is sent if the commit fails', async () => {
      const { commit, client } = await overtaken()
      commit.fail()
      expect(await client.response).toMatchObject({ status, body: 'too slow' })
    })
  })

  test('a 503 that the handler sends after its commit by hand is not held', async () => {
    const t = await site(host)
    t.handler('plain', ['tx'], (_, c) => c.scope.commit().then(() => c.send('stored, but busy', 503)))
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([503, 1])
  })

  test.each(answers)(
    'the quick commit of %s is not warned of, however long its scope lasts',
    async (_, answer) => {
      const t = await site(host, { options: { abandonAfterMs: MS } })
      t.handler('plain', ['tx'], (_, c) => answer(c))
      await t.fetch()
      await sleep(MS + 20)
      expect(t.takeReports()).toEqual([])
    },
  )

  test("a socket's timeout runs again after the commit", async () => {
    const t = await site(host)
    t.handler('plain', ['tx'], (_, c) => void (c.raw.socket.setTimeout(MS) && c.take().write('a')))
    expect(await t.fetch()).toMatchObject({ status: 200, complete: false })
  })

  test('requestTimeout does not answer over the commit of a request whose body is not needed', async () => {
    const t = await site(host)
    t.ledger.onCommit = () => sleep(MS + 100)
    t.layer('plain', ['tx'], (_, c) => c.send('placed', 201))
    t.plain(() => {})
    if (!host.express) t.app.addContentTypeParser('*', (_request, _body, done) => done(null))
    await t.start()
    // The interval is read as the server begins to listen.
    Object.assign(t.server, { requestTimeout: MS, headersTimeout: MS, connectionsCheckingInterval: 10 })
    t.server.emit('listening')
    const upload = { method: 'POST', headers: { 'content-type': 'text/csv' }, body: 'a', unfinished: true }
    expect(await t.fetch('/', upload)).toMatchObject({ status: 201, body: 'placed' })
  })

  test('the deadline of close lets a running commit answer', async () => {
    const t = await site(host, { options: { closeTimeoutMs: 1 } })
    const commit = t.ledger.pauseCommit()
    t.handler('plain', ['tx'], (_, c) => c.send('placed', 201))
    const client = await t.open()
    await commit.begun
    const closing = t.close()
    await sleep(30)
    commit.succeed()
    expect(await client.response).toMatchObject({ status: 201, complete: true })
    await closing
  })

  describe.skipIf(lacksTimeout).each(kinds)('a timeout overtakes a handler (%s)', (kind) => {
    test('whose signal fires, and whose scope stays', async () => {
      const t = await site(host, { timeoutMs: 20 })
      const [entered, goOn] = [latch(), latch()]
      t.handler(
        kind,
        ['tx', 'signal'],
        ({ tx, signal }) => entered.open(signal) ?? goOn.then(() => void tx.use()),
      )
      expect((await (await t.open()).response).status).toBe(503)
      await t.stillOpen()
      expect((await entered).aborted).toBe(true)
      goOn.open()
      await t.released()
      expect(t.ledger.outcomes('tx')).toEqual(['failure'])
    })

    test('that answers before a slow error handler does: no success is shown', async () => {
      const t = await site(host, { timeoutMs: 20 })
      const [handling, answered] = [latch(), latch()]
      t.handler(kind, ['tx'], (_, c) => void handling.then(() => answered.open(c.send('placed', 201))))
      t.onError(
        (_, c) => void (handling.open() ?? answered.then(() => c.raw.headersSent || c.send('no', 503))),
      )
      expect([(await t.fetch()).status, t.ledger.commits]).toEqual([503, 0])
    })

    test('and the error handler may redirect', async () => {
      const t = await site(host, { timeoutMs: 20 })
      const goOn = latch()
      t.handler(kind, ['tx'], () => goOn)
      t.onError(async (_, c) => (await turns()) ?? c.redirect('/busy'))
      expect((await (await t.open()).response).status).toBe(302)
      goOn.open()
      await t.released()
      expect(t.ledger.commits).toBe(0)
    })
  })
})

describe.each(expresses)('$name', (host) => {
  describe.each(['before', 'after'])(
    'a timer %s scopePerRequest passes an error on during a commit',
    (place) => {
      async function overtaken(answer, hasErrorHandler) {
        const fire = latch()
        const timer = (_req, _res, next) => {
          fire.then(() => next(new Error('Request timed out')))
          next()
        }
        const t = await site(host, { before: (app) => place === 'before' && app.use(timer) })
        if (place === 'after') t.app.use(timer)
        const commit = t.ledger.pauseCommit()
        t.handler('plain', ['tx'], (_, c) => answer(c))
        if (hasErrorHandler)
          t.onError((error, c) => (c.raw.headersSent ? c.next(error) : c.send(error.message, 409)))
        const client = await t.open()
        await commit.begun
        fire.open()
        await turns()
        return { commit, client }
      }

      describe.each([...answers, ['a large response', (c) => c.send(BIG, 201)]])('%s', (_, answer) => {
        test.each([true, false])('arrives whole (error handler: %s)', async (hasErrorHandler) => {
          const { commit, client } = await overtaken(answer, hasErrorHandler)
          commit.succeed()
          const { status, complete } = await client.response
          expect([status, complete]).toEqual([201, true])
        })

        test("gives way to the commit's error", async () => {
          const { commit, client } = await overtaken(answer, true)
          commit.fail()
          expect(await client.response).toMatchObject({ status: 409, body: 'commit refused' })
        })
      })
    },
  )

  describe.each(['before', 'after'])('a timer %s scopePerRequest still ends a stalled response', (place) => {
    test.each([
      ['a stream', 'after', (c) => void c.raw.write('a'), { status: 200, complete: false }],
      ['a stream', 'during', (c) => void c.raw.write('a'), { status: 200, complete: false }],
      ['commit() by hand', 'after', (c) => void c.scope.commit(), { status: 503 }],
      ['commit() by hand', 'during', (c) => void c.scope.commit(), { status: 503 }],
    ])('%s, if it fires %s the commit', async (_, moment, begin, expected) => {
      const [fire, goOn] = [latch(), latch()]
      const error = Object.assign(new Error('Request timed out'), { status: 503 })
      const timer = (_req, _res, next) => next(void fire.then(() => next(error)))
      const t = await site(host, { before: (app) => place === 'before' && app.use(timer) })
      if (place === 'after') t.app.use(timer)
      const commit = t.ledger.pauseCommit()
      t.handler('plain', ['tx'], (_, c) => begin(c) ?? goOn)
      const client = await t.open()
      await commit.begun
      for (const step of moment === 'during' ? [fire.open, commit.succeed] : [commit.succeed, fire.open]) {
        step()
        await turns()
      }
      expect(await client.response).toMatchObject(expected)
      goOn.open()
    })
  })

  test('a timeout that an error layer forgives lets a later handler commit', async () => {
    const t = await site(host, { timeoutMs: 20 })
    const goOn = latch()
    t.app.use(async (req) => req.container.cradle.tx && goOn)
    t.onError((_, c) => c.next())
    t.plain((c) => c.send('placed', 201))
    expect([(await (await t.open()).response).status, t.ledger.commits]).toEqual([201, 1])
    goOn.open()
  })

  test.each([
    ['asks req.timedout', (c) => c.request.timedout],
    ['asks res.headersSent', (c) => c.raw.headersSent],
    ['calls next', (c) => c.next()],
    ['tries to answer', (c) => expect(() => c.send('late')).toThrow(/headers/)],
  ])('a callback that a timeout overtook keeps the scope until it %s', async (_, end) => {
    const t = await site(host, { timeoutMs: 20 })
    const entered = latch()
    t.handler('plain', ['conn'], ({ conn }, c) => entered.open(() => conn.use() && end(c)))
    await (await t.open()).response
    await t.stillOpen()
    ;(await entered)()
  })
})
