import { inspect } from 'node:util'
import { invalid, quote } from '../errors.js'

// A stand-in is a proxy that consumers get in place of a service. `lazy` and `interceptor` each extend this one.

export type Key = string | symbol
export type Method = (...args: unknown[]) => unknown

/** What `typeof` and `Array.isArray` say of a proxy. Its target decides that, so it must be chosen beforehand. */
export type Shape = 'object' | 'function' | 'array'

export function shapeOf(value: unknown): Shape {
  return typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : 'object'
}

/** Reading this key from a stand-in gives what `console.log` should print for it. */
const SHOWN = Symbol('shown')

/** Node's `inspect` skips a proxy's traps and looks at its target, but calls this method with the proxy as `this`. */
function printable(target: object): object {
  function show(this: { [SHOWN]?: unknown }) {
    return this[SHOWN] ?? '[stand-in]'
  }
  return Object.defineProperty(target, inspect.custom, { value: show, configurable: true })
}

// The proxies share these empty targets. The service cannot be the target: it may not exist yet, and a proxy must
// return a frozen target's own methods, where ours returns wrappers.
const emptyTargets = { object: printable({}), array: printable([]), function: printable(class {}.bind(null)) }

/** `service.call(…)` and the like are not wrapped. With the proxy as their `this`, they reach its `apply` trap. */
const callApplyAndBind = new Set<unknown>([
  Function.prototype.call,
  Function.prototype.apply,
  Function.prototype.bind,
])

/** The traps of a proxy whose methods and accessors run on the real service, so that `#private` fields work. */
export abstract class StandIn implements ProxyHandler<object> {
  readonly proxy: object
  readonly label: string
  #methods: Map<Key, { method: Method; forwarding: Method }> | undefined

  constructor(label: string, shape: Shape) {
    this.label = label
    this.proxy = new Proxy(emptyTargets[shape], this)
  }

  /** Gives the real service, building it if need be. */
  protected abstract real(): object

  /** What `console.log` shows. */
  protected shown(): unknown {
    return this.real()
  }

  /** Every call passes here. `key` is undefined where the service itself is called. */
  protected invoke(_key: Key | undefined, method: Method, receiver: unknown, args: unknown[]): unknown {
    const real = this.real()
    const result = Reflect.apply(method, receiver === this.proxy ? real : receiver, args)
    // A method that returns `this` gives the proxy, so that the next call in a chain is intercepted too.
    return result === real ? this.proxy : result
  }

  get(_: object, key: Key): unknown {
    if (key === SHOWN) return this.shown()
    const value: unknown = Reflect.get(this.real(), key)
    if (typeof value !== 'function' || key === 'constructor' || callApplyAndBind.has(value)) return value
    return this.#forward(key, value as Method)
  }

  has(_: object, key: Key): boolean {
    return key in this.real()
  }

  set(_: object, key: Key, value: unknown): boolean {
    return Reflect.set(this.real(), key, value)
  }

  deleteProperty(_: object, key: Key): boolean {
    return Reflect.deleteProperty(this.real(), key)
  }

  defineProperty(_: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.real(), key, descriptor)
  }

  ownKeys(): Key[] {
    return Reflect.ownKeys(this.real())
  }

  /**
   * JavaScript throws if a proxy reports a property as non-configurable or read-only and its target does not agree.
   */
  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.real(), key)
    if (target === emptyTargets.array && key === 'length') return { ...descriptor, writable: true }
    return descriptor && { ...descriptor, configurable: true }
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.real())
  }

  setPrototypeOf(_: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.real(), prototype)
  }

  preventExtensions(): never {
    throw invalid(
      `${quote(this.label)} is a stand-in, which cannot be frozen or sealed. Freeze the service itself.`,
    )
  }

  apply(_: object, receiver: unknown, args: unknown[]): unknown {
    return this.invoke(undefined, this.real() as Method, receiver, args)
  }

  construct(_: object, args: unknown[], asked: object): object {
    const real = this.real() as Method
    return Reflect.construct(real, args, asked === this.proxy ? real : (asked as Method))
  }

  /** The `%o` format prints a proxy's handler too. */
  [inspect.custom](): string {
    return this.label
  }

  /**
   * Wraps a method so that its calls go through `invoke`. Each read gives the same wrapper, as `off(listener)`
   * needs.
   */
  #forward(key: Key, method: Method): Method {
    this.#methods ??= new Map()
    const known = this.#methods.get(key)
    if (known?.method === method) return known.forwarding
    const forwarding = new Proxy(method, {
      apply: (_, receiver, args) => this.invoke(key, method, receiver, args),
    })
    this.#methods.set(key, { method, forwarding })
    return forwarding
  }
}
