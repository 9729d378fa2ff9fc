import { inspect } from 'node:util'
import { describe, invalid, quote } from '../errors.js'
import type { Context, Recipe } from '../registration/recipe.js'
import { type AnyResolver, nestedRecipeOf } from '../registration/resolver.js'
import { isObject } from '../registration/values.js'
import type { Lazy } from '../types/patterns.js'
import type { Resolvable } from '../types/registration.js'
import { type Foreseen, foresee } from './foresee.js'
import { type Key, type Method, StandIn } from './stand-in.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers a proxy that builds the service on first use. Logging or inspecting the proxy builds nothing.
 *
 * @example
 * ```ts
 * import { compose, lazy, scoped } from 'scopewire'
 *
 * class PdfRenderer {
 *   render(text: string) {
 *     return Buffer.from(text)
 *   }
 * }
 *
 * // The renderer is built only in a scope that calls `render`.
 * compose({ pdf: lazy(scoped(PdfRenderer)) })
 * ```
 */
export function lazy<R extends Resolvable>(registration: R): Lazy<R>
export function lazy(registration: unknown): AnyResolver {
  return toResolver(lazyRecipe(nestedRecipeOf('lazy(): its argument', registration)))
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

/**
 * `await`, loggers and disposal look for these keys on any object. An unbuilt proxy says that it has none of them.
 */
const HIDDEN_KEYS = new Set<Key>(['then', Symbol.toStringTag, Symbol.dispose, Symbol.asyncDispose])
/** What `JSON.stringify`, `String` and `console.log` call. An unbuilt proxy answers with a placeholder text. */
const PRINTING_KEYS = new Set<Key>(['toJSON', Symbol.toPrimitive, inspect.custom])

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
      // The proxy is a function if its service's shape could not be predicted, and `JSON.stringify` skips functions
      // that have no `toJSON`.
      const needsJson = key === 'toJSON' && typeof target === 'function' && !(key in service)
      return needsJson ? () => service : super.get(target, key)
    }
    if (key === 'constructor') return this.#foreseen.prototype?.constructor ?? Object
    if (!this.#isProbe(key)) return super.get(target, key)
    if (HIDDEN_KEYS.has(key)) return undefined
    // `JSON.stringify` and `inspect` pass arguments; the application's own call of `toJSON` does not.
    const isDeclared = key in (this.#foreseen.prototype ?? {})
    return (...args: unknown[]) =>
      isDeclared && args.length === 0 ? (super.get(target, key) as Method).call(this.proxy) : this.shown()
  }

  override has(target: object, key: Key): boolean {
    return this.#service || !this.#isProbe(key) ? super.has(target, key) : !HIDDEN_KEYS.has(key)
  }

  override getPrototypeOf(): object | null {
    return (!this.#service && this.#foreseen.prototype) || super.getPrototypeOf()
  }

  /**
   * Whether reading `key` only examines the object, and so must not build the service. If the class has a `then` or
   * a conversion of its own, reading that is a real use.
   */
  #isProbe(key: Key): boolean {
    const { prototype = Object.prototype } = this.#foreseen
    if (key === 'then') return !(key in prototype)
    if (key !== Symbol.toPrimitive) return HIDDEN_KEYS.has(key) || PRINTING_KEYS.has(key)
    const { toString: text, valueOf: value } = Object.prototype
    return !(key in prototype) && prototype.toString === text && prototype.valueOf === value
  }
}
