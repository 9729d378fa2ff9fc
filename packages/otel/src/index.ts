import { type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api'
import type { Root as AnyRoot, Outcome } from 'scopewire'
import { Container, channels, checkOptions, describe, invalid, Root, rules, type Step } from './core.js'
import { Metrics } from './metrics.js'
import { Spans } from './spans.js'

export interface InstrumentOptions {
  /** Default: the global one. */
  tracerProvider?: TracerProvider
  /** Default: the global one, which must be registered by now. */
  meterProvider?: MeterProvider
}

const undoings = new WeakMap<object, () => void>()

/**
 * Gives a root OpenTelemetry spans and metrics, and returns the function that undoes it. A second call for the
 * same root replaces the first. A root from `withChecks` or `override` is another root.
 *
 * @example
 * ```ts
 * import { compose } from 'scopewire'
 * import { instrument } from 'scopewire/otel'
 *
 * const root = compose({})
 * const undo = instrument(root)
 * ```
 */
export function instrument(root: Pick<AnyRoot, 'stats'>, options?: InstrumentOptions): () => void {
  const ours = Root.lifeOf(root)?.scope
  if (!ours) throw invalid(`instrument() needs a root from compose(), but got ${describe(root)}.`)
  checkOptions('instrument()', options, { tracerProvider: rules.object, meterProvider: rules.object })
  undoings.get(root)?.()

  const spans = new Spans((options?.tracerProvider ?? trace).getTracer('scopewire'))
  const meter = (options?.meterProvider ?? metrics).getMeter('scopewire')
  const figures = new Metrics(meter, () => ours.openScopes)

  const onOpen = (message: unknown) => {
    const scope = Container.scopeOf((message as { scope: object }).scope)
    if (scope?.root === ours) spans.noteCaller(scope)
  }
  const onStep = (message: unknown) => {
    const step = message as Step
    if (step.build.scope.root !== ours) return
    spans.noteCaller(step.build.scope)
    if (step.name === 'create') return
    step.run = spans.around.bind(spans, step, step.run, figures.timer(step))
  }
  const onRelease = (message: unknown) => {
    const { scope, outcome } = message as { scope: object; outcome: Outcome }
    if (Container.scopeOf(scope)?.root === ours) figures.released(outcome)
  }

  const listeners = [
    [channels.open, onOpen],
    [channels.step, onStep],
    [channels.release, onRelease],
  ] as const
  for (const [channel, listener] of listeners) channel.subscribe(listener)
  const undo = () => {
    for (const [channel, listener] of listeners) channel.unsubscribe(listener)
    figures.stop()
  }
  undoings.set(root, undo)
  return undo
}
