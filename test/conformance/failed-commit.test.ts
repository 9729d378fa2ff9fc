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

  test('the callbacks of writes that were dropped get the error, and later writes give false', async () => {
    const t = await refusing(host)
    const [handling, seen] = [latch(), []]
    const note = (error) => seen.push(error.message)
    t.route(['tx'], async (_, { raw }) => {
      raw.write('pla', note)
      await handling
      seen.push(raw.write('ced', note))
    })
    t.onError(async (_, c) => c.send(handling.open() ?? (await turns()) ?? 'sorry', 500))
    expect((await t.fetch()).body).toBe('sorry')
    expect(seen).toEqual(['commit refused', false, 'commit refused'])
  })

  test.each([
    ['writeHead', (res) => res.writeHead(200).end('sorry'), 500],
    ['statusCode', (res) => Object.assign(res, { statusCode: 299 }).end('sorry'), 500],
    ['a redirect', (res) => res.writeHead(300).end('sorry'), 300],
  ])('an error handler cannot answer with a success, by %s', async (_, answer, status) => {
    const t = await refusing(host)
    t.route(['tx'], (_, c) => c.send('placed', 201))
    t.onError((_, c) => void answer(c.raw))
    expect(await t.fetch()).toMatchObject({ status, body: 'sorry' })
  })

  test("the success's status message is not the error's", async () => {
    const t = await refusing(host)
    t.route(['tx'], (_, c) => void Object.assign(c.raw, { statusMessage: 'Placed' }).end())
    t.onError((_, c) => void c.raw.end('sorry'))
    expect(await t.fetch()).toMatchObject({ status: 500, statusMessage: 'Internal Server Error' })
  })

  test('a header that describes the success is dropped, though it was set before the handler', async () => {
    const t = await refusing(host)
    t.hook(['tx'], (_, c) => c.header('location', '/orders') ?? c.header('x-trace', 't1'))
    t.route([], (_, c) => c.header('x-trace', 't2') ?? c.send('placed'))
    const { headers } = await t.fetch()
    expect([headers.location, headers['x-trace']]).toEqual([undefined, 't1'])
  })

  test.each([
    ['an object', (cookies) => [{ 'Set-Cookie': cookies }]],
    ['an object after a reason', (cookies) => ['Reason', { 'set-cookie': cookies }]],
    ['a flat list', (cookies) => [['x-a', 'set-cookie', 'set-cookie', cookies]]],
  ])('a cookie that the success gave to writeHead in %s stays off the error', async (_, argsFor) => {
    const t = await refusing(host)
    t.route(['tx'], (_, c) => void c.raw.writeHead(201, ...argsFor(['session=1'])).end())
    t.onError((_, c) => void c.raw.writeHead(500, ...argsFor(['session=1', 'flash=sorry'])).end())
    expect((await t.fetch()).headers['set-cookie']).toEqual(['flash=sorry'])
  })

  test.each([
    ['writeHead', (res) => res.writeHead(409).end('sorry')],
    [
      'a content type',
      (res) => Object.assign(res, { statusCode: 409 }).setHeader('content-type', 'text/plain').end('sorry'),
    ],
    ['a pipe', (res) => Readable.from(['sor', 'ry']).pipe(Object.assign(res, { statusCode: 409 }))],
  ])('an error handler that has lost its async context is known by %s', async (_, answer) => {
    const t = await refusing(host)
    // As a callback of a connection pool does, this one runs in the context in which the queue was made.
    const queue = latch()
    queue.then((res) => turns(3).then(() => answer(res)))
    t.route(['tx'], (_, c) => writeOnAndOn(c.raw))
    t.onError((_, c) => queue.open(c.take()))
    expect(await t.fetch()).toMatchObject({ status: 409, body: 'sorry', complete: true })
  })

  test("the handler's stream is destroyed", async () => {
    const t = await refusing(host)
    const source = new Readable({ read() {} })
    source.push('pla')
    t.route(['tx'], (_, c) => void source.pipe(c.raw))
    t.onError((_, c) => c.send('sorry', 500))
    expect([(await t.fetch()).body, source.destroyed]).toEqual(['sorry', true])
  })

  test.each([
    ['is sent', false],
    ['has no client left', true],
  ])("a handler that waits for 'drain' is woken once the error %s", async (_, leaves) => {
    const t = await site(host)
    const commit = t.ledger.pauseCommit()
    const woken = latch()
    t.route(['tx'], async (_, { raw }) => {
      for (let i = 0; i < 3; i++)
        if (!raw.write('x'.repeat(100_000))) await new Promise((resolve) => raw.once('drain', resolve))
      woken.open()
    })
    t.onError((_, c) => c.send('sorry', 500))
    const client = await t.open()
    await commit.begun
    if (leaves) await client.leave()
    commit.fail()
    await woken
    await t.released()
    expect(t.takeReports()).toMatchObject(leaves ? [{ message: 'commit refused' }] : [])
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
