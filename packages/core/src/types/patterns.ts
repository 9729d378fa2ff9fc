import type { CountFault, Given, Named, NoNames, ParamsOf, Unfilled } from './args.js'
import type { Product, Settled } from './awaiting.js'
import type { Evaluate, Keyed } from './cradle.js'
import type {
  LifetimeOf,
  NeedsOf,
  Registration,
  Resolvable,
  ShapeOf,
  Unannotated,
  UsesNames,
  ValueOf,
} from './registration.js'
import type { Asked, Loosened, NoSubstitutes, OptionsFor, Substitutes, TargetNeeds, Whole } from './target.js'

/** A pattern that points at another name. Its value has a type once the root is composed. */
export type Pointing<Name extends PropertyKey, Shape> = Shape extends unknown
  ? Registration<Evaluate<Shape, unknown, unknown>, UsesNames<Name, 'transient'>, 'transient', Shape>
  : never

/** A pattern that holds registrations, and so needs what they need and lives no longer than they do. */
export type Holding<Held, Value, Shape> = [Held] extends [unknown]
  ? Registration<Value, NeedsOf<Held>, LifetimeOf<Held>, Shape>
  : never

export type Lazy<R> = Holding<R, ValueOf<R>, ShapeOf<R>>

export type All<Member> = Holding<Member, ValueOf<Member>[], { all: ShapeOf<Member> }>

type FallbackOf<Members, Fallback> = Fallback extends keyof Members
  ? Members[Fallback]
  : Extract<Fallback, Resolvable>

export type KeyedBy<Members, Fallback> = Holding<
  Members[keyof Members] | FallbackOf<Members, Fallback>,
  Keyed<{ [Key in keyof Members]: ValueOf<Members[Key]> }, ValueOf<FallbackOf<Members, Fallback>>>,
  {
    keyed: { [Key in keyof Members]: ShapeOf<Members[Key]> }
    fallback: ShapeOf<FallbackOf<Members, Fallback>>
  }
>

/** The parameters that are left to the caller of a `factory`. */
type CallerArgs<Dependencies, Args extends unknown[], Self, Names> = [Given<Names>] extends [never]
  ? Args
  : Extract<Unfilled<ParamsOf<Dependencies, Args, Self>, Names>, unknown[]>

/** The signature of `factory`. */
export type Factory = <
  Made,
  Dependencies = Unannotated,
  // An argument with a default, `times = 1`, keeps its own type only if it is offered `never`.
  Args extends unknown[] = never[],
  With extends Substitutes = NoSubstitutes,
  Needed extends string = never,
  Property extends string = never,
  Self = unknown,
  Async extends boolean = boolean,
  Optional extends string = never,
  const Names extends readonly string[] = NoNames,
>(
  target:
    | (Self & (new (dependencies: Dependencies, ...args: Args) => Made))
    | ((dependencies: Dependencies, ...args: Args) => Made),
  options?: OptionsFor<
    'transient',
    Settled<Made, Async>,
    Asked<Named<Dependencies, Args, Names>, Settled<Made, Async>, Needed, Property>,
    With,
    Needed,
    Property,
    Async,
    Names,
    CountFault<ParamsOf<Dependencies, Args, Self>, Names, never>,
    Optional
  >,
) => Registration<
  (...args: CallerArgs<Dependencies, Args, Self, Names>) => Product<Made, Async>,
  TargetNeeds<
    Loosened<Asked<Named<Dependencies, Args, Names>, Settled<Made, Async>, Needed, Property>, Optional>,
    With,
    'transient',
    Whole<Self, Needed | Property | Optional | Given<Names>>
  >,
  'transient'
>
