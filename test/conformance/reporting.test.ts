import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { asValue } from 'awilix'
import pino from 'pino'
import { scoped } from 'scopewire'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { site, until } from './support/site.js'

const services = () => ({ broken: scoped(() => ({}), { dispose: () => Promise.reject(new Error('stuck')) }) })

async function siteWithLogger(host, options) {
  const lines = []
  const logger = pino({ level: 'warn' }, { write: (line) => lines.push(JSON.parse(line)) })
  const t = await site(host, { services, options, server: { loggerInstance: logger } })
  if (host.express) t.plainHook((c) => Object.assign(c.request, { log: logger.child({ reqId: 'req-1' }) }))
  return { t, lines }
}

describe.each(hosts)('$name', (host) => {
  test("a failing disposer goes to the request's logger", async () => {
    const { t, lines } = await siteWithLogger(host, { onError: undefined })
    t.route(['broken'], (_, c) => c.send('ok'))
    await t.fetch()
    expect(lines).toMatchObject([{ level: 50, reqId: 'req-1', err: { code: 'SW_DISPOSE_FAILED' } }])
  })

  test("the warning about an abandoned request goes to the request's logger", async () => {
    const { t, lines } = await siteWithLogger(host, { abandonAfterMs: 0 })
    const entered = latch()
    t.route(['conn'], () => entered.open(), '/orders/:id')
    const client = await t.open('/orders/1')
    await entered
    await client.leave()
    await t.released()
    expect(lines).toMatchObject([{ level: 40, msg: expect.stringContaining('GET /orders/:id') }])
  })

  test("verify's warnings are logged at start-up, once", async () => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warned.mockRestore())
    const lines = []
    const loggerInstance = pino({ level: 'warn' }, { write: (line) => lines.push(line) })
    const services = () => ({ locator: scoped((all) => (name) => all[name]) })
    const t = await site(host, { services, server: { loggerInstance } })
    await (host.express ? t.root.start() : t.app.ready())
    const logged = () => (host.express ? warned.mock.calls.flat() : lines)
    const expected = t.root.verify().warnings.map(({ code }) => expect.stringContaining(code))
    expect(logged().join()).toContain('locator')
    expect(logged()).toEqual(expected)
    await t.fetch()
    expect(logged()).toEqual(expected)
  })

  test('a strict root takes names that the app registers on each scope', async () => {
    const services = () => ({ greeting: scoped(({ tenant }) => `hello ${tenant}`) })
    const derive = (root) => root.withChecks({ strict: true, perRequest: ['tenant'] })
    const t = await site(host, { services, derive })
    t.plainHook((c) => c.scope.register({ tenant: asValue('acme') }))
    t.app.get(
      '/',
      t.inject(({ greeting, tenant }, _request, response) => void response.send(`${greeting}, ${tenant}`)),
    )
    expect((await t.fetch()).body).toBe('hello acme, acme')
  })

  test('an onError that fails loses neither error', async () => {
    const onError = (_, request) => Promise.reject(new Error(`no sink for ${request.url}`))
    const { t, lines } = await siteWithLogger(host, { onError })
    t.route(['broken'], (_, c) => c.send('ok'))
    await t.fetch()
    await until(() =>
      expect(lines).toMatchObject([{ err: { code: 'SW_DISPOSE_FAILED' } }, { msg: 'no sink for /' }]),
    )
  })

  test('without a logger or onError, a failure goes to the console', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const t = await site(host, { services, options: { onError: undefined } })
    t.route(['broken'], (_, c) => c.send('ok'))
    await t.fetch()
    expect(logged.mock.calls).toMatchObject([[{ code: 'SW_DISPOSE_FAILED' }]])
  })

  test('open, commit and release are published on diagnostics channels', async () => {
    const messages = []
    const listen = (message, name) => messages.push({ name: name.split(':').at(-1), ...message })
    for (const name of ['open', 'commit', 'release']) {
      subscribe(`scopewire:scope:${name}`, listen)
      onTestFinished(() => unsubscribe(`scopewire:scope:${name}`, listen))
    }
    const t = await site(host)
    const scopes = []
    t.route(['tx'], (_, c) => c.send('ok', Number(scopes.push(c.scope) && c.request.query.status)))
    await t.fetch('/?status=200')
    await t.fetch('/?status=400')
    t.ledger.refuseCommit()
    await t.fetch('/?status=200')
    const summary = ({ name, scope, outcome, error }) =>
      `${scopes.indexOf(scope)} ${name} ${outcome ?? error?.message ?? ''}`.trim()
    expect(messages.map(summary)).toEqual([
      ...['0 open', '0 commit', '0 release success'],
      ...['1 open', '1 release failure'],
      ...['2 open', '2 commit commit refused', '2 release failure'],
    ])
  })
})
