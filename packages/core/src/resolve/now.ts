import { reach } from '../graph/reach.js'
import { cachedBuild } from '../scope/cache.js'
import { type Build, ownerOf, type Resolved } from '../scope/scope.js'
import { failureAhead } from './ahead-results.js'
import { pendingError } from './faults.js'
import { noteFailedRead } from './outages.js'
import { stopWaitingAhead } from './wait.js'

/** The value, for a reader that cannot wait. Throws if the build cannot be finished at once. */
export function valueNow(result: Resolved, reader: Build | undefined, readIn = reader?.scope): unknown {
  if (result.done) return result.value
  const { scope } = result
  const needed = [...reach(scope.root.graph, result.node, ({ timing }) => timing === 'before')]
  for (const node of needed.toReversed()) stopWaitingAhead(cachedBuild(ownerOf(scope, node), node))
  stopWaitingAhead(result)
  if (result.state === 'done') return result.value
  for (const node of needed) noteFailedRead(readIn ?? scope, node)
  if (result.state === 'gone') throw result.value
  // If what the build waits for has failed before, that failure says more than "not ready".
  for (const node of needed) {
    const failure = failureAhead(scope, node)
    if (failure) throw failure.error
  }
  throw pendingError(result, reader)
}
