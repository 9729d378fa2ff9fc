import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { asFunction, createContainer } from 'awilix'
import Fastify from 'fastify'
import { compose } from 'scopewire'
import scopewire from 'scopewire/fastify'
import { describe, expect, test } from 'vitest'
import { fastify } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, turns } from './support/site.js'

test('with return503OnClosing: false, requests are served through a pause in preClose', async () => {
  const t = await site(fastify, { server: { return503OnClosing: false }, options: { closeTimeoutMs: 1 } })
  const [pausing, goOn] = [latch(), latch()]
  t.app.addHook('preClose', async () => pausing.open() ?? goOn)
  t.route(['tx'], async (_, c) => c.send((await sleep(20)) ?? 'placed', 201))
  await t.start()
  const closing = t.close()
  await pausing
  expect([(await t.fetch()).status, t.ledger.commits]).toEqual([201, 1])
  goOn.open()
  await closing
  expect(t.ledger.events.at(-1)).toBe('release pool')
})

test('a request that Fastify took before it began to close is served', async () => {
  const [entered, goOn] = [latch(), latch()]
  const t = await site(fastify, {
    before: (app) => app.addHook('onRequest', async () => entered.open() ?? goOn),
  })
  t.route(['tx'], (_, c) => c.send('placed', 201))
  const client = await t.open()
  await entered
  const closing = t.close()
  await turns()
  goOn.open()
  expect((await client.response).status).toBe(201)
  await closing
  expect(t.ledger.events).toEqual(['commit', 'release tx', 'release conn', 'release pool'])
})

test('a connection that has sent nothing does not hold up close', async () => {
  const t = await site(fastify, { options: { closeTimeoutMs: 600_000 } })
  const port = await t.start()
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  await once(t.server, 'connection')
  await t.close()
  await once(socket.resume(), 'close')
  expect(socket.bytesRead).toBe(0)
})

describe("awilix-manager's hooks", () => {
  function containerWith(events, stop = () => events.push('stop')) {
    const options = { lifetime: 'SINGLETON', asyncInit: 'start', asyncDispose: 'stop' }
    const consumer = asFunction(() => ({ start: () => events.push('start'), stop }), options)
    return createContainer().register({ consumer: consumer.disposer(() => events.push('dispose')) })
  }

  test.each([true, false])('run once for a root that two apps share (closeRoot: %s)', async (closeRoot) => {
    const events = []
    const root = compose(containerWith(events))
    const apps = [{ root, closeRoot }, { root }].map((options) => Fastify().register(scopewire, options))
    await Promise.all(apps.map((app) => app.ready()))
    for (const app of apps) await app.close()
    expect(events).toEqual(['start', 'stop', 'dispose'])
  })

  test('run again for a container that a new app takes up', async () => {
    const events = []
    const container = containerWith(events)
    for (let i = 0; i < 2; i++) await (await Fastify().register(scopewire, { container }).ready()).close()
    expect(events.filter((event) => event !== 'dispose')).toEqual(['start', 'stop', 'start', 'stop'])
  })

  test('cannot outlast the deadline of close', async () => {
    const events = []
    const container = containerWith(events, latch)
    const app = await Fastify().register(scopewire, { container, closeTimeoutMs: 10 }).ready()
    await expect(app.close()).rejects.toMatchObject({ code: 'SW_CLOSE_TIMEOUT' })
    expect(events).toEqual(['start', 'dispose'])
  })
})
