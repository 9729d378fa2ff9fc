import type { Evaluate, Keyed } from './cradle.js'
import type {
  LifetimeOf,
  NeedsOf,
  Registration,
  Resolvable,
  Settled,
  ShapeOf,
  UsesNames,
  ValueOf,
} from './registration.js'
import type {
  Asked,
  NoSubstitutes,
  OptionsFor,
  Substitutes,
  TargetNeeds,
  Unannotated,
  Whole,
} from './target.js'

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
>(
  target:
    | (Self & (new (dependencies: Dependencies, ...args: Args) => Made))
    | ((dependencies: Dependencies, ...args: Args) => Made),
  options?: OptionsFor<'transient', Made, Dependencies, With, Needed, Property>,
) => Registration<
  (...args: Args) => Made,
  TargetNeeds<
    Asked<Dependencies, Settled<Made>, Needed, Property>,
    With,
    'transient',
    Whole<Self, Needed | Property>
  >,
  'transient'
>
