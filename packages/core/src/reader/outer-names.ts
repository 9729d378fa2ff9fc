import { type Callable, sourceOf } from '../registration/is-class.js'
import { parseFunction } from './parse.js'
import { Variables } from './variables.js'

/** The variables that a function takes from the code around it; undefined if it has no source. */
export function outerNamesOf(target: Callable): string[] | undefined {
  try {
    return new Variables(parseFunction(sourceOf(target))).outer()
  } catch {
    return undefined
  }
}
