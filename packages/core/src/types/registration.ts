import type { Resolver } from 'awilix'

/**
 * An awilix resolver whose type also tells `compose` what it needs and how long it lives.
 * To annotate one, give the value alone: `Registration<Clock>`. Its needs are then checked at start-up only.
 */
export interface Registration<Value = unknown, Needs = unknown, Lifetime = string, Shape = unknown>
  extends Resolver<Value> {
  /** For the compiler only: absent at run time. */
  readonly '~types': { value: Value; needs: Needs; lifetime: Lifetime; shape: Shape }
}

/*
 * `Needs` is a union of:
 *   { uses: Dependencies | Class, as: Lifetime }  names taken by a consumer of that lifetime
 *   { passes: Shape, wants: Type, to: Receiver }  a fit that only the whole root can decide
 *   { parameters: Types }                         separate parameters, for which `args` is missing
 *
 * `Shape` is how to work out a value that depends on other names. It is `unknown` for a plain value, else:
 *   { value: T }  { input: T, optional }  { alias: Name }  { provider: Name, optional? }  { owned: Name }
 *   { all: Shape }  { keyed: { key: Shape }, fallback: Shape }  { from: Name, by: Derivation }
 *
 * They are anonymous so that a user's declaration files can spell them without importing anything.
 */

/** The type of a parameter that the user left unannotated, as in JavaScript. */
// biome-ignore lint/suspicious/noExplicitAny: nothing else lets an unannotated parameter be used
export type Unannotated = any

/** One of our registrations, or a plain awilix resolver. */
export interface Resolvable {
  resolve(container: never): unknown
}

export interface Parts {
  value: unknown
  needs: unknown
  lifetime: unknown
  shape: unknown
}

export type PartsOf<R> = 0 extends 1 & R
  ? { value: unknown; needs: never; lifetime: string; shape: unknown }
  : R extends { '~types': Parts }
    ? R['~types']
    : R extends { resolve(container: never): infer Value }
      ? { value: Value; needs: never; lifetime: string; shape: unknown }
      : never

export type ShapeOfParts<P> = P extends Parts
  ? unknown extends P['shape']
    ? { value: P['value'] }
    : P['shape']
  : never

export type ValueOf<R> = PartsOf<R>['value']
export type NeedsOf<R> = PartsOf<R>['needs']
export type LifetimeOf<R> = PartsOf<R>['lifetime']
export type ShapeOf<R> = ShapeOfParts<PartsOf<R>>

/** The names in a target's first parameter: none if it is untyped or takes any name. */
export type NamesIn<Dependencies> = string extends keyof Dependencies ? never : keyof Dependencies & string

export type Spread<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never

export type Class<Dependencies = never> = abstract new (dependencies: Dependencies, ...rest: never) => unknown

/**
 * A user's declaration file cannot name an interface that its own module keeps private. So a class stands
 * for its parameter, and a function's parameter is spelt out.
 */
export type Uses<Dependencies, Lifetime, Target = unknown> = [NamesIn<NonNullable<Dependencies>>] extends [
  never,
]
  ? never
  : { uses: Target extends Class ? Target : Spread<NonNullable<Dependencies>>; as: Lifetime }

/** The dependencies that a need's `uses` stands for. */
export type Used<Target> = Target extends Class<infer Dependencies> ? NonNullable<Dependencies> : Target

/** Names whose presence is required, whatever their type. */
export type UsesNames<Name extends PropertyKey, Lifetime> = Uses<{ [Key in Name]: unknown }, Lifetime>
