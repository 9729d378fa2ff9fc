import { once } from 'node:events'
import { Agent } from 'node:http'
import { scoped, singleton } from 'scopewire'
import { describe, expect, test } from 'vitest'
import { json } from './support/client.js'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

const soon = { options: { closeTimeoutMs: 20 } }

describe.each(hosts)('$name', (host) => {
  test('work in flight finishes and commits: stop hooks, then scopes, then singletons', async () => {
    const stopped = latch()
    const services = ({ events }) => ({
      worker: singleton(() => ({}), { eager: true, stop: () => stopped.open(events.push('stop')) }),
    })
    const t = await site(host, { services, options: { closeTimeoutMs: 60_000 } })
    const [entered, goOn] = [latch(), latch()]
    t.route(['tx', 'signal'], async ({ tx, signal }, c) => {
      await (entered.open() ?? goOn)
      c.send({ [tx.use()]: signal.aborted })
    })
    const client = await t.open('/', { agent: new Agent({ keepAlive: true }) })
    await entered
    const closing = t.close()
    await stopped
    await t.stillOpen()
    goOn.open()
    expect(await client.response).toMatchObject({ status: 200, body: '{"tx":false}' })
    await closing
    expect(t.ledger.events).toEqual(['stop', 'commit', 'release tx', 'release conn', 'release pool'])
  })

  test('close waits for work that outlasts its response', async () => {
    const t = await site(host)
    const goOn = latch()
    t.route(['conn'], async ({ conn }, c) => (c.send('ok') ?? (await goOn)) || void conn.use())
    await (await t.open()).response
    const closing = t.close()
    await t.stillOpen()
    expect(t.ledger.events).toEqual([])
    goOn.open()
    await closing
    expect(t.ledger.events).toEqual(['release conn', 'release pool'])
  })

  test('the deadline cuts off a handler that never settles', async () => {
    const t = await site(host, soon)
    const entered = latch()
    t.route(['tx', 'signal'], ({ signal }) => entered.open(signal) ?? latch())
    const client = await t.open()
    const signal = await entered
    await t.close()
    expect([signal.aborted, await client.response]).toEqual([true, { complete: false }])
    expect(t.ledger.events).toEqual(['release tx', 'release conn', 'release pool'])
    expect(t.ledger.outcomes('tx')).toEqual(['aborted'])
    expect(t.takeReports()).toMatchObject([{ code: 'SW_CLOSE_TIMEOUT' }])
  })

  test('a handler that answers its signal at the deadline shows no success', async () => {
    const t = await site(host, soon)
    const entered = latch()
    t.route(['tx', 'signal'], async ({ signal }, c) => {
      await (entered.open() ?? once(signal, 'abort'))
      c.send('placed')
    })
    const client = await t.open()
    await entered
    await t.close()
    expect((await client.response).status).not.toBe(200)
    expect(t.ledger.commits).toBe(0)
    await turns()
    t.takeReports()
  })

  test.each([
    ['ends at its signal', true, []],
    ['ignores its signal', false, [{ code: 'SW_CLOSE_TIMEOUT' }]],
  ])('an open event stream that %s', async (_, listens, reports) => {
    const t = await site(host, soon)
    t.route(['tx', 'signal'], ({ signal }, c) => {
      c.take().write('data: 1\n\n')
      if (listens) signal.addEventListener('abort', () => c.raw.end())
    })
    const client = await t.open()
    await client.firstChunk
    await t.close()
    expect((await client.response).complete).toBe(listens)
    expect(t.ledger.events).toEqual(['commit', 'release tx', 'release conn', 'release pool'])
    expect(t.takeReports()).toMatchObject(reports)
  })

  test('the deadline holds for a stalled upload', async () => {
    const t = await site(host, soon)
    const entered = latch()
    t.hook(['conn'], () => entered.open())
    t.route([], (_, c) => c.send('ok'))
    const client = await t.open('/', json('{', { unfinished: true }))
    await entered
    await t.close()
    expect(await client.response).toEqual({ complete: false })
    expect(t.takeReports()).toMatchObject([{ code: 'SW_CLOSE_TIMEOUT' }])
  })

  test('the deadline holds for a commit that never ends', async () => {
    const t = await site(host, soon)
    const commit = t.ledger.pauseCommit()
    t.route(['tx'], (_, c) => c.send('placed'))
    const client = await t.open()
    await commit.begun
    await t.close()
    expect(await client.response).toEqual({ complete: false })
    expect(t.takeReports()).toMatchObject([{ code: 'SW_CLOSE_TIMEOUT' }])
  })

  test('the deadline holds for a disposer that never ends, and close names it', async () => {
    const services = () => ({ stuck: scoped(({ pool }) => [pool], { dispose: () => hang }) })
    const hang = latch()
    const t = await site(host, { services, ...soon })
    t.route(['stuck'], (_, c) => c.send('ok'))
    await (await t.open()).response
    t.closeError = await t.close().catch((error) => error)
    expect(t.closeError.message).toContain("'stuck'")
    expect(t.ledger.events).toEqual(['release pool'])
    hang.open()
  })

  test("a singleton's failing disposer rejects close, once the others have run", async () => {
    const dispose = () => Promise.reject(new Error('no flush'))
    const t = await site(host, { services: () => ({ cache: singleton(({ pool }) => [pool], { dispose }) }) })
    t.route(['cache'], (_, c) => c.send('ok'))
    await t.fetch()
    t.closeError = await t.close().catch((error) => error)
    expect(t.closeError).toMatchObject({ code: 'SW_DISPOSE_FAILED' })
    expect(t.ledger.events).toEqual(['release pool'])
  })

  test('a request to a closed root gets 503', async () => {
    const t = await site(host)
    t.route(['conn'], (_, c) => c.send('ok'))
    await t.fetch()
    await t.root.close()
    expect((await t.fetch()).status).toBe(503)
  })
})
