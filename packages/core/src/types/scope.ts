import type { AwilixContainer, ResolveOptions } from 'awilix'

/**
 * The services of one request or job. It has awilix's container interface, so it can be given to code that
 * expects a container.
 */
export interface Scope<Cradle extends object = object> extends AwilixContainer<Cradle>, AsyncDisposable {
  /**
   * A nested scope with the same inputs, released no later than this one.
   *
   * @example
   * ```ts
   * import type { Scope } from 'scopewire'
   *
   * declare const scope: Scope<{ orders: { place(): Promise<void> } }>
   * await scope.createScope().resolve('orders').place()
   * ```
   */
  createScope<Added extends object = object>(): Scope<Cradle & Added>
  /**
   * As `resolve`, but waits for a service that is built asynchronously.
   *
   * @example
   * ```ts
   * import type { Scope } from 'scopewire'
   *
   * declare const scope: Scope<{ orders: { place(): Promise<void> } }>
   * const orders = await scope.resolveAsync('orders')
   * ```
   */
  resolveAsync<Name extends keyof Cradle>(name: Name, options?: ResolveOptions): Promise<Cradle[Name]>
  resolveAsync<Value = unknown>(name: string | symbol, options?: ResolveOptions): Promise<Value>
  /**
   * Runs the `commit` hooks now, once, dependents first. If one fails, the rest do not run.
   *
   * @example
   * ```ts
   * import type { Scope } from 'scopewire'
   *
   * declare const scope: Scope<{ orders: { place(): Promise<void> } }>
   * await scope.resolve('orders').place()
   * await scope.commit() // The order is stored, whatever happens next.
   * ```
   */
  commit(): Promise<void>
  /**
   * Makes sure that nothing is committed. Disposers see the outcome `'failure'`.
   *
   * @example
   * ```ts
   * import type { Scope } from 'scopewire'
   *
   * declare const scope: Scope<{ orders: { place(): Promise<void> } }>
   * await scope.resolve('orders').place()
   * scope.fail() // A dry run.
   * ```
   */
  fail(): void
  /**
   * Delays the release, but not the commit, until the promise settles. Returns the promise.
   *
   * @example
   * ```ts
   * import type { Scope } from 'scopewire'
   *
   * declare const scope: Scope<{ orders: { place(): Promise<void> } }>
   * void scope.hold(scope.resolve('orders').place())
   * ```
   */
  hold<Value>(promise: PromiseLike<Value>): Promise<Value>
}
