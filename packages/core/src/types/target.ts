import type { Outcome } from '../registration/recipe.js'
import type { Accepts, CountFault, DefaultRest, Given, Named, NoNames, ParamsOf, Positional } from './args.js'
import type { Settled } from './awaiting.js'
import type { WrongSubstitute } from './faults.js'
import type { Fits, OrFault } from './fit.js'
import type {
  LifetimeOf,
  NamesIn,
  NeedsOf,
  Registration,
  Resolvable,
  ShapeOf,
  Spread,
  Unannotated,
  Uses,
  ValueOf,
} from './registration.js'

/**
 * A class or a function whose first parameter is an object of named dependencies. The last signature types
 * an unannotated parameter that has a default, `({ retries = 3 } = {})`, which inference cannot.
 */
type Target<Dependencies, Made, Args extends unknown[], Self> =
  | (Self & (new (dependencies: Dependencies, ...args: Args) => Made))
  | (((dependencies: Dependencies, ...args: Args) => Made) &
      ((dependencies: Unannotated, ...args: Args) => unknown))

export type Substitutes = Record<string, Resolvable>
export type NoSubstitutes = Record<never, never>

export interface DependencyOptions<With, Needed> {
  /** What this consumer alone gets under these names. */
  with?: With
  /** The names it depends on, for when its source does not show them. */
  needs?: readonly Needed[]
}

export interface Options<Instance, With, Needed, Property> extends DependencyOptions<With, Needed> {
  /**
   * Releases the instance. The default is its own `Symbol.asyncDispose` or `Symbol.dispose`;
   * `false` opts out.
   */
  dispose?: false | ((instance: Instance, outcome: Outcome) => unknown)
  /** Runs after construction. A returned promise or other thenable is awaited before any consumer is built. */
  init?: (instance: Instance) => unknown
  /** Dependencies assigned to the instance after construction. */
  properties?: readonly Property[]
}

/** The options that change how the target is called. */
interface CallOptions<Async, Args, Optional> {
  /**
   * `true` awaits what the target returns, even a query builder. `false` says that a builder is itself the
   * service. A native promise is always awaited.
   */
  async?: Async
  /** The services to pass as separate parameters, in place of one object of dependencies. */
  args?: Args
  /** The names that need not be registered. The target then gets `undefined`. */
  optional?: Optional
}

export interface ScopedOptions<Instance, With, Needed, Property>
  extends Options<Instance, With, Needed, Property> {
  /** Makes the scope's work permanent. On a server it runs before the first byte of a successful response. */
  commit?: (instance: Instance) => unknown
}

export interface SingletonOptions<Instance, With, Needed, Property>
  extends Options<Instance, With, Needed, Property> {
  /** Build it in `root.start()`, even if nothing depends on it. */
  eager?: boolean
  /** Tells it to take no new work. Runs before `root.close()` waits for open scopes. */
  stop?: (instance: Instance) => unknown
}

/** A protected or private property has no visible type, so only its name is checked. */
type Assigned<Instance, Property extends string> = {
  [Key in Property]: Key extends keyof Instance ? Instance[Key] : unknown
}

/** Everything a consumer asks for: its parameter, its `properties` and its `needs`. */
export type Asked<Dependencies, Instance, Needed extends string, Property extends string> = [
  Needed | Property,
] extends [never]
  ? NonNullable<Dependencies>
  : Spread<
      Pick<NonNullable<Dependencies>, NamesIn<NonNullable<Dependencies>>> &
        Assigned<Instance, Property> & {
          [Key in Exclude<Needed, NamesIn<NonNullable<Dependencies>>>]: unknown
        }
    >

/** An alias in `with` has no type until the root is composed, so its check waits until then. */
type SubstituteNeeds<Wanted, With, Name = keyof With> = Name extends keyof With & string
  ?
      | NeedsOf<With[Name]>
      | (ShapeOf<With[Name]> extends { value: unknown }
          ? never
          : Name extends NamesIn<Wanted>
            ? { passes: ShapeOf<With[Name]>; wants: Wanted[Name]; to: { parameter: Name } }
            : never)
  : never

export type TargetNeeds<Wanted, With, Lifetime, Self = unknown> = [keyof With] extends [never]
  ? Uses<Wanted, Lifetime, Self>
  : Uses<Omit<Wanted, keyof With>, Lifetime> | SubstituteNeeds<Wanted, With>

/** The target, unless options add to the names that it shows. */
export type Whole<Self, Added> = [Added] extends [never] ? Self : unknown

type SubstituteFault<Wanted, Substitute, Name extends string, Lifetime> = [Lifetime, 'scoped'] extends [
  'singleton',
  Extract<LifetimeOf<Substitute>, 'scoped'>,
]
  ? `'with' gives a singleton a scoped '${Name}', which would outlive its scope`
  : Name extends NamesIn<Wanted>
    ? ShapeOf<Substitute> extends { value: unknown }
      ? Fits<ValueOf<Substitute>, Wanted[Name]> extends true
        ? unknown
        : WrongSubstitute<Name>
      : unknown
    : [NamesIn<Wanted>] extends [never]
      ? unknown
      : `'with' gives '${Name}', which its consumer does not ask for`

/** `With`, in which each entry that is wrong also has to be its own error message. */
export type CheckedSubstitutes<Wanted, With, Lifetime> = With &
  NoInfer<{ [Name in keyof With & string]: SubstituteFault<Wanted, With[Name], Name, Lifetime> }>

interface OptionsByLifetime<Instance, With, Needed, Property> {
  singleton: SingletonOptions<Instance, With, Needed, Property>
  scoped: ScopedOptions<Instance, With, Needed, Property>
  transient: Options<Instance, With, Needed, Property>
}

export type Lifetime = 'singleton' | 'scoped' | 'transient'

type OptionalFault<Wanted, Name extends string> =
  Name extends NamesIn<Wanted>
    ? undefined extends Wanted[Name]
      ? never
      : `'optional' lists '${Name}', whose type does not accept undefined`
    : [NamesIn<Wanted>] extends [never]
      ? never
      : `'optional' lists '${Name}', which its consumer does not ask for`

/** The options of a target that asks for `Wanted`. One that is wrong also has to be its own error message. */
export type OptionsFor<
  Life extends Lifetime,
  Instance,
  Wanted,
  With,
  Needed extends string,
  Property extends string,
  Async,
  Names,
  NamesFault,
  Optional extends string,
> = OptionsByLifetime<NoInfer<Instance>, CheckedSubstitutes<Wanted, With, Life>, Needed, Property>[Life] &
  CallOptions<
    Async,
    Names &
      NoInfer<[Needed] extends [never] ? NamesFault : "'args' names every dependency: leave out 'needs'">,
    readonly Optional[] & NoInfer<OrFault<OptionalFault<Wanted, Optional>>>
  >

/** `Wanted`, where the names in `Optional` need not be registered. */
export type Loosened<Wanted, Optional> = [Optional] extends [never]
  ? Wanted
  : Spread<Omit<Wanted, Optional & PropertyKey> & Partial<Pick<Wanted, Optional & keyof Wanted>>>

/** The signature of `singleton`, `scoped`, `transient` and, with the consumer's name as `Extra`, `perConsumer`. */
export type Register<Life extends Lifetime, Extra extends unknown[] = []> = <
  Made,
  Dependencies = Unannotated,
  With extends Substitutes = NoSubstitutes,
  Needed extends string = never,
  Property extends string = never,
  Self = unknown,
  Async extends boolean = boolean,
  Optional extends string = never,
  const Names extends readonly string[] = NoNames,
  Rest extends unknown[] = DefaultRest<Names, Extra>,
>(
  target: Target<Dependencies, Made, Rest, Self>,
  options?: OptionsFor<
    Life,
    Settled<Made, Async>,
    Asked<Named<Dependencies, Rest, Names>, Settled<Made, Async>, Needed, Property>,
    With,
    Needed,
    Property,
    Async,
    Names,
    CountFault<ParamsOf<Dependencies, Rest, Self>, Names, Extra>,
    Optional
  >,
) => [Given<Names>, Accepts<Rest, Extra>] extends [never, false]
  ? Positional<ParamsOf<Dependencies, Rest, Self>, Extra, Settled<Made, Async>, Life>
  : // Most registrations have none of these options, and a large root checks faster for knowing it.
    [Needed | Property | Optional | keyof With | Given<Names>] extends [never]
    ? Registration<Settled<Made, Async>, Uses<Dependencies, Life, Self>, Life>
    : Registration<
        Settled<Made, Async>,
        TargetNeeds<
          Loosened<Asked<Named<Dependencies, Rest, Names>, Settled<Made, Async>, Needed, Property>, Optional>,
          With,
          Life,
          Whole<Self, Needed | Property | Optional | Given<Names>>
        >,
        Life
      >
