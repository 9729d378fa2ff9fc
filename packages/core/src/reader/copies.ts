import type { AnyNode, CallExpression } from 'acorn'
import { ORIGINAL, type View } from './reading.js'
import { isEmptyObject, isNamed, keyOf, lastOf, literalKey } from './syntax.js'

export const without = (view: View, names: readonly string[]): View => ({
  ...view,
  hidden: [...view.hidden, ...names],
})

/** The view of an object merged from `parts`, in order, where the one at `index` is the dependencies. */
export function merged(view: View, parts: readonly AnyNode[], index: number): View {
  const before = parts.slice(0, index).flatMap(keysGivenBy)
  const after = parts.slice(index + 1).flatMap(keysGivenBy)
  const open = view.defaulted === 'all' || before.includes(undefined) || after.includes(undefined)
  return {
    hidden: [...view.hidden, ...after.filter((key) => key !== undefined)],
    defaulted: open ? 'all' : [...view.defaulted, ...before.filter((key) => key !== undefined)],
  }
}

/** `undefined` stands for keys that cannot be seen. */
const keysGivenBy = (part: AnyNode): (string | undefined)[] =>
  part.type === 'ObjectExpression'
    ? part.properties.flatMap(keysGivenBy)
    : [part.type === 'Property' ? keyOf(part) : undefined]

const REST_HELPER = /^_+(rest|objRest|object_?without_?properties(_?loose)?)\d*$/i
const MERGE_HELPER = /^_*(assign|extends|spreadValues|spreadProps|object_?spread(_?props)?)\d*$/i

function helperOf(call: CallExpression): string {
  const callee = lastOf(call.callee)
  return (callee.type === 'Identifier' ? callee.name : keyOf(callee)) ?? ''
}

export const isMerge = (call: CallExpression): boolean => MERGE_HELPER.test(helperOf(call))

/** The method's name, if this is a call such as `Object.keys(…)`. */
export const objectMethodOf = ({ callee }: CallExpression): string | undefined =>
  callee.type === 'MemberExpression' && isNamed(callee.object, 'Object') ? keyOf(callee) : undefined

/** `a({}, deps)`: a spread whose helper a minifier renamed. */
export const isMinifiedMerge = (call: CallExpression): boolean =>
  helperOf(call).length <= 2 && isEmptyObject(call.arguments[0])

/** Whether the name of what is called says that it copies. */
export const isCopy = (call: CallExpression): boolean => isMerge(call) || REST_HELPER.test(helperOf(call))

/**
 * The view of a call's result, if the call is `Object.assign` or a lowered rest element or spread.
 * A minified helper has only its shape to go by, so what is read from its result is never required.
 */
export function copiedBy(call: CallExpression, index: number, view: View): View | undefined {
  const [first, second] = call.arguments
  const unsure: View = { ...view, defaulted: 'all' }

  if (index === 0 && second?.type === 'ArrayExpression' && call.arguments.length === 2) {
    const taken = second.elements.flatMap((element) => literalKey(element) ?? [])
    return without(isCopy(call) ? view : unsure, taken)
  }
  if (isMerge(call)) return merged(view, call.arguments, index)
  const merges = index === 0 ? view !== ORIGINAL && second?.type === 'ObjectExpression' : isEmptyObject(first)
  return merges ? merged(unsure, call.arguments, index) : undefined
}
