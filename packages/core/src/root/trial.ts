import { isAdopted, resolveAdopted } from '../awilix/adopted.js'
import { type Fault, messageOf, quote, type Report } from '../errors.js'
import { applyChecks } from '../graph/checks.js'
import type { Node } from '../graph/node.js'
import { verify } from '../graph/verify.js'
import { resolve } from '../resolve/resolve.js'
import { announce, open } from '../scope/open.js'
import { releaseWhenIdle, takeFailure } from '../scope/release.js'
import type { Inputs } from '../scope/scope.js'
import type { RootLife } from './life.js'
import { isEarly } from './start.js'

const WIRING_CODES = new Set<unknown>(['SW_MISSING', 'SW_CYCLE', 'SW_CAPTIVE', 'SW_PENDING', 'SW_TOO_DEEP'])

/** Verifies, then builds everything that takes no arguments in one scope, which never commits. */
export async function trial(life: RootLife, inputs: Inputs | undefined): Promise<Report> {
  const { scope: root, checks } = life
  const report = verify(root.graph, { ...checks, raise: [] })
  if (report.errors.length > 0) return applyChecks(report, checks)

  const scope = open(root, inputs)
  announce(scope)
  const errors = new Map<string, Fault>()
  const untried = new Set<string>()
  const attempt = async (node: Node) => {
    try {
      const result = root.within(scope, () =>
        (isAdopted(scope, node) ? resolveAdopted : resolve)(scope, node, undefined, true),
      )
      if (!result.done) await result.promise
    } catch (error) {
      const code = (error as { code?: Fault['code'] } | undefined)?.code
      if (code === 'SW_INPUT_UNDEFINED') untried.add(String(node.name))
      else if (!errors.has(messageOf(error))) errors.set(messageOf(error), failure(node, error, code))
    }
  }
  // Async singletons first, as `start` would, so that what reads them synchronously finds them ready.
  const nodes = root.graph.nodes().filter(({ recipe }) => !recipe.takesArgs && recipe.kind !== 'input')
  for (const node of [...nodes.filter(isEarly), ...nodes.filter((node) => !isEarly(node))])
    await attempt(node)
  await releaseWhenIdle(scope)
  const disposal = takeFailure(scope)
  if (disposal) errors.set('', { code: 'SW_DISPOSE_FAILED', path: [], message: disposal.message })

  for (const { recipe, name } of root.graph.nodes()) if (recipe.takesArgs) untried.add(String(name))
  const stillHolds = ({ code, path }: Fault) => code !== 'SW_UNVERIFIED' || untried.has(path[0] ?? '')
  return applyChecks({ errors: [...errors.values()], warnings: report.warnings.filter(stillHolds) }, checks)
}

function failure(node: Node, error: unknown, code: Fault['code'] | undefined): Fault {
  return {
    code: code && WIRING_CODES.has(code) ? code : 'SW_TRIAL_FAILED',
    path: [String(node.name)],
    message: `${quote(node.label)} failed its trial: ${messageOf(error).replace(/\s*\n\s*/g, ' ')}`,
  }
}
