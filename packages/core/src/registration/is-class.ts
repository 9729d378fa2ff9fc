import { type AnyNode, parseExpressionAt } from 'acorn'

/** Any class or function. */
export type Callable = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown)

/** The source text, whatever the target's own `toString` says. */
export const sourceOf = (target: Callable): string => Function.prototype.toString.call(target)

const NATIVE_HEAD = /^function[^(]*\(\)\s*/
const NATIVE_BODY = /^\{\s*\[native code\]\s*\}$/

/** Whether this is `function () { [native code] }`, the text of a native function, a bound function or a proxy. */
export const isNativeSource = (source: string): boolean =>
  source.length < 200 && NATIVE_HEAD.test(source) && NATIVE_BODY.test(source.replace(NATIVE_HEAD, ''))

/** Whether the target was written with the `class` keyword. A method named `class` has no prototype. */
export const hasClassSyntax = (target: Callable, source: string): boolean =>
  /^class[\s{/]/.test(source) && Object.hasOwn(target, 'prototype')

/** Whether the target must be called with `new`. Runs none of its code. */
export function isClass(target: Callable): boolean {
  const prototype = Object.getOwnPropertyDescriptor(target, 'prototype')
  if (!prototype) return isBoundClass(target)
  const source = sourceOf(target)
  if (hasClassSyntax(target, source)) return true
  if (!isConstructible(target)) return false

  const mocked = mockImplementation(target)
  if (mocked) return isClass(mocked)
  // Classes and native constructors have a read-only prototype, which shows through a proxy.
  if (isNativeSource(source) && !prototype.writable) return target !== Symbol && target !== BigInt
  return hasMembers(prototype.value) || actsAsConstructor(target, source)
}

/** True of `Orders`, `_Orders` and `bound Orders`. */
const isCapitalised = (name: unknown) => typeof name === 'string' && /^(bound )*_?\p{Lu}/u.test(name)

/**
 * `Class.bind()` hides the source and the prototype, so this goes by the name and by whether there is a base class.
 */
function isBoundClass(target: Callable): boolean {
  if (!isNativeSource(sourceOf(target)) || !isConstructible(target)) return false
  return isCapitalised(target.name) || Object.hasOwn(Object.getPrototypeOf(target) ?? {}, 'prototype')
}

function isConstructible(target: Callable): boolean {
  try {
    Reflect.construct(Object, [], target)
    return true
  } catch {
    return false
  }
}

/** What a Vitest or Jest mock stands for. */
export function mockImplementation(target: Callable): Callable | undefined {
  const mock = target as { _isMockFunction?: unknown; getMockImplementation?: () => Callable | undefined }
  return mock._isMockFunction === true ? mock.getMockImplementation?.() : undefined
}

/** Whether a function's prototype has methods, or inherits from something other than `Object.prototype`. */
function hasMembers(prototype: unknown): boolean {
  for (let link = prototype; link && Object.getPrototypeOf(link); link = Object.getPrototypeOf(link)) {
    if (link !== prototype || Reflect.ownKeys(link).some((key) => key !== 'constructor')) return true
  }
  return false
}

/**
 * Whether a plain `function` is written as a constructor: it assigns to `this`, or it returns nothing and either
 * uses `this` or has a capitalised name.
 */
function actsAsConstructor(target: Callable, source: string): boolean {
  const capitalised = isCapitalised(target.name)
  if (isNativeSource(source) || !(capitalised || source.includes('this'))) return false
  let usesThis = false
  let assignsToThis = false
  let returnsValue = false

  const visit = (node: AnyNode, inArrow: boolean): void => {
    if (/^(Function|Class)(Expression|Declaration)$/.test(node.type)) return
    if (node.type === 'ThisExpression') usesThis = true
    if (node.type === 'ReturnStatement' && node.argument && !inArrow) {
      returnsValue ||= node.argument.type !== 'ThisExpression'
    }
    if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      assignsToThis ||= node.left.object.type === 'ThisExpression'
    }
    for (const child of Object.values(node).flat()) {
      if (child?.type) visit(child, inArrow || node.type === 'ArrowFunctionExpression')
    }
  }

  try {
    const options = {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      checkPrivateFields: false,
    } as const
    const parsed = parseExpressionAt(source, 0, options)
    if (parsed.type === 'FunctionExpression') visit(parsed.body, false)
  } catch {
    return capitalised
  }
  return assignsToThis || (!returnsValue && (usesThis || capitalised))
}
