import { type Channel, channel } from 'node:diagnostics_channel'
import type { Build, Scope } from './scope.js'

export const channels = {
  /** `{ scope }` */
  open: channel('scopewire:scope:open'),
  /** `{ scope, error? }`, once the commit hooks have run or one has failed. */
  commit: channel('scopewire:scope:commit'),
  /** `{ scope, outcome, errors }`, once every disposer has run. */
  release: channel('scopewire:scope:release'),
  /** A `Step`, before a construction, a commit hook or a disposer. For `scopewire/otel` only. */
  step: channel('scopewire:internal:step'),
}

export interface Step {
  /** `'create'`: a construction that is not expected to wait, of a service that has hooks. */
  readonly name: 'create' | 'build' | 'commit' | 'release'
  readonly build: Build
  /** A subscriber may replace this with a function that calls it, to run the step inside a span. */
  run: () => unknown
}

export function publish(channel: Channel, scope: Scope, details?: object): void {
  channel.publish({ scope: scope.root.bridge.containerOf(scope), ...details })
}

export function traced<Args extends unknown[], Result>(
  name: Step['name'],
  build: Build,
  work: (...args: Args) => Result,
  ...args: Args
): Result {
  if (!channels.step.hasSubscribers) return work(...args)
  const step: Step = { name, build, run: Function.prototype.apply.bind(work, undefined, args) }
  channels.step.publish(step)
  return step.run() as Result
}
