import { Readable } from 'node:stream'
import { owned, scoped } from 'scopewire'
import { describe, expect, test } from 'vitest'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

describe.each(hosts)('$name', (host) => {
  test('hooks run once, dependents first, and stop at the first that fails', async () => {
    const services = (ledger) => ({
      outbox: scoped(({ tx }) => tx, { commit: () => ledger.events.push('outbox') }),
      audit: scoped(({ outbox }) => outbox, { commit: () => ledger.refusesAudit && JSON.parse('{') }),
    })
    const t = await site(host, { services })
    t.route(['audit'], (_, c) => c.stream(Readable.from(['a', 'b'])))
    expect((await t.fetch()).body).toBe('ab')
    expect(t.ledger.events.splice(0)).toEqual(['outbox', 'commit', 'release tx', 'release conn'])
    t.ledger.refusesAudit = true
    expect((await t.fetch()).status).toBe(500)
    expect(t.ledger.events).toEqual(['release tx', 'release conn'])
  })

  test('a plain handler commits what it resolves', async () => {
    const t = await site(host)
    t.plain((c) => c.send(c.scope.cradle.tx.use()))
    expect((await t.fetch()).status).toBe(200)
    t.ledger.refuseCommit()
    expect((await t.fetch()).status).toBe(500)
    expect(t.ledger.outcomes('tx')).toEqual(['success', 'failure'])
  })

  test('a scope with no committing service leaves the response as it is', async () => {
    const t = await site(host)
    t.route(['conn'], (_, c) =>
      c.send(['writeHead', 'write', 'end'].filter((key) => Object.hasOwn(c.raw, key))),
    )
    expect((await t.fetch()).body).toBe('[]')
  })

  describe.each(['conn', 'tx'])('with %s', (name) => {
    test.each([
      ['redirects', (c) => c.redirect('/login'), 302],
      ['answers 200', (c) => c.reply('sorry'), 200],
    ])('a handler throws and the error handler %s: no commit', async (_, answer, status) => {
      const t = await site(host)
      t.route([name], async () => JSON.parse('{'))
      t.onError((_, c) => answer(c))
      expect((await t.fetch()).status).toBe(status)
      expect([t.ledger.commits, ...t.ledger.outcomes(name)]).toEqual([0, 'failure'])
    })

    test('fail() stops the commit and leaves the response alone', async () => {
      const t = await site(host)
      t.route([name], (_, c) => c.send(c.scope.fail() ?? 'dry run'))
      expect(await t.fetch()).toMatchObject({ status: 200, body: 'dry run' })
      expect([t.ledger.commits, ...t.ledger.outcomes(name)]).toEqual([0, 'failure'])
    })

    test('shouldCommit replaces the test of the status, and that alone', async () => {
      const shouldCommit = (request, response) => request.method === 'POST' && response.statusCode !== 418
      const t = await site(host, { options: { shouldCommit } })
      t.route([name], (_, c) => c.send('ok', Number(c.request.query.status ?? JSON.parse('{'))))
      await t.fetch('/?status=200')
      for (const path of ['/?status=422', '/?status=418', '/']) await t.fetch(path, { method: 'POST' })
      expect(t.ledger.outcomes(name)).toEqual(['failure', 'success', 'failure', 'failure'])
    })

    test('a committing service first built after the commit point is a named error', async () => {
      const services = () => ({ outbox: scoped(() => ({}), { commit() {} }) })
      const t = await site(host, { services })
      let late
      t.route([name], async (_, c) => {
        c.send('ok')
        late = await c.scope.resolveAsync('outbox').catch((error) => error)
      })
      expect((await t.fetch()).status).toBe(200)
      expect(late).toMatchObject({ code: 'SW_AFTER_COMMIT' })
    })
  })

  test.each([
    ['throws', () => JSON.parse('{')],
    ['is async', async () => true],
  ])('a shouldCommit that %s gives an error and no commit', async (_, shouldCommit) => {
    const t = await site(host, { options: { shouldCommit } })
    t.route(['tx'], (_, c) => c.send('ok'))
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([500, 0])
  })

  test('a handler that throws with its stream about to begin shows no success', async () => {
    const t = await site(host)
    t.route(['tx'], (_, c) => {
      c.stream(Readable.from(['placed']))
      throw new Error('no')
    })
    t.onError((_, c) => void turns().then(() => c.send('sorry', 500)))
    expect(await t.fetch()).toMatchObject({ status: 500, body: 'sorry' })
    expect(t.ledger.commits).toBe(0)
  })

  test('a handler that throws after writeHead alone gets an error response', async () => {
    const t = await site(host)
    t.route(['tx'], (_, c) => {
      c.raw.writeHead(201, { location: '/orders/1' })
      throw new Error('no')
    })
    const { status, headers } = await t.fetch()
    expect([status, headers.location, t.ledger.commits]).toEqual([500, undefined, 0])
  })

  test('a header that cannot be sent stops the commit', async () => {
    const t = await site(host)
    t.route(['tx'], (_, c) => void c.raw.writeHead(200, { 'x-name': 'a\nb' }).end())
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([500, 0])
  })

  test('writes after the commit point go through owned()', async () => {
    const t = await site(host, { services: () => ({ inOwnTx: owned('tx') }) })
    t.route(['inOwnTx', 'tx'], async ({ inOwnTx }, c) => {
      c.send('ok')
      await inOwnTx((tx) => tx.use())
    })
    await t.fetch()
    expect(t.ledger.outcomes('tx')).toEqual(['success', 'success'])
  })

  test('a nested scope commits and is released with its request', async () => {
    const t = await site(host)
    t.route([], (_, c) => c.send(c.scope.createScope().resolve('tx').use()))
    expect((await t.fetch()).status).toBe(200)
    t.ledger.refuseCommit()
    expect((await t.fetch()).status).toBe(500)
    expect(t.ledger.outcomes('tx')).toEqual(['success', 'failure'])
  })

  test('a scope that was disposed by hand cannot answer with success', async () => {
    const t = await site(host)
    t.route(['tx'], async (_, c) => c.send((await c.scope.dispose()) ?? 'ok'))
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([500, 0])
  })

  describe('commit() by hand', () => {
    test.each([200, 409])('commits once, whatever status follows (%i)', async (status) => {
      const t = await site(host)
      t.route(['tx'], async (_, c) => c.send((await c.scope.commit()) ?? 'ok', status))
      expect((await t.fetch()).status).toBe(status)
      expect([t.ledger.commits, ...t.ledger.outcomes('tx')]).toEqual([1, 'success'])
    })

    test.each([
      ['is answered with a refusal', (c) => c.send('taken', 409), 409],
      ['is swallowed', (c) => c.send('ok'), 500],
      ['reaches an error handler that redirects', (_, error) => Promise.reject(error), 302],
    ])('fails, and the error %s', async (_, react, status) => {
      const t = await site(host)
      t.ledger.refuseCommit()
      t.route(['tx'], (_, c) => c.scope.commit().catch((error) => react(c, error)))
      if (status === 302) t.onError((_, c) => c.redirect('/retry'))
      expect((await t.fetch()).status).toBe(status)
      expect(t.ledger.outcomes('tx')).toEqual(['failure'])
    })

    test('rejects once the client has left', async () => {
      const t = await site(host)
      const [entered, goOn, result] = [latch(), latch(), latch()]
      t.route(['tx'], async (_, c) => {
        await (entered.open() ?? goOn)
        result.open(await c.scope.commit().catch((error) => error))
      })
      const client = await t.open()
      await entered
      await client.leave()
      goOn.open()
      expect(await result).toMatchObject({ code: 'SW_NOT_COMMITTED' })
    })
  })
})
