import { type Fault, quote } from '../../errors.js'
import { originOf } from '../../registration/remembered.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { misfitOf } from './positional.js'

const reasons = {
  rest: 'it copies the object',
  escapes: 'it passes on the whole object, or keeps it for other code to read',
  computed: 'it reads them by computed names',
  unreadable: 'its source does not show them',
}

const PLAIN = 'it is a plain awilix resolver.'

/** Whether a warning only repeats, for one more plain resolver, what the first such warning says. */
export const isRepetition = ({ code, message }: Fault): boolean =>
  code === 'SW_UNVERIFIED' && message.endsWith(PLAIN)

const isForgotten = ({ recipe }: Node) => recipe.resolver !== undefined && !originOf(recipe.resolver)

export function unverified(graph: Graph, nodes: readonly Node[], silenced: readonly string[] = []): Fault[] {
  const quiet = new Set(silenced)
  const doubted = nodes.filter(({ doubt, name }) => doubt && !quiet.has(String(name)))
  const plain = doubted.filter(isForgotten)
  return doubted.map((node) => {
    const why = isForgotten(node)
      ? PLAIN + (node === plain[0] ? importAdvice(plain.length) : '')
      : `${reasons[node.doubt ?? 'unreadable']}. ${fixFor(graph, node)}`
    const message = `The dependencies of ${quote(node.label)} are unverified until it is resolved: ${why}`
    return { code: 'SW_UNVERIFIED', path: [String(node.name)], message }
  })
}

function importAdvice(count: number): string {
  const which = count === 1 ? 'it' : `the ${count} such resolvers`
  return ` To verify ${which}, import asClass, asFunction, aliasTo and createContainer from 'scopewire/awilix', not from 'awilix'.`
}

function fixFor(graph: Graph, node: Node): string {
  const fix = node.isPlain
    ? 'Destructure them, and let an injector return an object literal.'
    : "Destructure them, or list them in the option 'needs'."
  const misfit = misfitOf(graph, node)
  return misfit && misfit.second === undefined ? `${fix} ${misfit.advice}` : fix
}
