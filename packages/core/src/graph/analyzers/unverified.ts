import { type Fault, quote } from '../../errors.js'
import type { Node } from '../node.js'

const reasons = {
  rest: 'it takes them with a rest element',
  escapes: 'it stores or passes on the whole object',
  computed: 'it reads them by computed names',
  unreadable: 'its source does not show them',
}

export function unverified(nodes: readonly Node[]): Fault[] {
  return nodes.flatMap(({ name, label, doubt, recipe }): Fault[] => {
    if (!doubt) return []
    const [reason, fix] = recipe.resolver
      ? ['it is a plain awilix resolver', 'Use singleton(), scoped() or transient(), or run root.trial()']
      : [reasons[doubt], "Destructure them, or list them in the option 'needs'"]
    const message = `The dependencies of ${quote(label)} are unverified until it is resolved: ${reason}. ${fix}.`
    return [{ code: 'SW_UNVERIFIED', path: [String(name)], message }]
  })
}
