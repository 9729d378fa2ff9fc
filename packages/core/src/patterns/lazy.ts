import { inspect } from 'node:util'
import { describe, invalid, quote } from '../errors.js'
import type { Context, Recipe } from '../registration/recipe.js'
import { type AnyResolver, partOf } from '../registration/resolver.js'
import { isObject } from '../registration/values.js'
import type { Lazy } from '../types/patterns.js'
import type { Resolvable } from '../types/registration.js'
import { type Foreseen, foresee } from './foresee.js'
import { type Key, type Method, StandIn } from './stand-in.js'
import { toResolver } from './to-resolver.js'

/** A stand-in of the same type, built on first use. Logging or inspecting it builds nothing. */
export function lazy<R extends Resolvable>(registration: R): Lazy<R>
export function lazy(registration: unknown): AnyResolver {
  return toResolver(lazyRecipe(partOf('lazy(): its argument', registration)))
}

function lazyRecipe(part: Recipe): Recipe {
  const { mapMembers } = part
  return {
    kind: 'lazy',
    lifetime: part.lifetime,
    needs: [{ name: 'service', timing: 'lazily', part }],
    mapMembers: mapMembers && ((change) => lazyRecipe(mapMembers(change))),
    make: (_, context) => new LazyStandIn(context, foresee(context.origin(0))).proxy,
  }
}

/** What `await`, loggers and disposal look for on any object. */
const ABSENT = new Set<Key>(['then', Symbol.toStringTag, Symbol.dispose, Symbol.asyncDispose])
const PRINTERS = new Set<Key>(['toJSON', Symbol.toPrimitive, inspect.custom])

class LazyStandIn extends StandIn {
  readonly #context: Context
  readonly #foreseen: Foreseen
  #service: object | undefined

  constructor(context: Context, foreseen: Foreseen) {
    super(context.label, foreseen.shape)
    this.#context = context
    this.#foreseen = foreseen
  }

  protected real(): object {
    if (this.#service) return this.#service
    const service = this.#context.now(0)
    if (!isObject(service)) {
      throw invalid(
        `lazy() can only stand in for an object or a function, but ${quote(this.label)} is ${describe(service)}.`,
      )
    }
    this.#context.disown(this.proxy)
    this.#service = service
    return service
  }

  protected override shown(): unknown {
    return this.#service ?? `[lazy ${this.label}]`
  }

  override get(target: object, key: Key): unknown {
    const service = this.#service
    if (service) {
      // JSON leaves out whatever is callable, as this stand-in may be where its service is not.
      const needsJson = key === 'toJSON' && typeof target === 'function' && !(key in service)
      return needsJson ? () => service : super.get(target, key)
    }
    if (key === 'constructor') return this.#foreseen.prototype?.constructor ?? Object
    if (!this.#isProbe(key)) return super.get(target, key)
    if (ABSENT.has(key)) return undefined
    // `JSON.stringify` and `inspect` pass arguments; the application's own call of `toJSON` does not.
    const isDeclared = key in (this.#foreseen.prototype ?? {})
    return (...args: unknown[]) =>
      isDeclared && args.length === 0 ? (super.get(target, key) as Method).call(this.proxy) : this.shown()
  }

  override has(target: object, key: Key): boolean {
    return this.#service || !this.#isProbe(key) ? super.has(target, key) : !ABSENT.has(key)
  }

  override getPrototypeOf(): object | null {
    return (!this.#service && this.#foreseen.prototype) || super.getPrototypeOf()
  }

  /** Awaiting a thenable, or converting what has a conversion of its own, is a use. */
  #isProbe(key: Key): boolean {
    const { prototype = Object.prototype } = this.#foreseen
    if (key === 'then') return !(key in prototype)
    if (key !== Symbol.toPrimitive) return ABSENT.has(key) || PRINTERS.has(key)
    const { toString: text, valueOf: value } = Object.prototype
    return !(key in prototype) && prototype.toString === text && prototype.valueOf === value
  }
}
