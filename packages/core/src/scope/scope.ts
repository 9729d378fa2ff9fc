import { inspect } from 'node:util'
import { type AwilixContainer, asClass, asFunction, type CacheEntry, isClass } from 'awilix'
import { describe, invalid, ScopewireError } from '../errors.js'
import { entriesOf } from '../graph/modules.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { type AnyResolver, isResolver, recipeOf } from '../registration/resolver.js'
import { isThenable } from '../registration/values.js'
import { optionsOf } from './adopted.js'
import { type Build, DONE, promised, ready } from './build.js'
import { commit, fail } from './commit.js'
import { cradleOf } from './cradle.js'
import { hold } from './hold.js'
import { loadLocals, registerLocal, registrationsIn } from './locals.js'
import { lookUp } from './look-up.js'
import { attach, inherit } from './nest.js'
import { releaseWhenIdle, report, takeFailure } from './release.js'
import { obtain } from './resolve.js'
import { OPEN, RELEASED, type Store } from './store.js'

const RESOLVED = Promise.resolve()

export function scopeOf(store: Store): Scope {
  store.scope ??= new Scope(store, undefined)
  return store.scope
}

/** A store behind awilix's container interface. A plain resolver gets one that knows who is asking. */
export class Scope {
  readonly #store: Store
  readonly #consumer: Build | undefined
  #cradle: Dependencies | undefined

  constructor(store: Store, consumer: Build | undefined) {
    this.#store = store
    this.#consumer = consumer
  }

  get cradle(): Dependencies {
    this.#cradle ??= cradleOf(this.#store, this.#consumer)
    return this.#cradle
  }

  /** Bound, because awilix's CLASSIC mode and its users call it detached. */
  get resolve(): (name: Name, options?: { allowUnregistered?: boolean }) => unknown {
    return (name, options) =>
      ready(lookUp(this.#store, name, this.#consumer, options?.allowUnregistered), this.#consumer)
  }

  async resolveAsync(name: Name, options?: { allowUnregistered?: boolean }): Promise<unknown> {
    return promised(lookUp(this.#store, name, this.#consumer, options?.allowUnregistered))
  }

  get options(): AwilixContainer['options'] {
    return optionsOf(this.#store, this.#consumer?.node)
  }

  get registrations(): Record<Name, AnyResolver | null> {
    return registrationsIn(this.#store)
  }

  /** A copy: changing it changes nothing. */
  get cache(): Map<Name, CacheEntry> {
    const builds = this.#store.phase === RELEASED ? [] : this.#store.builds()
    const named = builds.filter(({ node, state }) => node.resolver && state === DONE)
    return new Map(
      named.map(({ node, value }) => [node.name, { resolver: node.resolver as AnyResolver, value }]),
    )
  }

  hasRegistration(name: Name): boolean {
    return this.#store.find(name) !== undefined
  }

  getRegistration(name: Name): AnyResolver | null {
    return this.#store.find(name)?.resolver ?? null
  }

  register(nameOrModule: unknown, resolver?: unknown): this {
    if (typeof nameOrModule === 'string' || typeof nameOrModule === 'symbol') {
      registerLocal(this.#store, nameOrModule, resolver)
    } else {
      for (const entry of entriesOf('register(): its argument', nameOrModule))
        registerLocal(this.#store, ...entry)
    }
    return this
  }

  loadModules(...args: Parameters<AwilixContainer['loadModules']>): this | Promise<this> {
    return loadLocals(this.#store, args)?.then(() => this) ?? this
  }

  build(target: unknown, options?: object): unknown {
    if (typeof target === 'function') {
      const resolver = isClass(target)
        ? asClass(target as never, options)
        : asFunction(target as never, options)
      return resolver.resolve(this as unknown as AwilixContainer)
    }
    if (!isResolver(target)) {
      throw invalid(`build() takes a registration, a function or a class, but got ${describe(target)}.`)
    }
    const recipe = recipeOf('', target)
    if (recipe.resolver) return target.resolve(this as unknown as AwilixContainer)
    const name = recipe.source?.target.name || 'build()'
    const node = this.#store.runtime.graph.detached({ ...recipe, lifetime: 'transient' }, name)
    return promised(obtain(this.#store, node, this.#consumer))
  }

  createScope(): Scope {
    const parent = this.#open('create a nested scope')
    const store = parent.runtime.open(undefined)
    if (!parent.isRoot) {
      inherit(store, parent)
      attach(store, parent)
    }
    parent.runtime.opened(store)
    return scopeOf(store)
  }

  commit(): Promise<void> {
    this.#store.nearestHost?.checkpoint()
    return commit(this.#store) ?? RESOLVED
  }

  fail(): void {
    fail(this.#store)
  }

  hold<T>(work: PromiseLike<T>): Promise<T> {
    if (!isThenable(work)) throw invalid(`hold() takes a promise, but got ${describe(work)}.`)
    const store = this.#open('hold the scope')
    // Asked once only: a query builder runs each time that it is awaited.
    const promise = Promise.resolve(work)
    hold(store, promise, (error) => report(store, error))
    return promise
  }

  dispose(): Promise<void> {
    const store = this.#store
    // The host knows when a handler that outlasts its response has finished; the caller does not.
    if (store.isRoot || store.host?.isEnding()) return RESOLVED
    const work = releaseWhenIdle(store)
    return work ? work.then(() => this.#result()) : this.#result()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose()
  }

  inspect(): string {
    return `[Scope (${this.#store.phase === OPEN ? 'open' : 'released'})]`
  }

  [inspect.custom](): string {
    return this.inspect()
  }

  #result(): Promise<void> {
    const failure = takeFailure(this.#store)
    return failure ? Promise.reject(failure) : RESOLVED
  }

  #open(action: string): Store {
    if (this.#store.phase === OPEN) return this.#store
    throw new ScopewireError('SW_RELEASED', `Cannot ${action}: the scope has been released.`)
  }
}
