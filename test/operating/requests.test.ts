import { closingSignal, input, lazy, scoped } from 'scopewire'
import { describe, expect, test } from 'vitest'
import { hosts } from '../conformance/support/hosts.js'
import { latch } from '../conformance/support/services.js'
import { site, until } from '../conformance/support/site.js'

describe.each(hosts)('$name', (host) => {
  test("inspect names a request's route and what it holds, and nothing that the client sent", async () => {
    const t = await site(host)
    const [begun, finish] = [latch(), latch()]
    const handler = async (_, c) => {
      begun.open()
      await finish
      c.send('ok')
    }
    t.route(['tx'], handler, '/orders/:id')
    const commit = t.ledger.pauseCommit()
    const client = await t.open('/orders/secret?token=secret', { headers: { authorization: 'secret' } })
    await begun
    const held = { route: 'GET /orders/:id', services: ['tx', 'conn'] }
    expect(t.root.inspect()).toMatchObject([
      { ...held, state: 'open', waitingFor: expect.stringContaining('handler') },
    ])
    expect(JSON.stringify(t.root.inspect())).not.toContain('secret')
    finish.open()
    await commit.begun
    expect(t.root.inspect()).toMatchObject([
      { ...held, state: 'committing', waitingFor: "the commit hook of 'tx'" },
    ])
    commit.succeed()
    expect((await client.response).status).toBe(200)
  })

  test('SW_ABANDONED says the same of its request', async () => {
    const t = await site(host, { options: { abandonAfterMs: 5 } })
    const finish = latch()
    t.route(['tx'], (_, c) => c.scope.hold(finish) && c.send('ok'), '/orders/:id')
    await t.open('/orders/1')
    const reports = []
    await until(() => expect(reports.push(...t.takeReports())).toBe(1))
    expect(reports[0].message).toMatch(
      /GET \/orders\/:id.*\d+ ms old and committed, waits for a hold.*'tx', 'conn'/,
    )
    finish.open()
  })

  test('an event stream that listens to closingSignal ends whole, long before the deadline', async () => {
    const t = await site(host, {
      services: () => ({ closing: closingSignal() }),
      options: { closeTimeoutMs: 600_000 },
    })
    t.route(['closing'], ({ closing }, c) => {
      const res = c.take()
      res.write('data: hello\n\n')
      closing.addEventListener('abort', () => res.end('data: bye\n\n'))
    })
    const client = await t.open()
    await client.firstChunk
    await t.close()
    expect(await client.response).toMatchObject({ complete: true, body: 'data: hello\n\ndata: bye\n\n' })
  })

  test.each([
    ['a supplier', (request) => request.user],
    ['an async supplier', async (request) => request.user],
  ])('an optional input that %s gave as undefined is asked for again', async (_, user) => {
    const holding = ({ user }) => ({ user })
    const services = () => ({
      user: input({ optional: true }),
      early: scoped(holding),
      late: lazy(scoped(holding)),
    })
    const t = await site(host, { services, options: { inputs: { user } } })
    t.hook(['early'], (_, c) => Object.assign(c.request, { user: c.request.query.user }))
    t.route(['early', 'late'], ({ early, late }, c) => c.send(`${early.user} ${late.user}`))
    expect((await t.fetch('/?user=ann')).body).toBe('undefined ann')
    expect((await t.fetch('/')).body).toBe('undefined undefined')
  })
})
