import { type Fault, quote } from '../../errors.js'
import type { Node } from '../node.js'
import { positionalAdvice, positionalNames } from './positional.js'

const reasons = {
  rest: 'it takes them with a rest element',
  escapes: 'it stores or passes on the whole object',
  computed: 'it reads them by computed names',
  unreadable: 'its source does not show them',
}

export function unverified(nodes: readonly Node[]): Fault[] {
  let names: Set<unknown> | undefined
  const isService = (name: string) => {
    names ??= new Set(nodes.map((node) => node.name))
    return names.has(name)
  }
  return nodes.flatMap((node): Fault[] => {
    const { name, label, doubt, recipe } = node
    if (!doubt) return []
    const positional = doubt === 'escapes' ? positionalNames(node, isService) : []
    const advice =
      positional.length > 0
        ? positionalAdvice(positional)
        : "Destructure them, or list them in the option 'needs'."
    const [reason, fix] = recipe.resolver
      ? ['it is a plain awilix resolver', 'Use singleton(), scoped() or transient(), or run root.trial().']
      : [reasons[doubt], advice]
    const message = `The dependencies of ${quote(label)} are unverified until it is resolved: ${reason}. ${fix}`
    return [{ code: 'SW_UNVERIFIED', path: [String(name)], message }]
  })
}
