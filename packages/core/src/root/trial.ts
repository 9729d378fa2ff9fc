import { isAdopted, resolveAdopted } from '../awilix/adopted.js'
import { type Fault, messageOf, quote, type Report } from '../errors.js'
import type { Node } from '../graph/node.js'
import { verify } from '../graph/verify.js'
import { resolve } from '../resolve/resolve.js'
import { announce, open } from '../scope/open.js'
import { releaseWhenIdle, takeFailure } from '../scope/release.js'
import type { Inputs } from '../scope/scope.js'
import type { RootLife } from './life.js'
import { isBuiltAtStart } from './start.js'
import { hasShownAllDependencies } from './trial-search.js'

const WIRING_CODES = new Set<unknown>(['SW_MISSING', 'SW_CYCLE', 'SW_CAPTIVE', 'SW_PENDING', 'SW_TOO_DEEP'])

/** Verifies, then builds everything that takes no arguments in one scope, which never commits. */
export async function trial(life: RootLife, inputs: Inputs | undefined): Promise<Report> {
  const { scope: root, checks, family } = life
  const { graph } = root
  // A warning that `strict` or `raise` has made an error does not stop the trial. Only a real error does.
  const canWork = verify(graph, { ...checks, strict: false, raise: [] }).errors.length === 0
  if (!canWork) return verify(graph, checks, family)

  const scope = open(root, inputs)
  announce(scope)
  const errors = new Map<string, Fault>()
  const values = new Map<Node, unknown>()
  // The services that no longer count as unverified.
  const settled = new Set<Node>()
  const attempt = async (node: Node) => {
    try {
      const result = root.within(scope, () =>
        (isAdopted(scope, node) ? resolveAdopted : resolve)(scope, node, undefined, true),
      )
      if (!result.done) await result.promise
      values.set(node, result.value)
    } catch (error) {
      const code = (error as { code?: Fault['code'] } | undefined)?.code
      const message = messageOf(error)
      const needsRequest = checks.perRequest?.some((name) =>
        message.startsWith(`Could not resolve '${name}'`),
      )
      if (code === 'SW_INPUT_UNDEFINED' || needsRequest) return
      // The error is reported, so a warning that the service is unverified would add nothing.
      settled.add(node)
      if (!errors.has(message)) errors.set(message, failure(node, error, code))
    }
  }
  // Async singletons first, as `start` would, so that what reads them synchronously finds them ready.
  const nodes = graph.nodes().filter(({ recipe }) => !recipe.takesArgs && recipe.kind !== 'input')
  for (const node of [...nodes.filter(isBuiltAtStart), ...nodes.filter((node) => !isBuiltAtStart(node))])
    await attempt(node)
  const services = new Set(values.values())
  for (const [node, value] of values)
    if (node.doubt && hasShownAllDependencies(graph, node, value, services)) settled.add(node)
  await releaseWhenIdle(scope)
  const disposal = takeFailure(scope)
  if (disposal) errors.set('', { code: 'SW_DISPOSE_FAILED', path: [], message: disposal.message })

  const report = verify(graph, checks, family, settled)
  // A captive dependency that failed its trial is among `errors` already, and `verify` would report it again.
  const refused = new Set(
    [...errors.values()].flatMap(({ code, path }) => (code === 'SW_CAPTIVE' ? path : [])),
  )
  const isNew = ({ code, path }: Fault) => code !== 'SW_CAPTIVE' || !refused.has(path[0] ?? '')
  return {
    errors: [...errors.values(), ...report.errors.filter(isNew)],
    warnings: report.warnings.filter(isNew),
  }
}

function failure(node: Node, error: unknown, code: Fault['code'] | undefined): Fault {
  return {
    code: code && WIRING_CODES.has(code) ? code : 'SW_TRIAL_FAILED',
    path: [String(node.name)],
    message: `${quote(node.label)} failed its trial: ${messageOf(error).replace(/\s*\n\s*/g, ' ')}`,
  }
}
