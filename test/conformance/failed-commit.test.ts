import { OutgoingMessage } from 'node:http'
import { Readable } from 'node:stream'
import cookie from '@fastify/cookie'
import fastifySession from '@fastify/session'
import expressSession from 'express-session'
import { describe, expect, test } from 'vitest'
import { gzip } from './support/client.js'
import { expresses, fastify, hosts, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

const secret = 'only-for-this-test-'.repeat(2)

async function refusing(host) {
  const t = await site(host)
  t.ledger.refuseCommit()
  return t
}

async function useSessions(host, t) {
  if (host.express) return t.app.use(expressSession({ secret, resave: false, saveUninitialized: false }))
  await t.app.register(cookie)
  await t.app.register(fastifySession, { secret, saveUninitialized: false, cookie: { secure: false } })
}

/** Writes until the response is over, whatever `write` says. */
async function writeOnAndOn(res) {
  for (let i = 0; i < 60 && !res.writableEnded; i++) {
    res.write('placed')
    await turns(1)
  }
  if (!res.writableEnded) res.end('placed')
}

describe.each(hosts)('$name', (host) => {
  describe.each(['before', 'after'])('with sessions %s the transaction', (order) => {
    async function signUp(errorHandler) {
      const t = await refusing(host)
      if (order === 'after') t.hook(['tx'], () => {})
      await useSessions(host, t)
      t.handler('plain', ['tx'], (_, c) => {
        c.request.session.user = 'ada'
        c.send('welcome', 201)
      })
      t.onError(errorHandler)
      return t.fetch()
    }

    test('the error carries no session cookie', async () => {
      const { headers, ...response } = await signUp((_, c) => c.send('sorry', 500))
      expect(response).toMatchObject({ status: 500, body: 'sorry', complete: true })
      expect(headers['set-cookie']).toBeUndefined()
    })

    test('the store has saved the session all the same, as the manual says', async () => {
      const t = await site(host)
      if (order === 'after') t.hook(['tx'], () => {})
      await useSessions(host, t)
      t.handler('plain', ['tx'], (_, c) => {
        const { session } = c.request
        session.visits = (session.visits ?? 0) + 1
        c.send(String(session.visits))
      })
      const headers = { cookie: (await t.fetch()).headers['set-cookie'][0].split(';')[0] }
      t.ledger.refuseCommit()
      expect((await t.fetch('/', { headers })).status).toBe(500)
      t.ledger.onCommit = () => {}
      expect((await t.fetch('/', { headers })).body).toBe('3')
    })

    test("the error handler's own cookie stays", async () => {
      const { headers } = await signUp((_, c) => c.header('set-cookie', 'flash=sorry') ?? c.redirect('/'))
      expect(headers['set-cookie']).toEqual(['flash=sorry'])
    })
  })

  describe.each([false, true])('a writer goes on (compressed: %s)', (compresses) => {
    const outside = []
    test.each([
      [
        'sets its status, and answers later',
        async (c) => c.response.status(409) && ((await turns(20)) ?? c.reply('sorry')),
      ],
      [
        'writes by hand',
        async (c) => c.raw.writeHead(409).write('sor') && void ((await turns(20)) ?? c.raw.end('ry')),
      ],
      ['streams', (c) => void (c.response.status(409) && c.stream(Readable.from(['sor', 'ry'])))],
      ["answers from another context's callback", (c) => void outside.push(() => c.send('sorry', 409))],
    ])('while the error handler %s', async (_, apologize) => {
      const t = await refusing(host)
      const timer = setInterval(() => outside.pop()?.(), 2)
      if (compresses) await t.compress()
      t.handler('plain', ['tx'], (_, c) => void writeOnAndOn(c.raw))
      t.onError((_, c) => apologize(c))
      const response = await t.fetch('/', gzip).finally(() => clearInterval(timer))
      expect(response).toMatchObject({ status: 409, body: 'sorry', complete: true })
    })
  })

  test.each(kinds)('a layer (%s) that answered and then passes on sets no handler running', async (kind) => {
    const t = await refusing(host)
    const handling = latch()
    let runs = 0
    t.layer(kind, ['tx'], (_, c) => c.redirect('/login') ?? handling)
    t.handler(kind, [], (_, c) => c.send(`members only ${++runs}`))
    t.onError(async (_, c) => handling.open() ?? (await turns()) ?? c.send('sorry', 500))
    expect([(await t.fetch()).body, runs]).toEqual(['sorry', 0])
  })
})

describe.each(expresses)('$name', (host) => {
  test('an error layer that forgives the failed commit sets no handler running', async () => {
    const t = await refusing(host)
    let runs = 0
    t.handler('plain', ['tx'], (_, c) => c.send('placed', 201))
    t.onError((_, c) => c.next())
    t.plain((c) => c.send(`fallback ${++runs}`))
    t.onError((error, c) => c.send(error.message, 409))
    expect([(await t.fetch()).body, runs]).toEqual(['commit refused', 0])
  })

  test("a cookie that a header hook sets through Node's prototype stays off the error", async () => {
    const t = await refusing(host)
    t.plainHook(({ raw }) => {
      const { writeHead } = raw
      raw.writeHead = (...args) => {
        OutgoingMessage.prototype.setHeader.call(raw, 'Set-Cookie', 'user=ada')
        return writeHead.apply(raw, args)
      }
    })
    t.handler('plain', ['tx'], (_, c) => c.send('welcome'))
    const { status, headers } = await t.fetch()
    expect([status, headers['set-cookie']]).toEqual([500, undefined])
  })

  test('the error leaves a sub-app and a router for the error handler of the app', async () => {
    const t = await refusing(host)
    const router = host.express.Router().get('/', (req, res) => res.send(req.container.cradle.tx.use()))
    t.app.use(host.express().use((req, res, next) => router(req, res, next)))
    t.onError((error, c) => c.send(error.message, 409))
    expect(await t.fetch()).toMatchObject({ status: 409, body: 'commit refused' })
  })
})

describe('Fastify', () => {
  test('a web stream adds nothing to an error that passes a slow onSend hook', async () => {
    const t = await refusing(fastify)
    const pull = async (out) => out.enqueue((await turns(1)) ?? Buffer.from('placed'))
    t.app.addHook('onSend', () => turns(20))
    t.handler('plain', ['tx'], () => new ReadableStream({ pull }))
    t.onError((_, c) => c.send('sorry', 409))
    expect(await t.fetch()).toMatchObject({ status: 409, body: 'sorry', complete: true })
  })

  test('the error handler may call the not-found handler', async () => {
    const t = await refusing(fastify)
    t.handler('plain', ['tx'], () => 'placed')
    t.onError((_, c) => void c.response.callNotFound())
    expect((await t.fetch()).status).toBe(404)
  })
})
