import { describe, expect, test } from 'vitest'
import { expresses, fastify, hosts, kinds } from './support/hosts.js'
import { site, turns } from './support/site.js'

const refusals = [
  ['throws', async () => JSON.parse('{')],
  ['passes an error on', (_, c) => void setImmediate(c.next, new Error('no'))],
]

async function ending(t, path) {
  return [(await t.fetch(path)).status, t.ledger.commits]
}

describe.each(hosts)('$name', (host) => {
  describe.each(kinds)('%s', (kind) => {
    test.each(refusals)('a layer that %s vetoes nothing if the application recovers', async (_, refuse) => {
      const t = await site(host)
      await t.forgivenLayer(kind, ['tx'], refuse)
      t.handler(kind, ['tx'], (_, c) => c.send('placed', 201))
      expect(await ending(t)).toEqual([201, 1])
    })

    test.each(refusals)(
      'a layer that %s vetoes the commit if an error handler answers',
      async (_, refuse) => {
        const t = await site(host)
        t.layer(kind, ['tx'], refuse)
        t.handler(kind, [], (_, c) => c.send('placed', 201))
        t.errorHandler(kind, [], (_, c) => c.redirect('/login'))
        expect(await ending(t)).toEqual([302, 0])
      },
    )

    test('fail() outlasts a recovery', async () => {
      const t = await site(host)
      await t.forgivenLayer(kind, ['tx'], async (_, c) => c.scope.fail() ?? JSON.parse('{'))
      t.handler(kind, [], (_, c) => c.send('dry run'))
      expect(await ending(t)).toEqual([200, 0])
    })

    test('an error handler cannot commit by hand', async () => {
      const t = await site(host)
      t.handler(kind, ['tx'], async () => JSON.parse('{'))
      t.errorHandler(kind, [], async (_, c) => c.send(await c.scope.commit().catch(({ code }) => code)))
      expect([(await t.fetch()).body, t.ledger.commits]).toEqual(['SW_NOT_COMMITTED', 0])
    })
  })

  test('a second strategy whose dependencies are async commits too', async () => {
    const t = await site(host)
    t.ledger.arrival.open()
    await t.forgivenLayer('injected', ['slow', 'tx'], refusals[1][1])
    t.handler('plain', [], (_, c) => c.send('placed', 201))
    expect(await ending(t)).toEqual([201, 1])
  })
})

describe.each(expresses)('$name', (host) => {
  test.each([
    ['res.render', (c) => c.response.render('absent.txt')],
    ['res.sendFile', (c) => c.response.sendFile('/absent/file')],
    ['res.format', (c) => c.response.format({})],
    ['req.next', (c) => c.request.next(new Error('no'))],
  ])('an error that travels by %s vetoes the commit', async (_, fail) => {
    const t = await site(host)
    t.handler('plain', ['tx'], (_, c) => void fail(c))
    t.onError(async (_, c) => (await turns()) ?? c.redirect('/sorry'))
    expect(await ending(t)).toEqual([302, 0])
  })

  test("an error of the router's own vetoes the commit", async () => {
    const t = await site(host)
    t.hook(['tx'], () => {})
    t.plain((c) => c.send('ok'), '/:id')
    t.onError((_, c) => c.redirect('/sorry'))
    expect(await ending(t, '/%E0')).toEqual([302, 0])
  })

  test('a function that tries injected strategies in turn recovers', async () => {
    const t = await site(host)
    const bySession = t.inject(async ({ tx }) => JSON.parse(tx.use()))
    const byKey = t.inject(({ tx }, _req, res) => res.status(201).send(tx.use()))
    t.app.use((req, res, next) => bySession(req, res, () => byKey(req, res, next)))
    expect(await ending(t)).toEqual([201, 1])
  })

  test.each([
    [
      'sends the request to a page',
      (_t, c) => c.request.app.handle(Object.assign(c.request, { url: '/sorry' }), c.raw),
    ],
    [
      'calls injected middleware',
      (t, c) => t.inject((_, _req, _res, next) => next())(c.request, c.raw, () => c.reply('sorry')),
    ],
  ])('an error handler that %s has not recovered', async (_, apologize) => {
    const t = await site(host)
    t.handler('plain', ['tx'], () => JSON.parse('{'))
    t.plain((c) => c.send('sorry'), '/sorry')
    t.onError((_, c) => apologize(t, c))
    expect(await ending(t)).toEqual([200, 0])
  })

  test('a status that was set before a forgiven error stays', async () => {
    const t = await site(host)
    t.forgivenLayer('plain', ['tx'], async (_, c) => c.response.status(201) && JSON.parse('{'))
    t.plain((c) => c.reply('placed'))
    expect(await ending(t)).toEqual([201, 1])
  })

  test('a second error vetoes the commit after the first was forgiven', async () => {
    const t = await site(host)
    t.forgivenLayer('plain', ['tx'], refusals[0][1])
    t.plain(() => JSON.parse('{'))
    t.onError((_, c) => c.redirect('/sorry'))
    expect(await ending(t)).toEqual([302, 0])
  })
})

test.each([
  ['reply.send(error)', {}, (reply) => void reply.send(new Error('no'))],
  ['the serializer', {}, () => ({ id: 1n })],
  [
    'an onSend hook',
    { onSend: async (_, reply) => (reply.statusCode === 302 ? '' : JSON.parse('{')) },
    () => 'ok',
  ],
])(
  'on Fastify, an error from %s vetoes the commit, though an earlier onError hook fails',
  async (_, route, answer) => {
    const t = await site(fastify, { before: (app) => app.addHook('onError', async () => JSON.parse('{')) })
    t.app.get('/', route, (request, reply) => request.diScope.cradle.tx && answer(reply))
    t.onError((_, c) => c.redirect('/sorry'))
    expect(await ending(t)).toEqual([302, 0])
  },
)
