import { type Fault, messageOf, quote, type Report } from '../errors.js'
import { applyChecks } from '../graph/checks.js'
import type { Node } from '../graph/node.js'
import { verify } from '../graph/verify.js'
import { obtainByName } from '../scope/adopted.js'
import { releaseWhenIdle, takeFailure } from '../scope/release.js'
import type { Inputs } from '../scope/store.js'
import type { Engine } from './engine.js'
import { isEarly } from './start.js'

const WIRING_CODES = new Set<unknown>(['SW_MISSING', 'SW_CYCLE', 'SW_CAPTIVE', 'SW_PENDING', 'SW_TOO_DEEP'])

/** Verifies, then builds everything that takes no arguments in one scope, which never commits. */
export async function trial(engine: Engine, inputs: Inputs | undefined): Promise<Report> {
  const { runtime, checks } = engine
  const report = verify(runtime.graph, { ...checks, raise: [] })
  if (report.errors.length > 0) return applyChecks(report, checks)

  const store = runtime.accept(inputs)
  runtime.opened(store)
  const errors = new Map<string, Fault>()
  const untried = new Set<string>()
  const attempt = async (node: Node) => {
    try {
      const result = runtime.within(store, () => obtainByName(store, node, undefined))
      if (!result.done) await result.promise
    } catch (error) {
      const code = (error as { code?: Fault['code'] } | undefined)?.code
      if (code === 'SW_INPUT_UNDEFINED') untried.add(String(node.name))
      else if (!errors.has(messageOf(error))) errors.set(messageOf(error), failure(node, error, code))
    }
  }
  // Async singletons first, as `start` would, so that what reads them synchronously finds them ready.
  const nodes = runtime.graph.nodes().filter(({ recipe }) => !recipe.takesArgs && recipe.kind !== 'input')
  for (const node of [...nodes.filter(isEarly), ...nodes.filter((node) => !isEarly(node))])
    await attempt(node)
  await releaseWhenIdle(store)
  const disposal = takeFailure(store)
  if (disposal) errors.set('', { code: 'SW_DISPOSE_FAILED', path: [], message: disposal.message })

  for (const { recipe, name } of runtime.graph.nodes()) if (recipe.takesArgs) untried.add(String(name))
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
