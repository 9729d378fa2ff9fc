// Every kind of stream that Fastify takes as a payload keeps the scope while it runs the request's code, and no longer.
import { Readable } from 'node:stream'
import readableStream2 from 'readable-stream2'
import readableStream3 from 'readable-stream3'
import { describe, expect, test } from 'vitest'
import { fastify } from './support/hosts.js'
import { latch } from './support/services.js'
import { site } from './support/site.js'

const readableOf = (Class) => (rows) =>
  new Class({
    read() {
      rows.next().then(({ value = null }) => this.destroyed || this.push(value))
    },
    destroy: (error, done) => void rows.return().then(() => done(error)),
  })

const nodeStreams = [
  ["Node's stream", (rows) => Readable.from(rows)],
  ['readable-stream 3', readableOf(readableStream3.Readable)],
  ['readable-stream 2', readableOf(readableStream2.Readable)],
]
const webStreams = [
  ['a web stream', (rows) => ReadableStream.from(rows)],
  ['a Response', (rows) => new Response(ReadableStream.from(rows))],
]

/** Serves two rows. The second waits for the latch that this gives, and the generator uses `conn` as it ends. */
function serve(t, streamOf) {
  const goOn = latch()
  async function* rows(conn) {
    try {
      yield Buffer.from('a')
      yield goOn.then(() => Buffer.from('b'))
    } finally {
      t.ledger.events.push(`clean up with ${conn.use()}`)
    }
  }
  t.handler('plain', ['conn'], async ({ conn }) => streamOf(rows(conn)))
  return goOn
}

const IN_ORDER = ['clean up with conn', 'release conn']

describe.each([...nodeStreams, ...webStreams])('%s', (_, streamOf) => {
  test('that is sent whole lets the scope go at once', async () => {
    const t = await site(fastify)
    serve(t, streamOf).open()
    expect((await (await t.open()).response).body).toBe('ab')
    await t.stillOpen(0)
    expect(t.ledger.events).toEqual(IN_ORDER)
  })

  test('that the client leaves cleans up before the release', async () => {
    const t = await site(fastify)
    const goOn = serve(t, streamOf)
    const client = await t.open()
    await client.firstChunk
    await client.leave()
    await t.stillOpen()
    goOn.open()
    await t.released()
    expect(t.ledger.events).toEqual(IN_ORDER)
  })
})

test.each(nodeStreams)('%s that is drained for HEAD keeps the scope until its end', async (_, streamOf) => {
  const t = await site(fastify)
  const goOn = latch()
  async function* rows(conn) {
    yield goOn.then(conn.use)
  }
  t.app.get('/', async (request) => streamOf(rows(request.diScope.cradle.conn)))
  await (await t.open('/', { method: 'HEAD' })).response
  await t.stillOpen()
  goOn.open()
  await t.stillOpen(0)
})

test.each([
  ['finishes', (goOn) => goOn.open()],
  ['never ends', () => {}],
])('a web stream that is cancelled for HEAD keeps the scope for a clean-up that %s', async (_, end) => {
  const t = await site(fastify)
  const goOn = latch()
  t.app.get('/', async () => new ReadableStream({ cancel: () => goOn }))
  const { status } = await (await t.open('/', { method: 'HEAD' })).response
  // Older releases of Fastify cannot answer HEAD for a web stream.
  await t.stillOpen(status === 200 ? 1 : 0)
  end(goOn)
})
