import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { client, orderOf } from './support/client.js'
import { DATABASES, emptyDatabase, FRAMEWORKS } from './support/databases.js'
import { startProcess } from './support/processes.js'

const timeout = 90_000
const start = async (env) =>
  startProcess({ ...(await emptyDatabase(DATABASES.at(-1))), DEMO: 'true', ...env })

/** Stands in for a collector, and keeps what OTLP over HTTP sends it as JSON. */
async function collect(status = 200) {
  const [spans, metrics] = [[], []]
  const server = createServer(async (request, response) => {
    const { resourceSpans = [], resourceMetrics = [] } = await json(request)
    spans.push(...resourceSpans.flatMap((r) => r.scopeSpans).flatMap((scope) => scope.spans))
    metrics.push(...resourceMetrics.flatMap((r) => r.scopeMetrics).flatMap((scope) => scope.metrics))
    response.writeHead(status).end('{}')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const OTEL_EXPORTER_OTLP_ENDPOINT = `http://127.0.0.1:${server.address().port}`
  return { spans, metrics, env: { OTEL_EXPORTER_OTLP_ENDPOINT, OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json' } }
}

test.each(FRAMEWORKS)(
  "%s sends an order's commit in its caller's trace before it exits",
  { timeout },
  async (FRAMEWORK) => {
    const { spans, metrics, env } = await collect()
    const service = await start({ FRAMEWORK, ...env })
    const trace = 'a1'.repeat(16)
    const traceparent = `00-${trace}-${'b2'.repeat(8)}-01`
    expect(
      (await client(service.url, 'demo-1').post('/orders', orderOf('COFFEE'), { traceparent })).status,
    ).toBe(201)
    expect(await service.kill('SIGTERM')).toMatchObject({ code: 0, stderr: '' })

    const names = spans.filter(({ traceId }) => traceId === trace).map(({ name }) => name)
    expect(names).toEqual(expect.arrayContaining(['POST', expect.stringMatching(/^commit tx/)]))
    expect(metrics.map(({ name }) => name)).toContainEqual(expect.stringMatching(/^scopewire\./))
  },
)

test('a collector that fails is logged, and does not fail the shutdown', { timeout }, async () => {
  const service = await start((await collect(503)).env)
  expect((await client(service.url).get('/health')).status).toBe(200)
  expect(await service.kill('SIGTERM')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('telemetry was not sent'),
  })
})

test('without an endpoint, nothing of OpenTelemetry is loaded', { timeout }, async () => {
  const service = await start({ NODE_DEBUG: 'module' })
  const { stderr } = await service.kill('SIGTERM')
  expect([stderr.includes('pg-boss'), stderr.includes('@opentelemetry')]).toEqual([true, false])
})
