import { type Fault, quote, type Report } from '../../errors.js'
import { askedByNode, classOrFunctionOf, readingOf } from '../edges.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { lineFor } from './positional.js'

/** First parameters that will not get what they were written for. */
export function parameters(graph: Graph, nodes: readonly Node[]): Report {
  const found: Report = { errors: [], warnings: [] }
  for (const node of nodes) {
    const target = classOrFunctionOf(node)?.target
    if (!target) continue
    const fault = (text: string): Fault => ({
      code: 'SW_PARAMETERS',
      path: [String(node.name)],
      message: `${quote(node.label)} ${text}`,
    })
    if (askedByNode(node, graph.containers)?.isRefused) {
      found.errors.push(
        fault('destructures a parameter, which CLASSIC mode refuses. Add .proxy() to its resolver.'),
      )
    }
    if (!readingOf(node, graph.containers)?.hasFallback || node.recipe.source?.needs) continue
    // A default of real services, for tests, is meant to be replaced.
    if (!node.doubt && node.edges.length > 0 && node.edges.every((edge) => graph.target(edge))) continue
    found.warnings.push(
      fault(
        'has a default for its first parameter that is never used, since the dependencies are passed there. ' +
          `To use the default, write ${lineFor(node, target, [])}.`,
      ),
    )
  }
  return found
}
