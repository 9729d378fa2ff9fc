import type { Attributes, Counter, Histogram, Meter, ObservableResult } from '@opentelemetry/api'
import type { Outcome } from 'scopewire'
import type { Step } from './core.js'

// The SDK's default buckets suit milliseconds.
const SECONDS = [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10]

export class Metrics {
  readonly stop: () => void
  readonly #released: Counter
  readonly #durations: Partial<Record<Step['name'], Histogram>>

  constructor(meter: Meter, countOpen: () => number) {
    const open = meter.createObservableUpDownCounter('scopewire.scopes.open', {
      description: 'Scopes that are open now',
      unit: '{scope}',
    })
    const observe = (result: ObservableResult) => result.observe(countOpen())
    open.addCallback(observe)
    this.stop = () => open.removeCallback(observe)

    this.#released = meter.createCounter('scopewire.scopes.released', {
      description: 'Scopes that have been released, by outcome',
      unit: '{scope}',
    })
    const duration = (name: string, description: string) =>
      meter.createHistogram(name, { description, unit: 's', advice: { explicitBucketBoundaries: SECONDS } })
    this.#durations = {
      commit: duration('scopewire.commit.duration', "Time in a service's commit hook"),
      release: duration('scopewire.release.duration', "Time in a service's disposer"),
    }
  }

  released(outcome: Outcome): void {
    this.#released.add(1, { 'scopewire.outcome': outcome })
  }

  /** Gives the function to call when the step ends. */
  timer({ name }: Step): (attributes: Attributes) => void {
    const start = performance.now()
    return (attributes) => this.#durations[name]?.record((performance.now() - start) / 1000, attributes)
  }
}
