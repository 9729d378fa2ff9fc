import type { Report } from '../errors.js'
import type { Checks } from '../graph/checks.js'
import type { Graph } from '../graph/describe.js'
import type { OpenScope } from './open-scope.js'
import type { CheckedOverride, CradleAfter, InputsAfter, TableAfter } from './override.js'
import type { IfTraceable, InputValues, Missing, UsableWithout } from './run.js'
import type { Scope } from './scope.js'
import type { TableOf } from './table.js'

/** What a callback receives. Where an adopted container hides names, its own annotation may declare them. */
export type Dependencies<Cradle, Declared> = string extends keyof Cradle ? Cradle & Declared : Cradle

/**
 * An application's registrations and its singletons, as `compose` gives them.
 *
 * `Cradle` is what each name resolves to, and `Inputs` what a scope must be given. `_Wiring` is read by
 * `override` and `run` alone, and takes no part in comparisons, so an overridden root passes for the original.
 */
export interface Root<Cradle extends object = object, Inputs = object, _Wiring = unknown>
  extends AsyncDisposable {
  /**
   * Every wiring error and warning. Builds nothing.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * for (const { message } of root.verify().errors) console.error(message)
   * ```
   */
  verify(): Report
  /**
   * Resolves every name in a throwaway scope, to check what `verify` cannot read. Commits nothing.
   *
   * @example
   * ```ts
   * import { compose, input } from 'scopewire'
   *
   * const root = compose({ user: input<string>() })
   * const { errors } = await root.trial({ user: 'trial' })
   * ```
   */
  trial(inputs?: Partial<InputValues<Inputs>>): Promise<Report>
  /**
   * The registrations and their dependencies, as data.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * const { nodes, edges } = root.graph()
   * ```
   */
  graph(): Graph
  /**
   * How many scopes are open now, and how many have been opened in all.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * console.log(root.stats().openScopes)
   * ```
   */
  stats(): { openScopes: number; totalScopes: number }
  /**
   * The open scopes as plain data, oldest first: at most `limit` of them (default 100).
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * for (const { route, ageMs } of root.inspect({ limit: 5 })) console.log(route, ageMs)
   * ```
   */
  inspect(options?: { limit?: number }): OpenScope[]
  /**
   * Resolves once no scope is open, so every commit, rollback and disposer has finished.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * await root.idle()
   * ```
   */
  idle(): Promise<void>
  /**
   * Throws one `WiringError` with every error, then builds the eager and async singletons. If one fails,
   * those already built are disposed. The adapters and `run` call it, and calling it again does no harm.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * await root.start()
   * ```
   */
  start(): Promise<void>
  /** `run` with some inputs left out. `work` is offered only the services that do not depend on them. */
  run<Result, Services extends object, Given, Wiring, Names extends keyof Given = keyof Given>(
    this: Root<Services, Given, Wiring>,
    inputs: { [Name in Names]: InputValues<Given>[Name] } & NoInfer<
      IfTraceable<Services, Missing<Given, Names>, Wiring>
    >,
    work: (
      dependencies: NoInfer<UsableWithout<Missing<Given, Names>, Services, Wiring>>,
      scope: NoInfer<Scope<UsableWithout<Missing<Given, Names>, Services, Wiring>>>,
    ) => Result,
    options?: { label?: string },
  ): Promise<Awaited<Result>>
  /**
   * Opens a scope, runs `work` with what it asks for, commits if it succeeded, and releases the scope.
   * `label` names the scope in `inspect`.
   *
   * @example
   * ```ts
   * import { compose, input } from 'scopewire'
   *
   * const root = compose({ user: input<string>() })
   * await root.run({ user: 'customer 1' }, ({ user }) => console.log(user))
   * ```
   */
  run<Result, Declared = unknown>(
    inputs: InputValues<Inputs>,
    work: (dependencies: Dependencies<Cradle, Declared>, scope: Scope<Cradle>) => Result,
    options?: { label?: string },
  ): Promise<Awaited<Result>>
  /**
   * A scope to manage by hand, or with `await using`. Disposing it never commits.
   *
   * @example
   * ```ts
   * import { compose, scoped } from 'scopewire'
   *
   * const root = compose({ cart: scoped(() => new Set<string>()) })
   * const scope = root.createScope()
   * scope.resolve('cart').add('tea')
   * await scope.dispose()
   * ```
   */
  createScope(
    ...inputs: Record<never, never> extends Inputs
      ? [inputs?: InputValues<Inputs>]
      : [inputs: InputValues<Inputs>]
  ): Scope<Cradle>
  /**
   * A new root with those names replaced, and singletons of its own.
   *
   * A replacement must offer what the name's consumers ask of it, private members aside. Where no typed
   * consumer asks, it must offer the public members of the original.
   *
   * @example
   * ```ts
   * import { compose, singleton } from 'scopewire'
   *
   * const root = compose({ now: singleton(() => Date.now) })
   * const inTest = root.override({ now: singleton(() => () => 0) })
   * ```
   */
  override<Module extends object, Services extends object, Given, Wiring>(
    this: Root<Services, Given, Wiring>,
    module: CheckedOverride<Module, Services, Wiring>,
  ): Overridden<Module, Services, Given, Wiring>
  /**
   * A new root with other settings for its warnings.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({}).withChecks({ strict: true })
   * ```
   */
  withChecks(checks: Checks): this
  /**
   * Runs the `stop` hooks, waits for open scopes, aborts and releases those left after `timeoutMs`
   * (default 10,000), then disposes the singletons.
   *
   * @example
   * ```ts
   * import { compose } from 'scopewire'
   *
   * const root = compose({})
   * process.once('SIGTERM', () => root.close({ timeoutMs: 5000 }))
   * ```
   */
  close(options?: { timeoutMs?: number }): Promise<void>
}

type Overridden<Module, Cradle, Given, Wiring> =
  TableAfter<Cradle, Wiring, Module> extends infer Table
    ? Root<CradleAfter<Cradle, Table, keyof TableOf<Module>>, InputsAfter<Given, TableOf<Module>>, Table>
    : never

/** What each name of a root resolves to: `CradleOf<typeof root>`. */
export type CradleOf<R> = R extends Root<infer Cradle, infer _Inputs> ? Cradle : never

/** What a scope of a root must be given: `InputsOf<typeof root>`. */
export type InputsOf<R> = R extends Root<infer _Cradle, infer Inputs> ? Inputs : never
