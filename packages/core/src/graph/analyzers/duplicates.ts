import { type Fault, quote } from '../../errors.js'
import type { Graph } from '../graph.js'

export function duplicates(graph: Graph): Fault[] {
  return [...graph.duplicates].map((name) => ({
    code: 'SW_DUPLICATE',
    path: [String(name)],
    message:
      `${quote(name)} is registered by more than one module. ` +
      'Rename one, move one from its module to root.override(), or give each as all([…]) to collect them.',
  }))
}
