import type { Checked, Decorated, DecoratorOf } from './decorators.js'
import type { Resolvable, Unannotated } from './registration.js'
import type {
  Asked,
  CheckedSubstitutes,
  DependencyOptions,
  NoSubstitutes,
  Substitutes,
  TargetNeeds,
} from './target.js'

/**
 * The signature of `decorate`. An inline decorator's `inner` can only be inferred from type parameters to
 * its left, so the first five have their own; any more annotate it, and are checked by `compose`.
 */
export type Decorate = <
  R extends Resolvable,
  A extends DecoratorOf<R, []> = DecoratorOf<R, []>,
  B extends DecoratorOf<R, [A]> = DecoratorOf<R, [A]>,
  C extends DecoratorOf<R, [A, B]> = DecoratorOf<R, [A, B]>,
  D extends DecoratorOf<R, [A, B, C]> = DecoratorOf<R, [A, B, C]>,
  E extends DecoratorOf<R, [A, B, C, D]> = DecoratorOf<R, [A, B, C, D]>,
  More extends object[] = [],
>(
  registration: R,
  first?: Checked<R, [], A>,
  second?: Checked<R, [A], B>,
  third?: Checked<R, [A, B], C>,
  fourth?: Checked<R, [A, B, C], D>,
  fifth?: Checked<R, [A, B, C, D], E>,
  ...more: More
) => Decorated<R, [A, B, C, D, E, ...More]>

/** One call of a service's method, as an interceptor sees it. */
export interface Call {
  /** The name that the service is registered under. */
  readonly service: string
  readonly method: string
  /** May be changed before `proceed`. */
  args: unknown[]
  /** Calls the method, and gives what it returns. */
  proceed(): unknown
}

/** The signature of `interceptor`. Its result has `~interceptor` for the compiler only. */
export type Intercept = <
  Dependencies = Unannotated,
  With extends Substitutes = NoSubstitutes,
  Needed extends string = never,
>(
  intercept: (call: Call, dependencies: Dependencies) => unknown,
  options?: DependencyOptions<
    CheckedSubstitutes<Asked<Dependencies, unknown, Needed, never>, With, 'transient'>,
    Needed
  >,
) => { readonly '~interceptor': TargetNeeds<Asked<Dependencies, unknown, Needed, never>, With, 'transient'> }
