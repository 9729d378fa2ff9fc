import { performance } from 'node:perf_hooks'
import { quote } from '../errors.js'
import type { RootScope, Scope } from '../scope/scope.js'
import type { OpenScope } from '../types/open-scope.js'

/** The oldest open scopes, as data that holds no URL, header or service. */
export function inspect(root: RootScope, limit: number): OpenScope[] {
  const scopes: OpenScope[] = []
  for (const scope of root.scopes()) {
    if (scopes.length >= Math.floor(limit)) break
    scopes.push(describeScope(scope))
  }
  return scopes
}

/** What `inspect` says of a scope, as a sentence for a warning. */
export function summaryOf(scope: Scope): string {
  const { requestId, label, ageMs, state, waitingFor, services } = describeScope(scope)
  const name = requestId ?? label
  const held = services.length > 0 ? services.map(quote).join(', ') : 'nothing'
  const who = name === undefined ? 'Its scope' : `Its scope (${quote(name)})`
  return `${who} is ${ageMs} ms old and ${state}, waits for ${waitingFor}, and must still release ${held}.`
}

/** Whether the scope, or one nested in it, has a service to commit or dispose, or is still building one. */
export function hasAnythingToRelease({ kept, running, children }: Scope): boolean {
  return Boolean(kept?.length || running?.length) || [...(children ?? [])].some(hasAnythingToRelease)
}

function describeScope(scope: Scope): OpenScope {
  // Owned work and nested scopes are shown under the request or job that opened them.
  const { outermost } = scope
  const { route, requestId } = outermost.nearestHost?.describe() ?? {}
  const { label } = outermost
  const builds = [...(scope.kept ?? []), ...(scope.runningHookOf ? [scope.runningHookOf] : [])]
  return {
    ...(route === undefined ? {} : { route }),
    ...(requestId === undefined ? {} : { requestId }),
    ...(label === undefined ? {} : { label }),
    ageMs: Math.floor(performance.now() - scope.openedAt),
    state: stateOf(scope),
    waitingFor: waitOf(scope),
    services: [
      ...new Set(builds.filter(({ pendingHooks }) => pendingHooks?.dispose).map(({ node }) => node.label)),
    ].reverse(),
  }
}

function stateOf({ phase, committed, runningHookOf }: Scope): OpenScope['state'] {
  if (phase !== 'open') return 'releasing'
  if (committed) return 'committed'
  return runningHookOf ? 'committing' : 'open'
}

/** What keeps the scope open, in words that follow "waits for". */
function waitOf({
  runningHookOf,
  phase,
  running,
  host,
  owner,
  holds,
  committed,
  afterCommit,
}: Scope): string {
  if (runningHookOf)
    return `the ${phase === 'open' ? 'commit hook' : 'disposer'} of ${quote(runningHookOf.node.label)}`
  if (phase !== 'open') return 'a nested scope'
  if (running?.[0]) return `the construction of ${quote(running[0].node.label)}`
  const request = host?.describe().waitingFor
  if (request) return request
  if (committed && afterCommit) return 'an afterCommit callback'
  if (holds > 0) return 'a hold'
  if (owner) return 'the scope that it is nested in'
  return host ? 'the response' : 'its work'
}
