import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { input, provider, singleton } from 'scopewire'
import { expect, test } from 'vitest'
import { fastifyIsBefore5, hosts, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { conclude, openSite, turns } from './support/site.js'

// As event-orders.test.ts, but the application is random too.
const EVENTS = ['0', '1', '2', 'answer', 'finish', 'commit', 'errorHandler', 'leave', 'timeout']
const TIMEOUT_MS = 25

const kind = fc.constantFrom(...kinds)
const style = fc.constantFrom('promise', 'callback')

const scenarios = fc.record({
  order: fc.shuffledSubarray(EVENTS, { minLength: EVENTS.length }),
  gaps: fc.array(fc.constantFrom(0, 1, 4), { minLength: EVENTS.length, maxLength: EVENTS.length }),
  layers: fc.array(
    fc.record({
      kind,
      style,
      needs: fc.constantFrom('conn', 'tx'),
      ending: fc.constantFrom('passes', 'passes', 'recovers', 'recovers', 'fails'),
    }),
    { maxLength: 3 },
  ),
  handler: fc.record({ kind, style, ending: fc.constantFrom('body', 'body', 'writes', 'commits', 'fails') }),
  errorHandler: fc.record({ kind, style, status: fc.constantFrom(500, 302) }),
  leaves: fc.constantFrom(false, false, true),
  timesOut: fc.constantFrom(false, true),
  refusesCommit: fc.constantFrom(false, false, true),
})

const services = () => ({
  user: input(),
  currentUser: provider('user'),
  who: singleton(({ currentUser }) => ({ now: currentUser })),
})

async function play(host, scenario) {
  const { order, gaps, layers, handler, errorHandler, leaves, refusesCommit } = scenario
  const timesOut = scenario.timesOut && (host.express || !fastifyIsBefore5(8))
  const options = { inputs: { user: () => 'ada' } }
  const t = await openSite(host, { services, options, timeoutMs: timesOut ? TIMEOUT_MS : undefined })
  const { ledger } = t
  const on = Object.fromEntries(EVENTS.map((event) => [event, latch()]))
  const entered = latch()
  const users = new Set()
  // A callback comes from outside the request, as a shared client's does.
  const callbacks = Object.fromEntries(EVENTS.map((event) => [event, []]))
  const when = (event, callback) =>
    callbacks[event] ? void callbacks[event].push(callback) : void setImmediate(callback)
  ledger.onCommit = async () => {
    await on.commit
    if (refusesCommit) throw new Error('commit refused')
  }

  t.layer('plain', [], (_, c) => entered.open() ?? c.next())
  for (const [i, { kind, style, needs, ending }] of layers.entries()) {
    const error = ending === 'passes' ? undefined : new Error('no')
    await t[ending === 'recovers' ? 'forgivenLayer' : 'layer'](kind, [needs, 'who'], (given, c) => {
      users.add(given.who.now())
      if (style === 'callback') return when(i, () => given[needs].use() && c.next(error))
      return on[i].then(() => given[needs].use() && error && Promise.reject(error))
    })
  }

  const answer = async (c) => {
    if (c.raw.headersSent) return
    if (handler.ending === 'fails') throw new Error('no')
    if (handler.ending === 'commits') await c.scope.commit()
    if (handler.ending !== 'writes' || c.raw.headersSent) return c.raw.headersSent || c.send('placed', 201)
    c.raw.writeHead(201).write('pla')
    await on.finish
    if (!c.raw.writableEnded) c.raw.end('ced')
  }
  t.handler(handler.kind, ['tx', 'who'], ({ tx, who }, c) => {
    users.add(who.now())
    const fail = (error) => (host.express ? c.next(error) : c.send(error, 500))
    if (handler.style === 'callback') {
      // Fastify is told of every ending, even a late one. It has no other way to know of a callback.
      const tell = () => host.express || !c.raw.writableEnded || c.reply()
      return when('answer', () => tx.use() && answer(c).then(tell, fail))
    }
    return on.answer.then(async () => {
      await answer(c)
      await on.finish
      tx.use()
      if (!host.express && !c.raw.headersSent) await c.response
    })
  })
  t.errorHandler(errorHandler.kind, ['conn', 'who'], ({ conn, who }, c) => {
    users.add(who.now())
    const apologize = () => void (c.raw.headersSent || c.send('sorry', errorHandler.status))
    if (errorHandler.style === 'callback') return void on.errorHandler.then(apologize)
    return on.errorHandler.then(apologize).then(() => void conn.use())
  })

  const client = await t.open('/')
  await entered
  for (const [i, event] of order.entries()) {
    if (event === 'leave' && leaves) client.req.destroy()
    if (event === 'timeout' && timesOut) await sleep(TIMEOUT_MS + 5)
    const waiting = callbacks[event]
    callbacks[event] = undefined
    for (const callback of waiting) callback()
    on[event].open()
    await turns(gaps[i])
  }
  const response = await conclude(t, client)

  const fails = refusesCommit || [handler, ...layers].some(({ ending }) => ending === 'fails')
  expect([...users].filter((user) => user !== 'ada')).toEqual([])
  expect(ledger.commits).toBeLessThanOrEqual(fails ? 0 : 1)
  expect(ledger.outcomes('tx').includes('success')).toBe(ledger.commits === 1)
  if (response.status === 201) expect(ledger.commits).toBe(1)
  if (leaves) return
  if (ledger.commits === 1) expect(response).toMatchObject({ status: 201, body: 'placed', complete: true })
  if (timesOut) return
  const expected = fails ? { status: errorHandler.status, body: 'sorry' } : { status: 201 }
  expect(response).toMatchObject({ ...expected, complete: true })
}

test.each(hosts)('$name keeps the rules in any stack of layers', { timeout: 600_000 }, async (host) => {
  const numRuns = Number(process.env.EVENT_ORDER_RUNS ?? 120)
  await fc.assert(
    fc.asyncProperty(scenarios, (scenario) => play(host, scenario)),
    { seed: Number(process.env.EVENT_ORDER_SEED ?? 5), numRuns, endOnFailure: true },
  )
})
