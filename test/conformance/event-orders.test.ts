import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hosts } from './support/hosts.js'
import { latch } from './support/services.js'
import { conclude, openSite, turns } from './support/site.js'

// Each wait of one request is a latch, and a scenario opens them in any order.
const EVENTS = ['hook', 'dependency', 'answer', 'commit', 'source', 'finish', 'hold', 'errorHandler', 'leave']

const scenarios = fc.record({
  order: fc.shuffledSubarray(EVENTS, { minLength: EVENTS.length }),
  gaps: fc.array(fc.constantFrom(0, 1, 4), { minLength: EVENTS.length, maxLength: EVENTS.length }),
  leaves: fc.boolean(),
  acquires: fc.constantFrom('hook', 'handler'),
  answer: fc.constantFrom('body', 'stream', 'writes', 'refusal', 'throw'),
  refusesCommit: fc.boolean(),
  compresses: fc.boolean(),
})

async function play(host, { order, gaps, leaves, acquires, answer, refusesCommit, compresses }) {
  const t = await openSite(host)
  const { ledger } = t
  const on = Object.fromEntries(EVENTS.map((event) => [event, latch()]))
  const entered = latch()
  let client
  let hadHeadAtCommit = false
  ledger.arrival = on.dependency
  ledger.onCommit = async () => {
    await on.commit
    hadHeadAtCommit = client.hasHead
    if (refusesCommit) throw new Error('commit refused')
  }
  const answers = {
    body: (c) => c.send('placed'),
    refusal: (c) => c.send('no', 409),
    throw: () => JSON.parse('{'),
    stream: (c) => {
      const source = new Readable({ read() {} })
      source.push('pla')
      void on.source.then(() => [source.push('ced'), source.push(null)])
      c.stream(source)
      return c.response.then ? c.response : undefined
    },
    writes: async (c) => {
      c.raw.write('pla')
      await on.source
      c.raw.end('ced')
    },
  }

  if (compresses) await t.compress()
  t.hook(['conn', ...(acquires === 'hook' ? ['tx'] : [])], async ({ conn }, c) => {
    c.scope.hold(on.hold.then(conn.use))
    await (entered.open() ?? on.hook)
    conn.use()
  })
  t.route(['slow', 'tx'], async ({ slow, tx }, c) => {
    await on.answer
    await answers[answer](c)
    await on.finish
    slow.use()
    tx.use()
  })
  t.onError((_, c) => void on.errorHandler.then(() => c.raw.headersSent || c.send('sorry', 500)))

  client = await t.open('/', { headers: { 'accept-encoding': 'gzip' } })
  await entered
  for (const [i, event] of order.entries()) {
    if (event === 'leave' && leaves) client.req.destroy()
    on[event].open()
    await turns(gaps[i])
  }
  const response = await conclude(t, client)

  const mayCommit = !refusesCommit && answer !== 'refusal' && answer !== 'throw'
  expect(hadHeadAtCommit).toBe(false)
  expect(ledger.commits).toBeLessThanOrEqual(mayCommit ? 1 : 0)
  expect(ledger.outcomes('tx').includes('success')).toBe(ledger.commits === 1)
  if (response.status < 400) expect(ledger.commits).toBe(1)
  if (leaves) return
  const error = answer === 'refusal' ? { status: 409, body: 'no' } : { status: 500, body: 'sorry' }
  expect(response).toMatchObject({ complete: true, ...(mayCommit ? { status: 200, body: 'placed' } : error) })
}

test.each(hosts)('$name keeps the rules in any order of events', { timeout: 120_000 }, async (host) => {
  const numRuns = Number(process.env.EVENT_ORDER_RUNS ?? 100)
  await fc.assert(
    fc.asyncProperty(scenarios, (scenario) => play(host, scenario)),
    { seed: 3, numRuns, endOnFailure: true },
  )
})
