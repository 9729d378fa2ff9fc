import type { Spread, Unannotated } from './registration.js'

/*
 * The option `args`. `Names` is its value, and `NoNames` where it is not given. `Params` are all of the target's
 * parameters. `Extra` is what is passed after the named services: the consumer's name, for `perConsumer`.
 */

/** Any list fits it, because a call with explicit type arguments infers nothing and must still take `args`. */
export type NoNames = readonly string[] & { '~absent'?: true }

/** `Names`, or `never` if there is no `args`. */
export type Given<Names> = '~absent' extends keyof Names ? never : Names

/** `Params` without the first, of which there may be any number. */
type Tail<Params> = Params extends readonly [unknown?, ...infer Rest] ? Rest : []

/** The parameters that are left once each name has filled one. */
export type Unfilled<Params, Names> = Names extends readonly [unknown, ...infer Others]
  ? Unfilled<Tail<Params>, Others>
  : Params

/** An unannotated parameter asks for a name, but for no type. */
type First<Params, Type = Params[0 & keyof Params]> = Params extends []
  ? unknown
  : unknown extends Type
    ? unknown
    : Type

type Pairs<Params, Names, Done = unknown> = Names extends readonly [
  infer Name extends string,
  ...infer Others,
]
  ? Pairs<Tail<Params>, Others, Done & { [Key in Name]: First<Params> }>
  : Done

/** The object that would ask for the same services. `args` is then checked as that object is. */
export type Named<Dependencies, Rest extends unknown[], Names> = [Given<Names>] extends [never]
  ? Dependencies
  : Spread<Pairs<[Dependencies, ...Rest], Names>>

/**
 * Types an inline target's unannotated parameters after the first. One with a default, `times = 1`, keeps its
 * own type only if it is offered `never`.
 */
export type DefaultRest<Names, Extra extends unknown[]> = [Given<Names>] extends [never]
  ? Extra extends []
    ? never[]
    : Extra
  : Unannotated[]

export type Accepts<Params, Extra extends unknown[]> = Params extends unknown[]
  ? ((...params: Params) => void) extends (...extra: Extra) => void
    ? true
    : false
  : false

/** Inference does not say whether the first parameter is optional, so it is if it takes `undefined`. */
export type ParamsOf<Dependencies, Rest extends unknown[], Self> = Self extends abstract new (
  ...params: infer Params
) => unknown
  ? Params
  : [undefined, []] extends [Dependencies, Rest]
    ? [first?: Dependencies, ...Rest]
    : [first: Dependencies, ...Rest]

/**
 * `unknown` if there is a name for each parameter, else the fault. A target with no parameters passes: of
 * several overloads only the last is seen, and that is often the empty one.
 */
export type CountFault<Params extends unknown[], Names, Extra extends unknown[]> = Params extends []
  ? unknown
  : Names extends readonly unknown[]
    ? number extends Names['length']
      ? unknown
      : Accepts<Unfilled<Params, Names>, Extra> extends false
        ? "'args' must name a service for each parameter" & { unfilled: Unfilled<Params, Names> }
        : Names extends readonly [unknown, ...infer Others]
          ? Unfilled<Params, Others> extends []
            ? "'args' has more names than the target has parameters" & { parameters: Params }
            : unknown
          : unknown
    : unknown

/**
 * What a target with separate parameters gives if it has no `args`. It is no resolver, so nothing accepts it,
 * and `compose` can say which names to pass.
 */
export type Positional<Params, Extra extends unknown[], Value, Lifetime> = Params extends unknown
  ? {
      error: "separate parameters need the option { args: ['name', …] }"
      '~types': {
        needs: { parameters: Params extends [...infer Named, ...Extra] ? Named : Params }
        value: Value
        lifetime: Lifetime
        shape: unknown
      }
    }
  : never
