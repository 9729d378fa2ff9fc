import type { Advised, PositionalFault } from './advice.js'
import type { Evaluate, Lookup, Values } from './cradle.js'
import type { Fits, StandsIn } from './fit.js'
import type { Class, NamesIn, Parts, Resolvable, Used } from './registration.js'

/*
 * A fault is a string literal type that says what is wrong. It takes the place of the offending entry in
 * the parameter's type, so the compiler prints it on that entry's line.
 */

/** The conditional drops the alias's name, which the compiler would print in place of the text. */
export type Mismatch<Text, Needed, Given> = Text extends unknown
  ? Text & { needed: Needed; given: Given }
  : never

type Accepts<Value, Wanted, Fakes> = Fakes extends true ? StandsIn<Value, Wanted> : Fits<Value, Wanted>

export type Captive<Consumer extends string, Name extends string, Entry> = Entry extends {
  lifetime: infer Life
}
  ? Life extends 'scoped' | 'input'
    ? `singleton '${Consumer}' needs '${Name}', which is ${Life extends 'input' ? 'an input' : Life}: make it scoped, or use provider('${Name}')`
    : never
  : never

type DependencyFault<
  Consumer extends string,
  Life,
  Wanted,
  Name,
  Table,
  Open,
  Fakes,
> = Name extends keyof Wanted & string
  ? Name extends keyof Table
    ?
        | (Life extends 'singleton' ? Captive<Consumer, Name, Table[Name]> : never)
        | (Accepts<Lookup<Name, Table, never>, Wanted[Name], Fakes> extends true
            ? never
            : Mismatch<
                `'${Consumer}' needs '${Name}', which is registered with the wrong type`,
                Wanted[Name],
                Lookup<Name, Table, unknown>
              >)
    : Open extends true
      ? never
      : Record<never, never> extends Pick<Wanted, Name>
        ? never
        : `'${Consumer}' needs '${Name}', which is not registered`
  : never

type LongLived<Table> = [Table] extends [unknown]
  ? {
      [Name in keyof Table]: Table[Name] extends { lifetime: 'singleton' | 'transient' } ? Name : never
    }[keyof Table]
  : never

/** One comparison clears most consumers; only the rest are gone through name by name. */
type Satisfied<Wanted, Life, Table> =
  Values<Table, never> extends Wanted
    ? Life extends 'singleton'
      ? keyof Wanted extends LongLived<Table>
        ? true
        : false
      : true
    : false

type NeedFault<Consumer extends string, Need, Table, Open, Fakes> = Need extends {
  uses: unknown
  as: unknown
}
  ? Satisfied<Used<Need['uses']>, Need['as'], Table> extends true
    ? never
    : Advised<
        DependencyFault<
          Consumer,
          Need['as'],
          Used<Need['uses']>,
          NamesIn<Used<Need['uses']>>,
          Table,
          Open,
          Fakes
        >,
        Consumer,
        Used<Need['uses']>,
        Need['uses'] extends Class ? true : false,
        Table
      >
  : Need extends { passes: infer Shape; wants: infer Wanted; fault: infer Text extends string }
    ? Accepts<Evaluate<Shape, Table, never>, Wanted, Fakes> extends true
      ? never
      : Mismatch<`in '${Consumer}', ${Text}`, Wanted, Evaluate<Shape, Table, unknown>>
    : Need extends { parameters: infer Params }
      ? PositionalFault<Consumer, Params, Table>
      : never

/** What is wrong with one entry of a module, in the root that `Table` describes. */
export type EntryFault<Name extends string, Entry, Table, Open, Fakes = false> = Entry extends {
  '~types': Parts
}
  ? NeedFault<Name, Entry['~types']['needs'], Table, Open, Fakes>
  : Entry extends Resolvable | undefined
    ? never
    : 0 extends 1 & Entry
      ? never
      : `'${Name}' is not a registration: wrap it in singleton(), scoped(), transient() or asValue()`

/** A module whose wrong entries are replaced by their faults. */
export type Explained<Module, Faults> = {
  [Name in keyof Module]: Name extends keyof Faults
    ? [Faults[Name]] extends [never]
      ? Module[Name]
      : Faults[Name]
    : Module[Name]
}
