// What a request does between the end of its response and its release, and what it leaves behind.
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { scoped } from 'scopewire'
import { describe, expect, test } from 'vitest'
import { toResolver } from '../../packages/core/src/patterns/to-resolver.js'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns, until } from './support/site.js'

/** Begins a request whose handler is `handler`, and has its client leave once that has begun. */
async function leaveHandler(t, kind, needs, handler) {
  const entered = latch()
  t.handler(kind, needs, (_, c) => entered.open() ?? handler(c))
  const client = await t.open()
  await entered
  await client.leave()
}

describe.each(hosts)('$name', (host) => {
  test('a request that is being released is not warned of, however slow its disposers are', async () => {
    const [disposing, disposed, goOn] = [latch(), latch(), latch()]
    const services = () => ({
      file: scoped(({ conn }) => ({ conn }), { dispose: () => disposing.open() ?? disposed }),
    })
    const t = await site(host, { services, options: { abandonAfterMs: 300 } })
    await leaveHandler(t, 'injected', ['file'], (c) => goOn.then(() => c.send('late')))
    goOn.open()
    await disposing
    await sleep(320)
    expect(t.takeReports()).toEqual([])
    disposed.open()
  })

  test.each([
    ['is still working', (goOn) => goOn, /is still working .* stays open/],
    ['never answers', () => {}, /has not finished .* is released/],
  ])('the warning for a handler that %s says what becomes of its scope', async (_, work, words) => {
    const t = await site(host, { options: { abandonAfterMs: 10 } })
    const goOn = latch()
    await leaveHandler(t, 'plain', ['conn'], () => work(goOn))
    const message = expect.stringMatching(words)
    await until(() => expect(t.takeReports()).toMatchObject([{ code: 'SW_ABANDONED', message }]))
    goOn.open()
  })

  test.each([
    ['writeHead', (res) => res.writeHead(200)],
    ['write', (res) => res.write('a')],
    ['destroy', (res) => res.destroy()],
  ])('a callback keeps the scope when it sets a header, and gives it up at %s', async (_, answer) => {
    const t = await site(host)
    let res
    await leaveHandler(t, 'plain', ['tx'], (c) => {
      res = c.raw
    })
    res.setHeader('x-a', '1')
    await t.stillOpen()
    expect(t.root.inspect()[0].waitingFor).toBe('the response')
    answer(res)
    await t.released()
  })

  test('a sync disposer that throws is reported', async () => {
    const t = await site(host, {
      services: () => ({ file: scoped(() => ({}), { dispose: () => expect.fail('busy') }) }),
    })
    t.route(['file'], (_, c) => c.send('ok'))
    await t.fetch()
    expect(t.takeReports()).toMatchObject([{ errors: [{ message: 'busy' }] }])
  })

  test.each([
    ['an error status', {}, 422],
    ['a shouldCommit that throws', { shouldCommit: () => expect.fail('undecided') }, 200],
  ])('after %s, a transaction rolls back though held work keeps the scope', async (_, options, status) => {
    const rolledBack = latch()
    const hooks = { commit: () => expect.fail('committed'), rollback: rolledBack.open }
    const own = toResolver({ kind: 'function', lifetime: 'scoped', make: () => ({}), hooks })
    const t = await site(host, { options, services: () => ({ own }) })
    t.route(['own'], (_, c) => c.scope.hold(rolledBack) && c.send('no', status))
    t.onError((_, c) => c.send('sorry', 500))
    expect((await t.fetch()).status).toBeGreaterThanOrEqual(422)
  })

  test('a response that begins after the server has ended its socket commits nothing', async () => {
    const t = await site(host)
    t.route(['tx'], (_, c) => c.raw.socket.end() && c.send('placed', 201))
    expect([(await t.fetch()).complete, t.ledger.commits]).toEqual([false, 0])
  })

  test('many pipelined requests add one listener to their socket, and all hear of its end', async () => {
    const t = await site(host)
    const counts = []
    t.route(['conn', 'signal'], ({ signal }, c) => {
      counts.push((c.request.raw ?? c.request).socket.listenerCount('close'))
      return new Promise((resolve) => signal.addEventListener('abort', resolve)).then(() => c.send('late'))
    })
    const socket = connect(await t.start(), '127.0.0.1')
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(6))
    await until(() => expect(counts).toHaveLength(6))
    expect(counts.at(-1) - counts[1]).toBe(0)
    await t.leave(socket)
    await t.released()
    expect(t.ledger.outcomes('conn')).toEqual(Array(6).fill('aborted'))
  })

  test("the stream of a handler that failed is destroyed, and the error's status is kept", async () => {
    const t = await site(host)
    const source = new Readable({ read() {} })
    t.route(['tx'], (_, c) => {
      source.pipe(Object.assign(c.raw, { statusCode: 400 }))
      throw new Error('failed')
    })
    t.onError((_, c) => c.reply('sorry'))
    expect((await t.fetch()).status).toBe(400)
    await turns()
    expect(source.destroyed).toBe(true)
  })
})
