import { compose } from 'scopewire'
import { registrations } from '../../graph/scopewire.js'

/** The real SDK records every span and metric, and exports none. */
async function trace(root) {
  const { MeterProvider, MetricReader } = await import('@opentelemetry/sdk-metrics')
  const { NodeTracerProvider } = await import('@opentelemetry/sdk-trace-node')
  const { instrument } = await import('scopewire/otel')
  new NodeTracerProvider().register()
  instrument(root, { meterProvider: new MeterProvider({ readers: [new MetricReader()] }) })
}

export default async ({ variant, traced }, check) => {
  const root = compose(registrations(variant))
  if (traced) await trace(root)
  await root.start()
  return { request: (user) => root.run({ user }, ({ checkout }) => check(checkout, user)) }
}
