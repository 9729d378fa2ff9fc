import { inspect } from 'node:util'

type Method = (...args: unknown[]) => unknown

export interface StandInOptions {
  /** Gives the real service, building it if need be. */
  real(): object
  /** Decides what `typeof` and `Array.isArray` say, which a proxy cannot change later. */
  shape: 'object' | 'function' | 'array'
  /** What `console.log` shows. */
  shown(): unknown
  /** While this gives a table, keys in it are answered from it instead of by the real service. */
  answers?(): ReadonlyMap<string | symbol, unknown> | undefined
  prototype?(): object | undefined
  /** Surrounds each call. `key` is undefined where the service itself is called. */
  around?(key: string | undefined, args: unknown[], call: (args: unknown[]) => unknown): unknown
}

/** A proxy whose methods and accessors run on the real service, so that `#private` fields work. */
export function standIn({ real, shape, shown, answers, prototype, around }: StandInOptions): object {
  // Not the service itself: a proxy may not alter what a frozen target gives.
  const blank: object = shape === 'function' ? (() => {}).bind(null) : shape === 'array' ? [] : {}
  Object.defineProperty(blank, inspect.custom, { value: shown, configurable: true })
  const methods = new Map<string | symbol, { method: Method; forwarding: Method }>()

  function forward(key: string | symbol, method: Method): Method {
    const known = methods.get(key)
    if (known?.method === method) return known.forwarding
    const watched = around && typeof key === 'string' && method !== Reflect.get(Object.prototype, key)
    const forwarding = new Proxy(method, {
      apply(_, receiver, args) {
        const call = (given: unknown[]) => method.apply(receiver === proxy ? real() : receiver, given)
        return watched ? around(key, args, call) : call(args)
      },
    })
    methods.set(key, { method, forwarding })
    return forwarding
  }

  const proxy: object = new Proxy(blank, {
    get(_, key) {
      const table = answers?.()
      if (table?.has(key)) return table.get(key)
      const value: unknown = Reflect.get(real(), key)
      return typeof value === 'function' && key !== 'constructor' ? forward(key, value as Method) : value
    },
    has(_, key) {
      const table = answers?.()
      return table?.has(key) ? table.get(key) !== undefined : key in real()
    },
    set: (_, key, value) => Reflect.set(real(), key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), key)
      if (shape === 'array' && key === 'length') return { ...descriptor, writable: true }
      return descriptor && { ...descriptor, configurable: true }
    },
    getPrototypeOf: () => prototype?.() ?? Reflect.getPrototypeOf(real()),
    apply(_, receiver, args) {
      const call = (given: unknown[]) => Reflect.apply(real() as Method, receiver, given)
      return around ? around(undefined, args, call) : call(args)
    },
  })
  return proxy
}
