import type { AnyNode } from 'acorn'
import { type Callable, hasClassSyntax, sourceOf } from '../registration/is-class.js'
import { baseOf, isBuiltIn } from './bases.js'
import { Instance } from './instance.js'
import { parseConstructor, parseFunction } from './parse.js'
import type { FunctionNode } from './syntax.js'
import { Variables } from './variables.js'

export interface Parameter {
  /** As the author wrote it: a minifier renames a parameter, but not the field that it is stored in. */
  readonly name: string | undefined
  readonly isDestructured: boolean
  readonly hasDefault: boolean
}

/** The parameters that a function or class declares or, if it declares none, inherits. */
export function parametersOf(target: Callable): Parameter[] {
  for (let link: Callable | undefined = target; link && !isBuiltIn(link); link = baseOf(link)) {
    const source = sourceOf(link)
    try {
      const fn = hasClassSyntax(link, source) ? parseConstructor(source) : parseFunction(source)
      const declared = fn?.params.filter(({ type }) => type !== 'RestElement') ?? []
      if (fn && declared.length > 0) return describeAll(fn, declared)
    } catch {
      // Native code, or syntax newer than the parser.
      break
    }
  }
  return []
}

function describeAll(fn: FunctionNode, declared: readonly AnyNode[]): Parameter[] {
  const variables = new Variables(fn)
  const instance = new Instance(fn, variables)
  return declared.map((parameter) => {
    const hasDefault = parameter.type === 'AssignmentPattern'
    const pattern = hasDefault ? parameter.left : parameter
    if (pattern.type !== 'Identifier') return { name: undefined, isDestructured: true, hasDefault }
    const fields =
      variables.of(pattern)?.reads.map((read) => instance.fieldGiven(read)?.replace('#', '')) ?? []
    // A single letter is a minifier's choice.
    const name = [pattern.name, ...fields].find(
      (candidate) => candidate !== undefined && candidate.length > 1,
    )
    return { name, isDestructured: false, hasDefault }
  })
}
