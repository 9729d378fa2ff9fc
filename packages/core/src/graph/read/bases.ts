import { AsyncLocalStorage } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { Duplex, PassThrough, Readable, Stream, Transform, Writable } from 'node:stream'
import { type Callable, isNativeSource, sourceOf } from '../../registration/is-class.js'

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

/** The method that an instance has under this name. Found by descriptor, so that no getter runs. */
export function methodOf(target: Callable, name: string): Callable | undefined {
  for (let link = target.prototype; link; link = Object.getPrototypeOf(link)) {
    const member = Object.getOwnPropertyDescriptor(link, name)
    if (member) return typeof member.value === 'function' ? member.value : undefined
  }
  return undefined
}
