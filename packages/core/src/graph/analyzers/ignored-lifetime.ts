import { type Fault, quote } from '../../errors.js'
import type { Node } from '../node.js'

/** awilix's own `loadModules` does not say whether `register` or `lifetime` was meant for this module. */
export function ignoredLifetime(nodes: readonly Node[]): Fault[] {
  return nodes.flatMap(({ name, label, lifetime, recipe }): Fault[] => {
    const asked = recipe.source?.ignoredLifetime
    if (!asked) return []
    const message =
      `${quote(label)} is ${lifetime}, since loadModules was given register: ${lifetime}, but it was also given ` +
      `the lifetime ${asked.toUpperCase()}. Give its glob { register: ${asked} }, or make the two agree.`
    return [{ code: 'SW_IGNORED_LIFETIME', path: [String(name)], message }]
  })
}
