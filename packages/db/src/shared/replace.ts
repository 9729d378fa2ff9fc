/** Gives an object a member of its own in place of `key`. Gives the function that puts the old one back. */
export function replace<Target extends object, Key extends keyof Target>(
  target: Target,
  key: Key,
  value: Target[Key],
): () => void {
  const before = Object.getOwnPropertyDescriptor(target, key)
  Object.defineProperty(target, key, {
    value,
    writable: true,
    configurable: true,
    enumerable: before?.enumerable,
  })
  return () => {
    // Whoever has wrapped ours since then would lose theirs.
    if (target[key] !== value) return
    if (before) Object.defineProperty(target, key, before)
    else Reflect.deleteProperty(target, key)
  }
}

/**
 * Gives the receiver and arguments with which `during` calls a method, for a library that keeps private what
 * we need. The method is swapped only for that synchronous call, so no other code can see it.
 */
export function overhear(
  target: object,
  key: string,
  during: () => void,
): { self: unknown; args: unknown[] }[] {
  const methods = target as Record<string, (...args: unknown[]) => unknown>
  const original = methods[key]
  const calls: { self: unknown; args: unknown[] }[] = []
  const restore = replace(methods, key, function (this: unknown, ...args) {
    calls.push({ self: this, args })
    return original?.apply(this, args)
  })
  try {
    during()
  } finally {
    restore()
  }
  return calls
}

const VIEWED = Symbol('scopewire.viewed')

type View = Record<PropertyKey, unknown> & { [VIEWED]: Record<PropertyKey, unknown> }

/** Shared by all views, since one is made for each statement under `ambient`. */
const viewHandler: ProxyHandler<View> = {
  get: (members, key) => (Object.hasOwn(members, key) ? members[key] : members[VIEWED][key]),
  has: (members, key) => Object.hasOwn(members, key) || key in members[VIEWED],
  getPrototypeOf: (members) => Object.getPrototypeOf(members[VIEWED]),
}

/** A view of `target` with some members replaced. What is written to it stays on the view. */
export function withMembers<Target extends object>(target: Target, members: object): Target {
  const view = members as View
  view[VIEWED] = target as View
  return new Proxy(view, viewHandler) as Target
}
