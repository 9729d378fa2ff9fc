import type { Advised, PositionalFault } from './advice.js'
import type { Evaluate, Lookup, Values } from './cradle.js'
import type { Callable, Fits, StandsIn } from './fit.js'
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

/** The fault of a singleton that asks for `Entry`, if that lives only as long as a scope. */
export type Captive<
  Consumer extends string,
  Name extends string,
  Entry,
  Advice extends string,
> = Entry extends {
  lifetime: infer Life
}
  ? Life extends 'scoped' | 'input'
    ? `singleton '${Consumer}' needs '${Name}', which is ${Life extends 'input' ? 'an input' : Life}: ${Advice}`
    : never
  : never

type CaptiveAdvice<Name extends string> = `make it scoped, or use provider('${Name}') and ask for a Provider`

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
        | (Life extends 'singleton' ? Captive<Consumer, Name, Table[Name], CaptiveAdvice<Name>> : never)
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

export type WrongInner = 'a decorator does not accept the service that it wraps'

export type WrongSubstitute<Name extends string> =
  `'with' gives '${Name}' a type that its consumer does not accept`

/** The words are put together here, because a registration that held them would show them in every hover. */
type RefusalBy<Receiver> = Receiver extends { parameter: infer Name extends string }
  ? WrongSubstitute<Name>
  : Receiver extends { source: infer Name extends string; kind: infer Kind extends string }
    ? `'${Name}' is not ${Kind}`
    : WrongInner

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
        Need extends { decorates: true } ? false : Need['uses'] extends Class ? true : false,
        Table
      >
  : Need extends { passes: infer Shape; wants: infer Wanted; to: infer Receiver }
    ? Accepts<Evaluate<Shape, Table, never>, Wanted, Fakes> extends true
      ? never
      : Mismatch<`in '${Consumer}', ${RefusalBy<Receiver>}`, Wanted, Evaluate<Shape, Table, unknown>>
    : Need extends { parameters: infer Params }
      ? PositionalFault<Consumer, Params, Table>
      : never

type HowToRegister<Entry> = Entry extends Callable
  ? "wrap it in singleton(), scoped() or transient(), or in awilix's asValue() if it is itself the service"
  : [keyof Entry] extends [never]
    ? "wrap it in awilix's asValue()"
    : Entry extends Record<string, Resolvable>
      ? 'it is a module, so pass it as an argument of its own, or spread it'
      : "wrap it in awilix's asValue()"

/** What is wrong with one entry of a module, in the root that `Table` describes. */
export type EntryFault<Name extends string, Entry, Table, Open, Fakes = false> = Entry extends {
  '~types': Parts
}
  ? NeedFault<Name, Entry['~types']['needs'], Table, Open, Fakes>
  : Entry extends Resolvable | undefined
    ? never
    : 0 extends 1 & Entry
      ? never
      : `'${Name}' is not a registration: ${HowToRegister<Entry>}`

/** The index signature keeps the compiler from calling the sound entries excess properties. */
type FaultyEntries<Faults> = {
  [Name in keyof Faults as [Faults[Name]] extends [never] ? never : Name]: Faults[Name]
} & Record<string, unknown>

/**
 * The type that a module must have: its own, or else an object of its faults by name. If the module is written
 * in the call, the compiler reports each fault on its registration. If it is in a variable, the compiler can only
 * point at the argument. The sound entries are left out so that the fault is not cut from that message.
 */
export type ModuleOrFaults<Module, Faults> = [Faults[keyof Faults]] extends [never]
  ? Module
  : FaultyEntries<Faults> extends infer Entries
    ? { -readonly [Name in keyof Entries]: Entries[Name] }
    : never
