import { setImmediate as nextTurn } from 'node:timers/promises'
import { compose } from 'scopewire'
import { expect, onTestFinished, vi } from 'vitest'
import { closed, exchange, listening } from './client.js'
import { Ledger } from './services.js'

export const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 2 })

/** Long enough for a release that is due to happen: none takes more than a few turns. */
export async function turns(count = 8) {
  for (let i = 0; i < count; i++) await nextTurn()
}

/** An app on `host` with a ledger of services. Whatever a test does with it, the rules are checked at its end. */
export async function site(host, settings = {}) {
  const t = await openSite(host, settings)
  onTestFinished(t.finish)
  return t
}

export async function openSite(host, { services, options, derive = (root) => root, ...rest } = {}) {
  const ledger = new Ledger()
  const root = derive(compose(ledger.registrations(), services?.(ledger) ?? {}))
  const reports = []
  const onError = (error) => void reports.push(error)
  const kit = await host.create(root, { onError, ...options }, rest)
  const rejections = []
  const onRejection = (error) => void rejections.push(error)
  process.on('unhandledRejection', onRejection)
  const sockets = new Set()

  const t = {
    ...kit,
    root,
    ledger,
    server: undefined,
    port: undefined,

    async start() {
      if (t.server) return t.port
      t.server = await kit.listen()
      t.server.on('connection', (socket) => sockets.add(socket))
      t.port = await listening(t.server)
      return t.port
    },

    /** Begins a request. `leave()` resolves once the server has seen the client go. */
    async open(path = '/', options = {}) {
      const client = exchange(await t.start(), path, options)
      return Object.assign(client, { leave: () => t.leave(client.req.socket) })
    },

    async leave(socket) {
      const peer = [...sockets].find((peer) => !peer.destroyed && peer.remotePort === socket.localPort)
      const gone = peer && closed(peer)
      socket.destroy()
      await gone
      await turns()
    },

    /** A whole request, up to the release of its scope. */
    async fetch(path, options) {
      const response = await (await t.open(path, options)).response
      await t.released()
      return response
    },

    released: () => until(() => expect(root.stats().openScopes).toBe(0)),

    async stillOpen(count = 1) {
      await turns()
      expect(root.stats().openScopes).toBe(count)
    },

    /** Takes the failures and warnings so far. Any that a test leaves fail it. */
    takeReports: () => reports.splice(0),

    async finish() {
      try {
        await t.released()
        await turns(2)
      } finally {
        for (const socket of sockets) socket.destroy()
        await kit.close().catch((error) => error === t.closeError || reports.push(error))
        await root.close().catch(() => {})
        process.off('unhandledRejection', onRejection)
      }
      const wronglyReleased = ledger.resources.filter(({ releases }) => releases !== 1)
      expect({ wronglyReleased, misuses: ledger.misuses, reports, rejections }).toEqual({
        wronglyReleased: [],
        misuses: [],
        reports: [],
        rejections: [],
      })
    },
  }
  return t
}

/** Gives a random scenario's response, once the rules are checked. Only a refused commit may have been reported. */
export async function conclude(t, client) {
  const response = await client.response
  await t.released()
  await turns()
  for (const report of t.takeReports()) expect(report.message).toBe('commit refused')
  await t.finish()
  return response
}
