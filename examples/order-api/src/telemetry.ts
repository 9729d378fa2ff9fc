import { HttpInstrumentation } from '@opentelemetry/instrumentation-http'
import { NodeSDK } from '@opentelemetry/sdk-node'
import { instrument } from 'scopewire/otel'
import type { AppRoot } from './composition-root.js'

/** The SDK reads the `OTEL_` variables itself. Gives a function that sends what is left. */
export function startTelemetry(root: AppRoot): () => Promise<void> {
  const { env } = process
  // A signal without an endpoint would go to localhost.
  for (const signal of ['TRACES', 'METRICS', 'LOGS']) {
    const endpoint = env.OTEL_EXPORTER_OTLP_ENDPOINT || env[`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`]
    if (!endpoint) env[`OTEL_${signal}_EXPORTER`] ??= 'none'
  }
  env.OTEL_SERVICE_NAME ??= 'order-api'
  // A collector that is down must not hold up the shutdown for the default 10 s.
  env.OTEL_EXPORTER_OTLP_TIMEOUT ??= '2000'

  const sdk = new NodeSDK({ instrumentations: [new HttpInstrumentation()] })
  sdk.start()
  instrument(root)
  return () => sdk.shutdown()
}
