import { quote, type Report } from '../../errors.js'
import type { Name } from '../../registration/recipe.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { suggestion } from '../suggest.js'
import { positionalAdvice, positionalNames } from './positional.js'

// Each suggestion reads every name, so without a limit a large broken root would take quadratic time.
const MAX_SUGGESTIONS = 25

/** An adopted container may still receive a name, even on a request's scope, so there it is only a warning. */
export function missing(graph: Graph, nodes: readonly Node[], perRequest: readonly Name[] = []): Report {
  const found: Report = { errors: [], warnings: [] }
  const faults = graph.containers.length > 0 ? found.warnings : found.errors
  const hints = new Map<Name, string>()
  const isService = (name: string) => graph.find(name) !== undefined
  const adviceFor = (name: Name) => {
    if (!hints.has(name) && hints.size < MAX_SUGGESTIONS) hints.set(name, suggestion(name, graph.names()))
    return `${hints.get(name) ?? ''} Register it, or correct the name.`
  }
  for (const node of nodes) {
    const absent = node.edges.filter(
      (edge) => !edge.optional && !graph.target(edge) && !perRequest.includes(edge.name),
    )
    const keepsSeveral = node.doubt === 'escapes' && (node.recipe.source?.target.length ?? 0) > 1
    if (absent.length === 0 && !keepsSeveral) continue
    const report = (name: Name, text: string) => {
      const path = [String(node.name), String(name)]
      faults.push({ code: 'SW_MISSING', path, message: `${quote(node.label)} ${text}` })
    }
    const positional = positionalNames(node, isService)
    const second = positional[1]
    if (second !== undefined) {
      report(second, `would never get ${quote(second)}. ${positionalAdvice(positional)}`)
      continue
    }
    for (const { name } of absent) {
      const advice = positional.length > 0 ? ` ${positionalAdvice(positional)}` : adviceFor(name)
      report(name, `needs ${quote(name)}, which is not registered.${advice}`)
    }
  }
  return found
}
