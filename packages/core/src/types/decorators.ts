import type { Settled } from './awaiting.js'
import type { Evaluate } from './cradle.js'
import type { WrongInner } from './faults.js'
import type { Fits, OrFault } from './fit.js'
import type { LifetimeOf, NeedsOf, Registration, ShapeOf, Unannotated, Uses } from './registration.js'

type Wraps<Inner, Made, Dependencies = never> =
  | (new (
      dependencies: Dependencies,
      inner: Inner,
    ) => Made)
  | ((dependencies: Dependencies, inner: Inner) => Made)
  | { '~types': { value: (inner: Inner) => Made } }

/** On `all` and `keyed`, it is each member that is decorated. */
type Members<Shape> = Shape extends { all: infer Member }
  ? Members<Member>
  : Shape extends { keyed: infer ByKey; fallback: infer Fallback }
    ? Members<ByKey[keyof ByKey] | Fallback>
    : Shape

/** Types the parameters of an inline decorator. Whether a decorator fits is for `FaultOf` to say. */
export type DecoratorOf<R, Earlier> =
  | {
      decorate(
        dependencies: Unannotated,
        inner: Evaluate<Members<Inside<R, Earlier>>, unknown, unknown>,
      ): unknown
    }['decorate']
  | object

/** An interceptor keeps the type, and so does a decorator that was not given. */
type KeepsType<Decorator> = object extends Decorator
  ? true
  : [Decorator] extends [{ '~interceptor': unknown }]
    ? true
    : false

type MemberFault<Member, Decorator> = Member extends { value: infer Inner }
  ? Decorator extends Wraps<Inner, unknown>
    ? never
    : Decorator extends Wraps<infer Wanted, unknown>
      ? Fits<Inner, Wanted> extends true
        ? never
        : WrongInner & { needed: Wanted; given: Inner }
      : never
  : never

type FaultOf<Shape, Decorator> =
  KeepsType<Decorator> extends true
    ? never
    : Decorator extends Wraps<never, unknown>
      ? MemberFault<Members<Shape>, Decorator>
      : 'a decorator is a class or function of (dependencies, inner), an interceptor() or a factory()'

export type Checked<R, Earlier, Decorator> = Decorator &
  NoInfer<OrFault<FaultOf<Inside<R, Earlier>, Decorator>>>

/** A generic decorator's own result has lost its type argument, so ask whether it can keep the inner type. */
type Result<Member, Decorator> =
  Decorator extends Wraps<never, infer Made>
    ? Member extends { value: infer Inner }
      ? [Settled<Made>] extends [Inner]
        ? Settled<Made>
        : Decorator extends Wraps<Inner, Inner | Promise<Inner>>
          ? Inner
          : Settled<Made>
      : Settled<Made>
    : never

type Wrapped<Shape, Decorator> = Shape extends { all: infer Member }
  ? { all: Wrapped<Member, Decorator> }
  : Shape extends { keyed: infer ByKey; fallback: infer Fallback }
    ? {
        keyed: { [Key in keyof ByKey]: Wrapped<ByKey[Key], Decorator> }
        fallback: Wrapped<Fallback, Decorator>
      }
    : { value: Result<Shape, Decorator> }

type Apply<Shape, Decorator> = KeepsType<Decorator> extends true ? Shape : Wrapped<Shape, Decorator>

/** The shape of a registration inside the given decorators. */
type Inside<R, Decorators> = Through<ShapeOf<R>, Decorators>

type Through<Shape, Decorators> = Decorators extends [infer First, ...infer Rest]
  ? Through<Apply<Shape, First>, Rest>
  : Decorators extends (infer Each)[]
    ? Apply<Shape, Each>
    : never

/** What was not settled at the call is left to `compose`: an alias has no type until then. */
type LateFit<Member, Decorator> = Member extends unknown
  ? [Member, MemberFault<Member, Decorator>] extends [{ value: unknown }, never]
    ? never
    : [Decorator] extends [Wraps<infer Wanted, unknown>]
      ? { passes: Member; wants: Wanted; to: 'decorator' }
      : never
  : never

type OwnNeeds<Decorator, Life> = Decorator extends { '~interceptor': infer Needs }
  ? Needs
  : Decorator extends { '~types': { needs: infer Needs } }
    ? Needs
    : Decorator extends
          | (new (
              dependencies: infer Wanted,
              inner: never,
            ) => unknown)
          | ((dependencies: infer Wanted, inner: never) => unknown)
      ? Uses<Wanted, Life, Decorator> & { decorates: true }
      : never

type ChainNeeds<Shape, Decorators, Life> = Decorators extends [infer First, ...infer Rest]
  ? OwnNeeds<First, Life> | LateFit<Members<Shape>, First> | ChainNeeds<Apply<Shape, First>, Rest, Life>
  : Decorators extends (infer Each)[]
    ? OwnNeeds<Each, Life>
    : never

export type Decorated<R, Decorators> =
  Inside<R, Decorators> extends infer Shape
    ? Registration<
        Evaluate<Shape, unknown, unknown>,
        NeedsOf<R> | ChainNeeds<ShapeOf<R>, Decorators, LifetimeOf<R>>,
        LifetimeOf<R>,
        Shape
      >
    : never
