// Node never tells a handler that waits on its response that the client has left. Its scope must go all the same.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { gzip } from './support/client.js'
import { expresses, hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

const CHUNK = Buffer.alloc(100_000)
const file = () => Readable.from(Array(20).fill(CHUNK), { objectMode: false })

/** Each is given the response, and a promise that the client has left. */
const waits = {
  "'drain'": async (res, left) => {
    await left
    for (let i = 0; i < 20; i++) if (!res.write(CHUNK)) await once(res, 'drain')
    res.end()
  },
  "'finish'": async (res, left) => {
    await left
    await once(res.end('report'), 'finish')
  },
  "the callback of end, after 'drain'": async (res, left) => {
    await left
    if (!res.write(CHUNK)) await new Promise((resolve) => res.once('drain', resolve))
    await new Promise((resolve) => res.end(resolve))
  },
  'the callback of end, which is called once': async (res, left) => {
    await left
    const callback = vi.fn()
    await new Promise((resolve) => res.end('report', callback.mockImplementation(resolve)))
    await turns()
    expect(callback).toHaveBeenCalledTimes(1)
  },
  'a stream that is piped afterwards': async (res, left) => {
    await left
    const [source, sent] = [file(), once(res, 'finish')]
    source.pipe(res)
    await finished(source)
    await sent
  },
  'a stream that was being piped': async (res, left) => {
    const source = new PassThrough()
    const sent = new Promise((resolve) => source.pipe(res).on('finish', resolve))
    await left
    file().pipe(source)
    await sent
  },
}

/** Serves `handler`, and has the client leave once that has begun. */
async function leaveDuring(t, handler, options) {
  const [entered, left] = [latch(), latch()]
  t.route(['conn'], ({ conn }, c) => entered.open() ?? handler(c.take(), left).then(() => void conn.use()))
  const client = await t.open('/', options)
  await entered
  await client.leave()
  left.open()
}

describe.each(hosts)('$name', (host) => {
  test.each(Object.keys(waits))(
    'a wait for %s ends, and only the handler hears of a finish',
    async (name) => {
      const t = await site(host)
      let hasMiddlewareHeard = false
      t.plainHook((c) => c.raw.on('finish', () => (hasMiddlewareHeard = true)))
      await leaveDuring(t, waits[name])
      await t.released()
      expect([t.ledger.outcomes('conn'), hasMiddlewareHeard]).toEqual([['aborted'], false])
    },
  )

  test("a write does not bring 'finish', and an end that comes much later brings it once", async () => {
    const t = await site(host)
    const heard = []
    await leaveDuring(t, async (res, left) => {
      res.on('finish', () => heard.push('finish'))
      await left
      for (let i = 0; i < 2; i++) if (!res.write(CHUNK)) await once(res, 'drain')
      await turns()
      heard.push('end')
      await once(res.end(), 'finish')
      res.end()
      await turns()
    })
    await t.released()
    expect(heard).toEqual(['end', 'finish'])
  })

  test("a handler that has not ended its response hears no 'finish'", async () => {
    const t = await site(host)
    let hasHeard = false
    await leaveDuring(t, async (res, left) => {
      res.on('finish', () => (hasHeard = true))
      await left
      if (!res.write(CHUNK)) await once(res, 'drain')
      await turns()
    })
    await t.released()
    expect(hasHeard).toBe(false)
  })

  test.each(['written', 'piped'])('an endless source that is %s is read only so far', async (how) => {
    const t = await site(host)
    const [goOn, megabyte] = [latch(), Buffer.alloc(2 ** 20)]
    let count = 0
    const source = new Readable({ read: () => setImmediate(() => ++count && source.push(megabyte)) })
    await leaveDuring(t, async (res, left) => {
      if (how === 'piped') source.pause().pipe(res)
      await left
      const write = () => ++count && res.write(megabyte)
      if (how === 'written') res.on('drain', write)
      await goOn
    })
    await until(() => expect(count).toBeGreaterThanOrEqual(64))
    await turns(100)
    goOn.open()
    expect(count).toBeLessThan(100)
  })

  test('a stream that has another reader is left to that one', async () => {
    const t = await site(host)
    const [broadcast, slowReader] = [new PassThrough(), new PassThrough()]
    broadcast.pipe(slowReader)
    await leaveDuring(t, async (res, left) => {
      broadcast.pipe(res)
      await left
      file().pipe(broadcast)
      await sleep(400)
    })
    await t.released()
    expect(slowReader.writableLength).toBeLessThanOrEqual(2 * CHUNK.length)
  })
})

describe.each(expresses)('$name, behind compression', (host) => {
  test.each(['before', 'after'])(
    "a wait for 'drain' ends if the client left %s the first byte",
    async (moment) => {
      const t = await site(host)
      t.compress()
      let written = 0
      const download = async (res, left) => {
        if (moment === 'before') await left
        for (; written < 8; written++) {
          if (!res.write(randomBytes(2_000_000))) await new Promise((resolve) => res.once('drain', resolve))
        }
      }
      await leaveDuring(t, download, gzip)
      await t.released()
      expect(written).toBe(8)
    },
  )
})
