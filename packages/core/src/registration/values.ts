import { isPromise } from 'node:util/types'

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as { then?: unknown }).then === 'function'
}

/**
 * Avoids `instanceof`, which would build a `lazy` service, and would miss the promises of another realm, such as
 * Node's own under Jest.
 */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && isPromise(value)
}

/**
 * True of a promise, and of a query builder that has `catch` and `finally` too. False of Fastify's `reply`, which
 * has only `then` and must not be awaited when it is given as an input.
 */
export function isLikePromise(value: unknown): value is PromiseLike<unknown> {
  if (!isThenable(value)) return false
  const { catch: onFailure, finally: onEnd } = value as Partial<Promise<unknown>>
  return typeof onFailure === 'function' && typeof onEnd === 'function'
}

export function isAsyncFunction(value: unknown): boolean {
  return (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === 'AsyncFunction'
}

/** Asks with `in`, because strict proxies and mocks throw when an unknown key is read. */
export function isDisposable(value: unknown): value is object {
  return isObject(value) && (Symbol.asyncDispose in value || Symbol.dispose in value)
}

export function disposeBySymbol(value: unknown): unknown {
  const instance = value as Partial<AsyncDisposable & Disposable>
  const dispose = instance[Symbol.asyncDispose] ?? instance[Symbol.dispose]
  return dispose?.call(instance)
}

export function noop(): void {}

export const RESOLVED = Promise.resolve()
