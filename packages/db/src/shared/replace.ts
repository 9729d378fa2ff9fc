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

/** A view of `target` with some members replaced. What is written to it stays on the view. */
export function withMembers<Target extends object>(target: Target, members: object): Target {
  return new Proxy(members, {
    get: (_, key) => (Object.hasOwn(members, key) ? Reflect.get(members, key) : Reflect.get(target, key)),
    has: (_, key) => Object.hasOwn(members, key) || key in target,
    getPrototypeOf: () => Object.getPrototypeOf(target),
  }) as Target
}
