import { hasClassSyntax, sourceOf } from '../../registration/is-class.js'
import type { Target } from '../../registration/recipe.js'
import type { Node } from '../node.js'
import { parseConstructor, parseFunction } from '../read/parse.js'

/** The names of a target's parameters, up to the first that is not a plain identifier. */
export function parameterNames(target: Target): string[] {
  const source = sourceOf(target)
  const names: string[] = []
  try {
    const parsed = hasClassSyntax(target, source) ? parseConstructor(source) : parseFunction(source)
    for (const parameter of parsed?.params ?? []) {
      if (parameter.type !== 'Identifier') break
      names.push(parameter.name)
    }
  } catch {
    // Native code, or syntax newer than the parser.
  }
  return names
}

/** A node's leading parameters that are named after services, as in `constructor(db, logger)`. */
export function positionalNames(
  { recipe: { source } }: Node,
  isService: (name: string) => boolean,
): string[] {
  if (source?.parameter !== 0 || source.needs) return []
  const names = parameterNames(source.target)
  // A single letter is a minifier's choice.
  const end = names.findIndex((name) => name.length < 2 || !(isService(name) || source.with?.has(name)))
  return end < 0 ? names : names.slice(0, end)
}

export function positionalAdvice(names: readonly string[]): string {
  const list = names.join(', ')
  return `Dependencies come as one object: write ({ ${list} }), not (${list}).`
}
