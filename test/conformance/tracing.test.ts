import { createRequire } from 'node:module'
import fastifyOtel from '@fastify/otel'
import { ExpressInstrumentation } from '@opentelemetry/instrumentation-express'
import { describe, expect, onTestFinished, test } from 'vitest'
import { json } from './support/client.js'
import { expresses, fastify, kinds } from './support/hosts.js'
import { latch } from './support/services.js'
import { site } from './support/site.js'

/** Has OpenTelemetry wrap the host's layers, hooks and handlers. */
function traced(host, before = () => {}) {
  if (!host.express) {
    const { FastifyOtelInstrumentation } = fastifyOtel
    return site(host, { before: (app) => app.register(new FastifyOtelInstrumentation().plugin()) })
  }
  const [definition] = new ExpressInstrumentation({ enabled: false }).getModuleDefinitions()
  const exports = createRequire(import.meta.url)(host.name === 'Express 4' ? 'express4' : 'express')
  definition.patch(exports)
  onTestFinished(() => definition.unpatch(exports))
  return site(host, { before })
}

describe.each([fastify, ...expresses])('$name under OpenTelemetry', (host) => {
  test.each(kinds)('layers (%s) are watched, and a recovered error vetoes nothing', async (kind) => {
    const t = await traced(host)
    const goOn = latch()
    t.ledger.arrival.open()
    t.layer('injected', ['slow'], (_, c) => void setImmediate(c.next))
    await t.forgivenLayer(kind, ['tx'], async () => JSON.parse('{'))
    t.handler(kind, ['tx'], ({ tx }, c) => c.send('placed', 201) ?? goOn.then(() => void tx.use()))
    expect([(await (await t.open()).response).status, t.ledger.commits]).toEqual([201, 1])
    await t.stillOpen()
    goOn.open()
  })

  test.each(kinds)('the error of a layer (%s) vetoes the commit', async (kind) => {
    const t = await traced(host)
    t.layer(kind, ['tx'], async () => JSON.parse('{'))
    t.handler(kind, [], () => {})
    t.errorHandler(kind, [], (_, c) => c.redirect('/sorry'))
    expect([(await t.fetch()).status, t.ledger.commits]).toEqual([302, 0])
  })

  test.each(kinds)("a layer's (%s) failed commit reaches the error handler", async (kind) => {
    const t = await traced(host)
    t.ledger.refuseCommit()
    t.layer(kind, ['tx'], (_, c) => c.send('placed'))
    t.handler(kind, [], () => {})
    t.errorHandler(kind, [], (_, c, error) => c.send(error.message, 409))
    expect(await t.fetch()).toMatchObject({ status: 409, body: 'commit refused' })
  })
})

test.each(expresses)(
  '$name: an injected error handler gets an error from before the middleware',
  async (host) => {
    const t = await traced(host, (app) => app.use(host.express.json()))
    t.errorHandler('injected', ['conn'], ({ conn }, c) => c.send(conn.use(), 400))
    expect((t.app._router ?? t.app.router).stack.some(({ handle }) => handle.__wrapped)).toBe(true)
    expect(await t.fetch('/', json('{'))).toMatchObject({ status: 400, body: 'conn' })
  },
)
