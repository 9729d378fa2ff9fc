import { quote, type Report } from '../../errors.js'
import type { Name } from '../../registration/recipe.js'
import { classOrFunctionOf } from '../edges.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { suggestion } from '../suggest.js'
import { misfitOf } from './positional.js'

// Each suggestion reads every name, so without a limit a large broken root would take quadratic time.
const MAX_SUGGESTIONS = 25

/** Names that are not registered, and parameters that would never be given. */
export function missing(graph: Graph, nodes: readonly Node[], perRequest: readonly Name[] = []): Report {
  const found: Report = { errors: [], warnings: [] }
  // An adopted container may still receive a name, even on a request's scope.
  const mayComeLate = graph.containers.length > 0
  const hints = new Map<Name, string>()
  const hintFor = (name: Name) => {
    if (!hints.has(name) && hints.size < MAX_SUGGESTIONS) hints.set(name, suggestion(name, graph.names()))
    return hints.get(name) ?? ''
  }
  for (const node of nodes) {
    const absent = node.edges.filter(
      (edge) => !edge.optional && !graph.target(edge) && !perRequest.includes(edge.name),
    )
    const isSuspect =
      absent.length > 0 || node.doubt !== undefined || (classOrFunctionOf(node)?.target.length ?? 0) > 1
    if (!isSuspect) continue
    const fault = (name: Name, text: string) => ({
      code: 'SW_MISSING' as const,
      path: [String(node.name), String(name)],
      message: `${quote(node.label)} ${text}`,
    })
    const misfit = misfitOf(graph, node)
    if (misfit?.second !== undefined && (misfit.isSure || absent.length === 0)) {
      const never = fault(
        misfit.second,
        `takes separate parameters, and would never get ${quote(misfit.second)}. ${misfit.advice}`,
      )
      if (misfit.isSure) found.errors.push(never)
      else found.warnings.push({ ...never, code: 'SW_PARAMETERS' })
      continue
    }
    for (const [index, { name, timing }] of absent.entries()) {
      const other = misfit && index === 0 ? ` ${misfit.advice}` : ''
      const advice = `${hintFor(name)} ${fixFor(node, name, mayComeLate)}${other}`
      // A method that reads a stored object may never be called.
      const faults = mayComeLate || timing === 'stored' ? found.warnings : found.errors
      faults.push(fault(name, `needs ${quote(name)}, which is not registered.${advice}`))
    }
  }
  return found
}

function fixFor({ recipe, isPlain, lifetime }: Node, name: Name, mayComeLate: boolean): string {
  const fixes = ['Register it, or correct the name.']
  if (typeof name === 'symbol') return fixes.join(' ')
  const list = `[${quote(name)}]`
  // A singleton that took a name of one scope would be refused as captive.
  if (mayComeLate && lifetime !== 'singleton')
    fixes.push(`If each scope registers it, say so: withChecks({ perRequest: ${list} }).`)
  // Not `name = undefined`, which terser and swc delete. No default counts for a name that only an option gives.
  const isInOption = recipe.source?.args !== undefined || recipe.source?.properties?.includes(name)
  const orDefault = isInOption ? '' : ', or give it a default such as null'
  if (recipe.source && recipe.owns)
    fixes.push(`If it is optional, add the option { optional: ${list} }${orDefault}.`)
  else if (recipe.source) fixes.push('If it is optional, give it a default such as null.')
  else if (isPlain) fixes.push('If it is optional, register it as asValue(undefined).')
  return fixes.join(' ')
}
