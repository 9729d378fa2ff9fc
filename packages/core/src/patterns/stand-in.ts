import { inspect } from 'node:util'
import { invalid, quote } from '../errors.js'

export type Key = string | symbol
export type Method = (...args: unknown[]) => unknown

/** Decides what `typeof` and `Array.isArray` say, which a proxy cannot change later. */
export type Shape = 'object' | 'function' | 'array'

export function shapeOf(value: unknown): Shape {
  return typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : 'object'
}

const SHOWN = Symbol('shown')

/** `inspect` skips a proxy's traps and asks its target, with the proxy as `this`. */
function blank(target: object): object {
  function show(this: { [SHOWN]?: unknown }) {
    return this[SHOWN] ?? '[stand-in]'
  }
  return Object.defineProperty(target, inspect.custom, { value: show, configurable: true })
}

// Targets that no trap writes to. The service itself would not do: a proxy may not alter what a frozen one gives.
const blanks = { object: blank({}), array: blank([]), function: blank(class {}.bind(null)) }

/** These must keep the proxy as their receiver, or calls through them would go round it. */
const callers = new Set<unknown>([Function.prototype.call, Function.prototype.apply, Function.prototype.bind])

/** The traps of a proxy whose methods and accessors run on the real service, so that `#private` fields work. */
export abstract class StandIn implements ProxyHandler<object> {
  readonly proxy: object
  readonly label: string
  #methods: Map<Key, { method: Method; forwarding: Method }> | undefined

  constructor(label: string, shape: Shape) {
    this.label = label
    this.proxy = new Proxy(blanks[shape], this)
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
    // A chain of calls stays on the stand-in.
    return result === real ? this.proxy : result
  }

  get(_: object, key: Key): unknown {
    if (key === SHOWN) return this.shown()
    const value: unknown = Reflect.get(this.real(), key)
    if (typeof value !== 'function' || key === 'constructor' || callers.has(value)) return value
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

  /** A proxy may call a property fixed only where its target's is. */
  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.real(), key)
    if (target === blanks.array && key === 'length') return { ...descriptor, writable: true }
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
