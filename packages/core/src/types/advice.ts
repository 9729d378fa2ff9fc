import type { Values } from './cradle.js'
import type { NamesIn } from './registration.js'

/*
 * Writes the `args` option for a target that lacks it. Types do not know what a parameter is called, so a
 * name is filled in where exactly one registration has the parameter's type.
 */

type Primitive = string | number | boolean | bigint

type Entries<Services> = { [Name in keyof Services]: { name: Name; value: Services[Name] } }[keyof Services]

/** That a string fits is no sign that it is the one meant, and nor is a fit with no member in common. */
type Plausible<Entry, Wanted> = Entry extends { name: infer Name; value: infer Value }
  ? unknown extends Value
    ? never
    : [Value] extends [Primitive]
      ? never
      : [keyof Value & keyof Wanted] extends [never]
        ? never
        : Name
  : never

/** The names, other than the consumer's own, that could be passed for a parameter. */
type Candidates<Wanted, Consumer, Table> = unknown extends Wanted
  ? never
  : Exclude<
      Plausible<Extract<Entries<Values<Table, unknown>>, { value: Wanted }>, NonNullable<Wanted>>,
      Consumer
    >

type IsSeveral<Names, All = Names> = Names extends unknown ? ([All] extends [Names] ? false : true) : never

type Quoted<Names> = [Names] extends [never]
  ? "'…'"
  : IsSeveral<Names> extends true
    ? "'…'"
    : `'${Names & string}'`

type List<Params, Consumer, Table> = Params extends [infer First, ...infer Rest]
  ? `${Quoted<Candidates<First, Consumer, Table>>}${Rest extends [unknown, ...unknown[]] ? `, ${List<Rest, Consumer, Table>}` : ''}`
  : ''

type Line<Params, Consumer, Table> = `{ args: [${List<Params, Consumer, Table>}] }`

/** `Named` are the parameters that `args` must fill. */
export type PositionalFault<
  Consumer extends string,
  Named,
  Table,
> = `'${Consumer}' takes separate parameters: add ${Line<Named, Consumer, Table>}`

/** Whether a class's one parameter looks like settings, or like a service, and not like names of services. */
type TakesItWhole<Wanted, Consumer, Table> =
  Record<never, never> extends Wanted
    ? true
    : [NamesIn<Wanted> & keyof Table] extends [never]
      ? IsSeveral<NamesIn<Wanted>> extends true
        ? true
        : [Candidates<Wanted, Consumer, Table>] extends [never]
          ? false
          : true
      : false

/**
 * The faults in a target's first parameter, with advice before them if it may be no object of dependencies:
 * `constructor(repo: Repo)`, or a library's `new Pool(settings)`.
 */
export type Advised<Faults, Consumer extends string, Wanted, IsClass, Table> = [Faults] extends [never]
  ? never
  : [Wanted] extends [Primitive]
    ? PositionalFault<Consumer, [Wanted], Table>
    : [IsClass, TakesItWhole<Wanted, Consumer, Table>] extends [true, true]
      ? [
          `if '${Consumer}' takes one service or its own settings, add ${Line<[Wanted], Consumer, Table>}; if not:`,
          Faults,
        ]
      : Faults
