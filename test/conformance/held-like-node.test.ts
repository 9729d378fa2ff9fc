// A response that waits for its commit must behave as one that does not. Each seeded sequence of calls runs twice.
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expresses, hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

const set = (properties) => (res) => void Object.assign(res, properties)

const calls = {
  'statusCode = 201': set({ statusCode: 201 }),
  'statusCode = 204': set({ statusCode: 204 }),
  'statusCode = 500': set({ statusCode: 500 }),
  'statusMessage = Fine': set({ statusMessage: 'Fine' }),
  setHeader: (res) => res.setHeader('x-a', '1'),
  setHeaders: (res) => res.setHeaders(new Map([['x-b', '2']])),
  appendHeader: (res) => res.appendHeader('x-a', '3'),
  removeHeader: (res) => res.removeHeader('x-a'),
  addTrailers: (res) => res.addTrailers({ 'x-sum': '4' }),
  'other trailers': (res) => res.addTrailers({ 'x-sum': '5' }),
  'a strict length': (res) =>
    void Object.assign(res.setHeader('content-length', 4), { strictContentLength: true }),
  'writeHead(200)': (res) => res.writeHead(200),
  'writeHead(202, headers)': (res) => res.writeHead(202, { 'x-c': '5' }),
  'writeHead(409, reason)': (res) => res.writeHead(409, 'Taken'),
  'writeHead(7)': (res) => res.writeHead(7),
  flushHeaders: (res) => void res.flushHeaders(),
  'write(text)': (res) => res.write('ab'),
  'write(bytes)': (res) => res.write(Buffer.from('cd')),
  'write(number)': (res) => res.write(7),
  'end()': (res) => res.end(),
  'end(text)': (res) => res.end('ef'),
}

/** Sequences that the sample is too small to be sure of. Each begins the response, and then makes one more call. */
const chosen = ['writeHead(200)', 'write(text)', 'end(text)'].flatMap((first) =>
  Object.keys(calls).map((second) => [first, second]),
)
chosen.push(
  ['write(text)', 'addTrailers', 'end(text)', 'other trailers'],
  ['a strict length', 'write(text)', 'write(bytes)', 'write(text)'],
  ['statusMessage = Fine', 'write(text)', 'statusCode = 500'],
)

/** Wraps the methods as compression and its like do. The gate then makes the response look sent in another way. */
function patch(res) {
  for (const name of ['write', 'end']) {
    const method = res[name]
    res[name] = (...args) => method.apply(res, args)
  }
}

const sampled = fc.sample(fc.array(fc.constantFrom(...Object.keys(calls)), { minLength: 2, maxLength: 6 }), {
  seed: 22,
  numRuns: 250,
})

const sequences = [...chosen, ...sampled]

/** Makes the calls up to the first that throws, and ends the response if none did. Gives what the caller saw. */
function play(sequence, res) {
  const seen = { steps: [], emitted: [], thrown: undefined, hadBegun: false }
  res.sendDate = false
  res.on('error', ({ code }) => seen.emitted.push(code))
  res.on('finish', () => seen.steps.push(['finish', res.headersSent, res.writableEnded]))
  try {
    for (const name of [...sequence, 'end()']) {
      const result = calls[name](res)
      seen.hadBegun ||= /^(write\(|end|flush)/.test(name)
      seen.steps.push([name, result === res ? 'the response' : result, res.headersSent, res.writableEnded])
    }
  } catch ({ code, message }) {
    seen.thrown = { code, message }
  }
  return seen
}

function rawBytes(port, path) {
  const socket = connect(port, '127.0.0.1')
  socket.write(`GET ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`)
  return text(socket).catch(() => '')
}

describe.each(hosts)('$name', (host) => {
  test('sequences of calls throw the same errors and send the same bytes, with and without a commit', async () => {
    const t = await site(host)
    let seen
    t.plain((c) => {
      const { index, service } = c.request.params
      if (index % 2 === 1) patch(c.raw)
      c.scope.resolve(service)
      const res = c.take()
      seen = play(sequences[index], res)
      if (!seen.thrown || res.writableEnded) return
      // A handler that has caught the error gives up. It first lets go what it had begun to send.
      res.once('close', () => res.destroy())
      if (seen.hadBegun) void turns().then(() => res.destroy())
      else res.destroy()
    }, '/:service/:index')
    const port = await t.start()
    const run = async (service, index) => {
      const bytes = await rawBytes(port, `/${service}/${index}`)
      await t.released()
      return { ...seen, bytes }
    }
    const kinds = new Set()
    for (const [index, sequence] of sequences.entries()) {
      const plain = await run('conn', index)
      const commitsBefore = t.ledger.commits
      expect({ sequence, ...(await run('tx', index)) }).toEqual({ sequence, ...plain })
      const hasCommitted = t.ledger.commits > commitsBefore
      // A call that throws before the first byte stops the commit. After it, the status has been decided.
      if (plain.thrown && !plain.hadBegun) expect(hasCommitted, sequence.join()).toBe(false)
      else if (plain.bytes) expect(hasCommitted, sequence.join()).toBe(plain.bytes.startsWith('HTTP/1.1 2'))
      kinds.add(plain.thrown?.code).add(plain.emitted[0])
    }
    expect([...kinds]).toEqual(
      expect.arrayContaining([
        'ERR_HTTP_HEADERS_SENT',
        'ERR_HTTP_CONTENT_LENGTH_MISMATCH',
        'ERR_STREAM_WRITE_AFTER_END',
      ]),
    )
  }, 90_000)

  test('a handler that answers 500 after writeHead(200) commits nothing', async () => {
    const t = await site(host)
    t.route(['tx'], async (_, c) => {
      c.raw.writeHead(200, { 'content-type': 'text/csv' })
      await turns(1)
      c.send({ error: 'The price list is missing' }, 500)
    })
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([500, 0])
  })

  test('nor does one that swallows the error and ends its success, until it follows the advice', async () => {
    const t = await site(host)
    const change = (res) => res.setHeader('x-failed', '1')
    t.route(['tx'], (_, { raw }) => {
      expect(() => change(raw.writeHead(200))).toThrow('Cannot set headers')
      raw.end('half')
    })
    t.route(['tx'], (_, { raw }) => void change(raw).writeHead(200).end('whole'), '/mended')
    t.onError((error, c) => c.send(`${error.code}: ${error.message}`, 500))
    expect((await t.fetch()).body).toMatch(/^SW_NOT_COMMITTED: .*Call writeHead\(\) only once/)
    expect(t.ledger.commits).toBe(0)
    expect([(await t.fetch('/mended')).body, t.ledger.commits]).toEqual(['whole', 1])
  })

  test.each([
    ['sets a status', (res) => Object.assign(res, { statusCode: 503 }).setHeader('x-a', '1').end('too slow')],
    ['calls writeHead', (res) => res.writeHead(504).end('too slow')],
  ])('a timer that %s during the commit of a complete response is ignored', async (_, answer) => {
    const t = await site(host)
    const errors = []
    t.route(['tx'], (_, c) => {
      c.raw.on('error', (error) => errors.push(error))
      t.ledger.onCommit = async () => (await turns(1)) ?? answer(c.raw)
      c.send('placed', 201)
    })
    expect(await t.fetch()).toMatchObject({ status: 201, body: 'placed' })
    expect(errors).toEqual([])
  })

  test('the callback of a second end is called', async () => {
    const t = await site(host)
    const called = latch()
    t.route(['tx'], (_, c) => void c.take().end('placed').end(called.open))
    expect((await t.fetch()).body).toBe('placed')
    await called
  })

  test('the callback of a write after end gets the error', async () => {
    const t = await site(host)
    const errors = []
    t.route(
      ['tx'],
      (_, c) =>
        void c
          .take()
          .end('placed')
          .write('more', (error) => errors.push(error.code)),
    )
    expect([(await t.fetch()).body, ...errors]).toEqual(['placed', 'ERR_STREAM_WRITE_AFTER_END'])
  })
})

test.each(expresses)(
  '$name: middleware that reads _header does not begin the response twice',
  async (host) => {
    const t = await site(host)
    t.route(['tx'], (_, { raw }) => {
      raw.writeHead(201).write('pla')
      if (!raw._header) raw._implicitHeader()
      raw.end('ced')
    })
    expect(await t.fetch()).toMatchObject({ status: 201, body: 'placed' })
  },
)
