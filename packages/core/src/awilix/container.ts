import { inspect } from 'node:util'
import { type AwilixContainer, asClass, asFunction, type CacheEntry, isClass } from 'awilix'
import { describe, invalid, ScopewireError } from '../errors.js'
import { namesInModule } from '../graph/modules.js'
import type { Dependencies, Name } from '../registration/recipe.js'
import { type AnyResolver, isResolver, recipeOf } from '../registration/resolver.js'
import { isThenable, noop, RESOLVED } from '../registration/values.js'
import { enterByName } from '../resolve/enter.js'
import { valueNow } from '../resolve/now.js'
import { resolve } from '../resolve/resolve.js'
import { valueWhenReady } from '../resolve/wait.js'
import { cachedBuilds } from '../scope/cache.js'
import { commit, markFailed } from '../scope/commit.js'
import { hold } from '../scope/hold.js'
import { announce, attach, openUnder } from '../scope/open.js'
import { releaseWhenIdle, takeFailure } from '../scope/release.js'
import { report } from '../scope/report.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { optionsOf } from './adopted.js'
import { cradleOf } from './cradle.js'
import { loadLocals, registerLocal, registrationsIn } from './locals.js'
import { resolveIfRegistered, resolveName } from './look-up.js'

export function containerOf(scope: Scope): Container {
  scope.container ??= new Container(scope, undefined)
  return scope.container as Container
}

/** A scope behind awilix's container interface. A plain resolver gets one that knows who is asking. */
export class Container {
  readonly #scope: Scope
  readonly #consumer: Build | undefined
  #cradle: Dependencies | undefined

  constructor(scope: Scope, consumer: Build | undefined) {
    this.#scope = scope
    this.#consumer = consumer
  }

  static scopeOf(container: object): Scope | undefined {
    return #scope in container ? container.#scope : undefined
  }

  get cradle(): Dependencies {
    this.#cradle ??= cradleOf(this.#scope, this.#consumer)
    return this.#cradle
  }

  /** Bound, because awilix's CLASSIC mode and its users call it detached. */
  get resolve(): (name: Name, options?: { allowUnregistered?: boolean }) => unknown {
    return this.#resolveNow.bind(this)
  }

  async resolveAsync(name: Name, options?: { allowUnregistered?: boolean }): Promise<unknown> {
    const isEntry = this.#consumer === undefined && this.hasRegistration(name)
    return valueWhenReady(
      isEntry ? enterByName(this.#scope, name) : this.#resolve(name, options?.allowUnregistered, true),
    )
  }

  get options(): AwilixContainer['options'] {
    return optionsOf(this.#scope, this.#consumer?.node)
  }

  get registrations(): Record<Name, AnyResolver | null> {
    return registrationsIn(this.#scope)
  }

  /** A copy: changing it changes nothing. */
  get cache(): Map<Name, CacheEntry> {
    const builds = this.#scope.phase === 'released' ? [] : cachedBuilds(this.#scope)
    const named = builds.filter(({ node, done }) => node.resolver && done)
    return new Map(
      named.map(({ node, value }) => [node.name, { resolver: node.resolver as AnyResolver, value }]),
    )
  }

  hasRegistration(name: Name): boolean {
    return this.#scope.find(name) !== undefined
  }

  getRegistration(name: Name): AnyResolver | null {
    return this.#scope.find(name)?.resolver ?? null
  }

  register(nameOrModule: unknown, resolver?: unknown): this {
    if (typeof nameOrModule === 'string' || typeof nameOrModule === 'symbol') {
      registerLocal(this.#scope, nameOrModule, resolver)
    } else {
      for (const name of namesInModule('register(): its argument', nameOrModule))
        registerLocal(this.#scope, name, (nameOrModule as Dependencies)[name])
    }
    return this
  }

  loadModules(...args: Parameters<AwilixContainer['loadModules']>): this | Promise<this> {
    return loadLocals(this.#scope, args)?.then(() => this) ?? this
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
    const node = this.#scope.root.graph.detached({ ...recipe, lifetime: 'transient' }, name)
    return valueWhenReady(resolve(this.#scope, node, this.#consumer, false))
  }

  createScope(): Container {
    const parent = this.#open('create a nested scope')
    const scope = openUnder(parent)
    if (!parent.isRoot) attach(scope, parent)
    announce(scope)
    return containerOf(scope)
  }

  commit(): Promise<void> {
    const host = this.#scope.nearestHost
    host?.checkpoint()
    const committing = host ? host.commitEarly(this.#scope) : commit(this.#scope)
    // If the caller does not await this, the response or `run` reports the failure, so it is not an unhandled one.
    if (committing === this.#scope.committing) committing?.catch(noop)
    return committing ?? RESOLVED
  }

  fail(): void {
    markFailed(this.#scope)
  }

  hold<T>(work: PromiseLike<T>): Promise<T> {
    if (!isThenable(work)) throw invalid(`hold() takes a promise, but got ${describe(work)}.`)
    const scope = this.#open('hold the scope')
    // Converted to a promise once, because a query builder runs its query each time that it is awaited.
    const promise = Promise.resolve(work)
    hold(scope, promise, (error) => report(scope, error))
    return promise
  }

  dispose(): Promise<void> {
    const scope = this.#scope
    // Apps often dispose the scope when the response closes. The handler may still be working, so leave it to the host.
    if (scope.isRoot || scope.host?.isEnding()) return RESOLVED
    const work = releaseWhenIdle(scope)
    return work ? work.then(() => this.#result()) : this.#result()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose()
  }

  inspect(): string {
    return `[Scope (${this.#scope.phase === 'open' ? 'open' : 'released'})]`
  }

  [inspect.custom](): string {
    return this.inspect()
  }

  #resolveNow(name: Name, options?: { allowUnregistered?: boolean }): unknown {
    return valueNow(this.#resolve(name, options?.allowUnregistered, false), this.#consumer)
  }

  #resolve(name: Name, isOptional: boolean | undefined, canWait: boolean): Resolved {
    if (!isOptional) return resolveName(this.#scope, name, this.#consumer, canWait)
    return resolveIfRegistered(this.#scope, name, this.#consumer, canWait) ?? { done: true, value: undefined }
  }

  #result(): Promise<void> {
    const failure = takeFailure(this.#scope)
    return failure ? Promise.reject(failure) : RESOLVED
  }

  #open(action: string): Scope {
    if (this.#scope.phase === 'open') return this.#scope
    throw new ScopewireError('SW_RELEASED', `Cannot ${action}: the scope has been released.`)
  }
}
