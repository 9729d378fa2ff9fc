import { AsyncLocalStorage } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { Duplex, PassThrough, Readable, Stream, Transform, Writable } from 'node:stream'
import { type Callable, isNativeSource, sourceOf } from '../registration/is-class.js'
import { parseClass } from './parse.js'
import { keyOf } from './syntax.js'

// Written in JavaScript, so they have source; but what they take is options, never dependencies.
const NODE_CLASSES = new Set<unknown>([
  AsyncLocalStorage,
  EventEmitter,
  EventTarget,
  Stream,
  Readable,
  Writable,
  Duplex,
  Transform,
  PassThrough,
])

export const isNodeClass = (target: Callable): boolean => NODE_CLASSES.has(target)

/** A class of the platform. Bound functions and proxies also hide their source, but show no name in its place. */
export function isBuiltIn(target: Callable): boolean {
  const source = sourceOf(target)
  return isNodeClass(target) || (isNativeSource(source) && /^function \w/.test(source))
}

/** The class that `super` means in this one. */
export function baseOf(target: Callable): Callable | undefined {
  const base = Object.getPrototypeOf(target)
  // `Function.prototype`, of any realm, is the one function that inherits from no function.
  if (typeof base !== 'function') return undefined
  return Object.hasOwn(base, 'prototype') || typeof Object.getPrototypeOf(base) === 'function'
    ? base
    : undefined
}

/** The base of an old-style constructor, if it has this name. `util.inherits` links only the prototypes. */
export function baseNamed(target: Callable, name: string): Callable | undefined {
  const base = target.prototype && Object.getPrototypeOf(target.prototype)?.constructor
  return typeof base === 'function' && base.name === name && name !== 'Object' ? base : undefined
}

/** A method's source text, and the class that declares it. */
export interface Method {
  readonly text: string
  readonly owner: Callable
}

/** The method that an instance has under this name. Found by descriptor, so that no getter runs. */
export function methodOf(target: Callable, name: string): Method | undefined {
  for (let link = target.prototype; link; link = Object.getPrototypeOf(link)) {
    const member = Object.getOwnPropertyDescriptor(link, name)
    if (!member) continue
    if (typeof member.value !== 'function') return undefined
    const owner = Object.getOwnPropertyDescriptor(link, 'constructor')?.value
    return { text: sourceOf(member.value), owner: typeof owner === 'function' ? owner : target }
  }
  return undefined
}

/** A `#private` method is on no prototype, so it is cut from the text of the class that calls it. */
export function privateMethodOf(owner: Callable, name: string): Method | undefined {
  const text = sourceOf(owner)
  try {
    const member = parseClass(text).body.body.find((member) => keyOf(member) === name)
    const isMethod = member?.type === 'MethodDefinition' && member.kind === 'method'
    return isMethod ? { text: text.slice(member.start, member.end), owner } : undefined
  } catch {
    // The owner is an old-style constructor, or its syntax is newer than the parser.
    return undefined
  }
}
