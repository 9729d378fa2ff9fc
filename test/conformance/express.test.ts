import { fileURLToPath } from 'node:url'
import { asValue } from 'awilix'
import { compose, scoped, singleton } from 'scopewire'
import { injector, scopePerRequest } from 'scopewire/express'
import request from 'supertest'
import { describe, expect, test } from 'vitest'
import { json } from './support/client.js'
import { expresses } from './support/hosts.js'
import { Ledger, latch } from './support/services.js'
import { site, turns } from './support/site.js'

const file = fileURLToPath(new URL('../../LICENSE', import.meta.url))

describe.each(expresses)('$name', (host) => {
  const { express } = host

  describe('conventions', () => {
    test('a returned value is not sent', async () => {
      const t = await site(host)
      t.route([], async (_, c) => setImmediate(() => c.send('sent')) && 'returned')
      expect((await t.fetch()).body).toBe('sent')
    })

    test.each(['route', 'router'])("next('%s') steers, and is no failure", async (signal) => {
      const t = await site(host)
      t.app.use(
        express.Router().get(
          '/',
          t.inject(({ tx }, _req, _res, next) => tx && next(signal)),
        ),
      )
      t.plain((c) => c.send('ok'))
      expect([(await t.fetch()).status, t.ledger.commits]).toEqual([200, 1])
    })

    test('next(error) stops the commit, whatever the error handler answers', async () => {
      const t = await site(host)
      t.route(['tx'], (_, c) => void setImmediate(c.next, new Error('no')))
      t.onError((_, c) => c.redirect('/login'))
      expect([(await t.fetch()).status, t.ledger.commits]).toEqual([302, 0])
    })

    test('an injected error handler has its dependencies, and stops the commit of a plain handler', async () => {
      const t = await site(host)
      t.ledger.arrival.open()
      t.plain((c) => JSON.parse(c.scope.cradle.tx.use()))
      t.app.use(t.inject(({ slow }, error, _req, res, _next) => res.redirect(`/${slow.use()}/${error.name}`)))
      expect([(await t.fetch()).headers.location, t.ledger.commits]).toEqual(['/slow/SyntaxError', 0])
    })

    test('an injected error handler has a scope for an error from before the middleware', async () => {
      const t = await site(host, { before: (app) => app.use(express.json()) })
      t.app.use(t.inject(({ conn }, error, _req, res, _next) => res.status(error.status).send(conn.use())))
      expect(await t.fetch('/', json('{'))).toMatchObject({ status: 400, body: 'conn' })
    })

    test('app.param takes an injected callback', async () => {
      const t = await site(host)
      const load = async ({ tx }, req, _res, next, id, name) => {
        req.order = `${tx.use()} ${name}=${id}`
        next()
      }
      t.app.param('id', t.inject(load))
      t.plain((c) => c.send(c.request.order), '/:id')
      expect([(await t.fetch('/7')).body, t.ledger.commits]).toEqual(['tx id=7', 1])
    })

    test('inject without the middleware says so', async () => {
      const app = express().set('env', 'test')
      app.get(
        '/',
        injector(compose({})).inject(() => {}),
      )
      expect((await request(app).get('/')).text).toContain('app.use(scopePerRequest(root))')
    })

    test('the first request starts the root, and a failed start reaches the error handler', async () => {
      let attempts = 0
      const connect = async () => (++attempts === 1 ? JSON.parse('{') : 'connected')
      const t = await site(host, { services: () => ({ db: singleton(connect) }) })
      t.plain((c) => c.send(c.scope.cradle.db))
      expect([(await t.fetch()).status, (await t.fetch()).body]).toEqual([500, 'connected'])
    })
  })

  describe('sub-apps', () => {
    test('one that adds the middleware again shares the scope', async () => {
      const t = await site(host)
      t.hook(['tx'], () => {})
      const sub = express().use(scopePerRequest(t.root))
      t.app.use(
        '/sub',
        sub.get(
          '/',
          t.inject(({ tx }, _req, res) => res.send(tx.use())),
        ),
      )
      await t.fetch('/sub')
      expect([t.root.stats().totalScopes, ...t.ledger.outcomes('tx')]).toEqual([1, 'success'])
      t.ledger.refuseCommit()
      expect((await t.fetch('/sub')).status).toBe(500)
    })

    test('one with another root has a scope of its own, which ends with the request', async () => {
      const t = await site(host)
      const other = new Ledger()
      const root = compose(other.registrations(), { name: asValue('other') })
      const { inject } = injector(root)
      const sub = express().use(scopePerRequest(root))
      t.app.use(sub.use(inject(({ tx, name }, _req, _res, next) => tx && name && next())))
      t.route(['tx'], (_, c) => c.send('ok'))
      expect((await t.fetch()).status).toBe(200)
      other.refuseCommit()
      expect((await t.fetch()).status).toBe(500)
      expect([other.outcomes('tx'), t.ledger.outcomes('tx')]).toEqual(Array(2).fill(['success', 'failure']))
      expect(root.stats()).toEqual({ openScopes: 0, totalScopes: 2 })
    })

    test('after a request has left one with an overridden root, the outer root serves it again', async () => {
      const t = await site(host, { services: () => ({ name: scoped(() => 'outer') }) })
      const inner = t.root.override({ name: asValue('inner') })
      const seen = []
      const note = t.inject(({ name }, req, _res, next) =>
        next(void seen.push(name, req.container.cradle.name)),
      )
      t.app.use(express().use(scopePerRequest(inner), note), scopePerRequest(t.root), note)
      await t.fetch()
      expect(seen).toEqual(['inner', 'inner', 'outer', 'outer'])
    })
  })

  describe('sendFile', () => {
    test('commits before the file, and gives way to a failed commit', async () => {
      const t = await site(host)
      t.route(['tx'], (_, c) => c.response.sendFile(file))
      const { body, headers } = await t.fetch()
      expect(body).toContain('MIT')
      expect((await t.fetch('/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304)
      t.ledger.refuseCommit()
      const failed = await t.fetch()
      expect(failed).toMatchObject({ status: 500, complete: true })
      expect([failed.headers.etag, failed.headers['last-modified']]).toEqual([undefined, undefined])
      expect(t.ledger.outcomes('tx')).toEqual(['success', 'success', 'failure'])
    })

    test('is an answer after the client left', async () => {
      const t = await site(host)
      const entered = latch()
      t.route(['tx'], (_, c) => entered.open(c))
      const client = await t.open()
      const { response } = await entered
      await client.leave()
      response.sendFile(file)
      await t.released()
      expect(t.ledger.outcomes('tx')).toEqual(['aborted'])
    })
  })

  describe.each(['injected', 'plain'])(
    'a handler (%s) answers and goes on while the commit is pending',
    (kind) => {
      const goingsOn = [
        ['next()', (c) => c.next()],
        ['next(error)', (c) => c.next(new Error('late'))],
        ['a throw', () => JSON.parse('{')],
      ]

      async function pending(goOn, has404) {
        const t = await site(host)
        const commit = t.ledger.pauseCommit()
        const handler = (c) => c.send({ [c.scope.cradle.tx.use()]: 1 }, 201) ?? goOn(c)
        if (kind === 'plain') t.plain(handler)
        else t.route([], (_, c) => handler(c))
        if (has404)
          t.app.use((_req, res, next) => (res.headersSent ? next() : res.status(404).send('absent')))
        const client = await t.open()
        await commit.begun
        await turns()
        return { t, commit, client }
      }

      test.each(goingsOn)('%s leaves the response whole', async (_, goOn) => {
        const { commit, client } = await pending(goOn, true)
        commit.succeed()
        expect(await client.response).toMatchObject({ status: 201, body: '{"tx":1}', complete: true })
      })

      test.each(goingsOn)('%s does not hide a failed commit', async (name, goOn) => {
        const { t, commit, client } = await pending(goOn, false)
        commit.fail()
        const body = expect.stringContaining('commit refused')
        expect(await client.response).toMatchObject({ status: 500, body, complete: true })
        expect(t.takeReports()).toHaveLength(name === 'next()' ? 0 : 1)
      })

      test('next() does not cost a failed commit its error handler', async () => {
        const t = await site(host)
        t.ledger.refuseCommit()
        const handler = (c) => c.send(c.scope.cradle.tx.use()) ?? c.next()
        if (kind === 'plain') t.plain(handler)
        else t.route([], (_, c) => handler(c))
        t.app.use((_req, res) => res.status(404).send('absent'))
        t.onError((error, c) => c.send(error.message, 409))
        expect(await t.fetch()).toMatchObject({ status: 409, body: 'commit refused' })
      })
    },
  )

  test.each(['conn', 'tx'])(
    'middleware after the response can still use %s, and changes no outcome',
    async (name) => {
      const t = await site(host)
      const goOn = latch()
      t.route([name], (_, c) => c.send('ok') ?? c.next())
      t.route([name], async (services, c) => {
        c.response.status(404)
        await goOn
        services[name].use()
      })
      expect((await (await t.open()).response).status).toBe(200)
      await t.stillOpen()
      goOn.open()
      await t.released()
      expect(t.ledger.outcomes(name)).toEqual(['success'])
    },
  )

  test('an error handler outside the router has the scope for an error that follows the response', async () => {
    const t = await site(host)
    const handled = latch()
    const fail = t.inject(async (_, _req, res) => res.send('ok') && JSON.parse('{'))
    t.app.use(express.Router().get('/', fail))
    t.app.use(t.inject(({ conn }, error, _req, _res, _next) => handled.open([conn.use(), error.name])))
    await t.fetch()
    expect(await handled).toEqual(['conn', 'SyntaxError'])
  })

  test('res.json(); next() after the client left is an answer', async () => {
    const t = await site(host)
    const entered = latch()
    t.route(['conn'], (_, c) => entered.open(c))
    const client = await t.open()
    const c = await entered
    await client.leave()
    c.send({})
    c.next()
    await t.released()
    expect(t.ledger.outcomes('conn')).toEqual(['aborted'])
  })

  test('a response from before the middleware opens no scope', async () => {
    const t = await site(host, { before: (app) => app.use((_req, res) => res.send('early')) })
    expect([(await t.fetch()).body, t.root.stats().totalScopes]).toEqual(['early', 0])
  })

  test('a request that reaches the middleware after its response is released', async () => {
    const before = (app) => app.use((_req, res, next) => res.on('close', () => next()).send('early'))
    const t = await site(host, { before })
    const ran = latch()
    t.route(['conn'], async ({ conn }) => ran.open((await turns()) ?? conn.use()))
    await (await t.open()).response
    expect(await ran).toBe('conn')
  })
})
