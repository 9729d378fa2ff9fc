// Types for the parameters of application services. They do not mention the root, so a service that uses
// them does not depend on the type of the root that it is registered in.

/**
 * What `afterCommit()` gives: a function that queues a callback for when the scope has committed.
 *
 * @example
 * ```ts
 * import type { AfterCommit } from 'scopewire'
 *
 * export const createSignUp = ({ afterCommit }: { afterCommit: AfterCommit }) => (email: string) => {
 *   afterCommit(() => console.log(`Welcome, ${email}`))
 * }
 * ```
 */
export type AfterCommit = (callback: () => unknown) => void

/**
 * What `owned(name)` gives: a function that runs `work` on the service in a scope of its own, and then commits
 * and releases that scope.
 *
 * @example
 * ```ts
 * import type { Owned } from 'scopewire'
 *
 * interface Invoices {
 *   sendReminders(): Promise<number>
 * }
 *
 * export const createJob = ({ withInvoices }: { withInvoices: Owned<Invoices> }) => () =>
 *   withInvoices((invoices) => invoices.sendReminders())
 * ```
 */
export type Owned<Service> = <Result>(work: (service: Service) => Result) => Promise<Awaited<Result>>

/**
 * What `provider(name)` gives: a function that returns the service of the scope in which it is called.
 * For `provider(name, { optional: true })`, write `Provider<Service | undefined>`.
 *
 * @example
 * ```ts
 * import type { Provider } from 'scopewire'
 *
 * export const createAudit = ({ currentUser }: { currentUser: Provider<{ id: string }> }) => (event: string) =>
 *   console.log(currentUser().id, event)
 * ```
 */
export type Provider<Service> = () => Service
