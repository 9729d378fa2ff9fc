// Serves four requests on one connection under OpenTelemetry's instrumentations, and prints the spans.
// A process of its own, because they must patch each library before it is first required.
const {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} = require('@opentelemetry/sdk-trace-node')

const [framework, withHttp] = process.argv.slice(2)
const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
const fastifyOtel = new (require('@fastify/otel').FastifyOtelInstrumentation)()
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http')
require('@opentelemetry/instrumentation').registerInstrumentations({
  instrumentations: [
    withHttp ? new HttpInstrumentation({ disableOutgoingRequestInstrumentation: true }) : [],
    new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)(),
    new (require('@opentelemetry/instrumentation-pg').PgInstrumentation)(),
    fastifyOtel,
  ],
})

const { once } = require('node:events')
const { Agent, get } = require('node:http')
const { compose, scoped, singleton } = require('scopewire')

const connectionString = process.env.TEST_DATABASE_URL
const refused = () => Promise.reject(new Error('refused'))
const root = compose({
  db: singleton(() => new (require('pg').Pool)({ connectionString, max: 1 }), { dispose: (db) => db.end() }),
  tx: connectionString
    ? require('scopewire/pg').transaction('db')
    : scoped(
        () => ({
          async query(text) {
            this.text = text
          },
        }),
        {
          commit: async (tx) => tx.text.includes('DEFERRED') && refused(),
          dispose() {},
        },
      ),
})
require('scopewire/otel').instrument(root)

const FAILS_AT_COMMIT =
  'CREATE TEMP TABLE t (id int UNIQUE DEFERRABLE INITIALLY DEFERRED); INSERT INTO t VALUES (1), (1)'
const work = (tx, request) => tx.query(request.params.fate === 'bad' ? FAILS_AT_COMMIT : 'SELECT 1')

const servers = {
  async fastify() {
    const scopewire = require('scopewire/fastify')
    const app = require('fastify')()
    await app.register(fastifyOtel.plugin())
    await app.register(scopewire.default, { root })
    app.get(
      '/:fate',
      scopewire.injector(root).inject(({ tx }, request) => work(tx, request).then(() => 'ok')),
    )
    await app.listen({ host: '127.0.0.1', port: 0 })
    return app.server
  },
  async express() {
    const { injector, scopePerRequest } = require('scopewire/express')
    const app = require('express')()
    app.use(scopePerRequest(root))
    app.get(
      '/:fate',
      injector(root).inject(({ tx }, req, res) => work(tx, req).then(() => res.send('ok'))),
    )
    app.use((_error, _req, res, _next) => res.status(500).end())
    const server = app.listen(0, '127.0.0.1')
    await once(server, 'listening')
    return server
  },
}

async function main() {
  const server = await servers[framework]()
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  const statuses = []
  for (const path of ['/good', '/bad', '/good', '/bad']) {
    const [response] = await once(
      get({ host: '127.0.0.1', port: server.address().port, path, agent }),
      'response',
    )
    await once(response.resume(), 'end')
    statuses.push(response.statusCode)
  }
  agent.destroy()
  await root.idle()
  await new Promise((resolve) => server.close(resolve))
  const spans = exporter.getFinishedSpans().map((span) => ({
    name: span.name,
    library: span.instrumentationScope.name,
    trace: span.spanContext().traceId,
    id: span.spanContext().spanId,
    parent: span.parentSpanContext?.spanId,
    failed: span.status.code === 2,
  }))
  await root.close()
  console.log(JSON.stringify({ statuses, spans }))
}

main()
