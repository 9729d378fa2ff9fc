import { setImmediate as turn } from 'node:timers/promises'
import { context, ROOT_CONTEXT, SpanStatusCode } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { compose, scoped } from 'scopewire'
import { instrument } from 'scopewire/otel'
import { beforeEach, expect, onTestFinished, test } from 'vitest'

const exporter = new InMemorySpanExporter()
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
provider.register()
const tracer = provider.getTracer('test')
beforeEach(() => exporter.reset())

const inSpan = (name, work) =>
  tracer.startActiveSpan(name, (span) => (async () => work())().finally(() => span.end()))
const query = (text) => inSpan(text, () => turn({}))

/** Each span as 'parent > name'. */
function tree() {
  const spans = exporter.getFinishedSpans()
  const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id)?.name ?? '-'
  return spans.map((span) => `${nameOf(span.parentSpanContext?.spanId)} > ${span.name}`)
}

function instrumented(module, options) {
  const root = compose(module)
  onTestFinished(instrument(root, options))
  return root
}

const tx = (options) =>
  scoped(() => query('BEGIN'), { commit: () => query('COMMIT'), dispose: () => query('RESET'), ...options })

test("puts construction, commit and release in the caller's trace, with their queries under them", async () => {
  const make = () => ({})
  const root = instrumented({ tx: tx(), plain: scoped(({ tx }) => make(tx)) })
  await inSpan('job', () => root.run({}, ({ plain }) => plain))
  expect(tree()).toEqual([
    'build tx > BEGIN',
    'job > build tx',
    'commit tx > COMMIT',
    'job > commit tx',
    'release tx > RESET',
    'job > release tx',
    '- > job',
  ])
  expect(exporter.getFinishedSpans()[5].attributes).toEqual({
    'scopewire.service': 'tx',
    'scopewire.outcome': 'success',
  })
})

test.each([
  ['build', { init: () => Promise.reject(new RangeError('refused')) }],
  ['commit', { commit: () => Promise.reject(new RangeError('refused')) }],
  ['release', { dispose: () => new Array(-1) }],
])('records the error of a failed %s, and passes it on', async (step, options) => {
  const root = instrumented({ tx: tx(options) })
  await expect(root.run({}, ({ tx }) => tx)).rejects.toThrow(/refused|array length/)
  const failed = exporter.getFinishedSpans().filter(({ status }) => status.code === SpanStatusCode.ERROR)
  expect(failed).toMatchObject([
    { name: `${step} tx`, attributes: { 'error.type': 'RangeError' }, events: [{ name: 'exception' }] },
  ])
})

test("releases in the trace that used the scope, even from another's context or from none", async () => {
  const root = instrumented({ conn: scoped(() => ({}), { dispose() {} }) })
  const [first, second] = [root.createScope(), root.createScope()]
  await inSpan('first', () => first.resolve('conn'))
  await inSpan('second', () => second.resolve('conn'))
  await inSpan('other', () => first.dispose())
  await context.with(ROOT_CONTEXT, () => second.dispose())
  expect(tree().filter((line) => line.endsWith('conn'))).toEqual([
    'first > release conn',
    'second > release conn',
  ])
})

test("runs a commit hook's query builder once", async () => {
  let runs = 0
  // biome-ignore lint/suspicious/noThenProperty: stands for a query builder
  const builder = { then: (resolve) => resolve(++runs) }
  await instrumented({ tx: tx({ commit: () => builder }) }).run({}, ({ tx }) => tx)
  expect(runs).toBe(1)
})

test('traces only its own root, once, and until it is undone', async () => {
  const root = compose({ conn: scoped(async () => ({})) })
  const use = (which) => which.run({}, ({ conn }) => conn)
  instrument(root)
  const undo = instrument(root)
  await use(root.override({}))
  await use(root)
  undo()
  await use(root)
  expect(tree()).toEqual(['- > build conn'])
})

test('counts open scopes and outcomes, and times commits and releases', async () => {
  const reader = new (class extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  })()
  const root = instrumented({ tx: tx() }, { meterProvider: new MeterProvider({ readers: [reader] }) })
  await root.run({}, ({ tx }) => tx)
  await root.run({}, ({ tx }, scope) => scope.fail() ?? tx)
  root.createScope()
  const { metrics } = (await reader.collect()).resourceMetrics.scopeMetrics[0]
  const points = metrics.map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints])
  const timed = (count) => [{ attributes: { 'scopewire.service': 'tx' }, value: { count } }]
  expect(Object.fromEntries(points)).toMatchObject({
    'scopewire.scopes.open': [{ value: 1 }],
    'scopewire.scopes.released': [
      { attributes: { 'scopewire.outcome': 'success' }, value: 1 },
      { attributes: { 'scopewire.outcome': 'failure' }, value: 1 },
    ],
    'scopewire.commit.duration': timed(1),
    'scopewire.release.duration': timed(2),
  })
})

test('names a wrong argument', () => {
  expect(() => instrument({})).toThrow('instrument() needs a root from compose()')
  expect(() => instrument(compose({}), { tracer })).toThrow("no option 'tracer'")
})
