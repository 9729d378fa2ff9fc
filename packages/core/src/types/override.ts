import type { Evaluate, InputNames, Inputs, Lookup } from './cradle.js'
import type { Captive, EntryFault, Mismatch, ModuleOrFaults } from './faults.js'
import type { StandsIn } from './fit.js'
import type { NamesIn, Used } from './registration.js'
import type { AnyContainer, Known, TableOf } from './table.js'

/** The names whose values show through a shape. */
type Reads<Shape, Table, Seen = never> = Shape extends
  | { alias: infer Name }
  | { provider: infer Name }
  | { owned: infer Name }
  | { from: infer Name }
  ? Name extends Seen
    ? never
    : Name | (Name extends keyof Table ? ReadsOf<Table[Name], Table, Seen | Name> : never)
  : Shape extends { all: infer Member }
    ? Reads<Member, Table, Seen>
    : Shape extends { keyed: infer Members; fallback: infer Fallback }
      ? Reads<Members[keyof Members] | Fallback, Table, Seen>
      : never

type ReadsOf<Entry, Table, Seen = never> = Entry extends { shape: object }
  ? Reads<Entry['shape'], Table, Seen>
  : never

/** A name, and the aliases and patterns that hand its value on. */
type Carriers<Name, Table> =
  Name | { [Other in keyof Table]: Name extends ReadsOf<Table[Other], Table> ? Other : never }[keyof Table]

type NamedDemand<Consumer, Life, Wanted, Name> = Name extends keyof Wanted
  ? { by: Consumer; as: Life; of: { alias: Name }; wants: Wanted[Name] }
  : never

type DemandsOf<Consumer, Need, Names, Table> = Need extends { uses: unknown; as: unknown }
  ? NamedDemand<Consumer, Need['as'], Used<Need['uses']>, Names & NamesIn<Used<Need['uses']>>>
  : Need extends { passes: infer Shape; wants: infer Wanted }
    ? [Names & Reads<Shape, Table>] extends [never]
      ? never
      : { by: Consumer; as: 'transient'; of: Shape; wants: Wanted }
    : never

type NeedsIn<Entry> = Entry extends { needs: unknown } ? Entry['needs'] : never

/** Everything that consumers ask of these names. */
type DemandsOn<Names, Table> = {
  [Consumer in keyof Table]: DemandsOf<Consumer, NeedsIn<Table[Consumer]>, Names, Table>
}[keyof Table]

type Typed<Each> = Each extends { wants: infer Wanted } ? (unknown extends Wanted ? never : Each) : never

type ConsumerFault<Name extends string, Each, Table> = Each extends {
  by: infer Consumer extends string
  as: infer Life
  of: infer Shape
  wants: infer Wanted
}
  ?
      | ([Life, Shape] extends ['singleton', { alias: Name }]
          ? Captive<
              Consumer,
              Name,
              Table[Name & keyof Table],
              `override '${Name}' with a singleton or a value`
            >
          : never)
      | (StandsIn<Evaluate<Shape, Table, never>, Wanted> extends true
          ? never
          : Mismatch<
              `the override of '${Name}' has the wrong type for '${Consumer}'`,
              Wanted,
              Evaluate<Shape, Table, unknown>
            >)
  : never

/** With no typed consumer to ask, handlers may use anything that the original offers. */
type LikenessFault<Name extends string, Original, Table> =
  StandsIn<Lookup<Name, Table, never>, Original, true> extends true
    ? never
    : Mismatch<`the override of '${Name}' has the wrong type`, Original, Lookup<Name, Table, unknown>>

type ReplacementFault<Name extends string, Original, Each, Replaced, Table> =
  | ConsumerFault<Name, Exclude<Each, { by: Replaced }>, Table>
  | ([Typed<Each>] extends [never] ? LikenessFault<Name, Original, Table> : never)

type Faults<Module, Cradle, Before, After> = {
  [Name in keyof Module & string]: Name extends keyof Cradle
    ?
        | EntryFault<Name, Module[Name], After, string extends keyof Cradle ? true : false, true>
        | ReplacementFault<Name, Cradle[Name], DemandsOn<Carriers<Name, Before>, Before>, keyof Module, After>
    : `'${Name}' is not registered, so there is nothing to override`
}

/** A root that was annotated with its cradle alone has no wiring to consult. */
type TableFor<Cradle, Wiring> = unknown extends Wiring
  ? TableOf<{ cradle: Cradle; createScope(): unknown }>
  : Wiring

type Replace<Before, New> = New extends unknown
  ? { [Name in keyof Before | keyof New]: Name extends keyof New ? New[Name] : Before[Name & keyof Before] }
  : never

export type TableAfter<Cradle, Wiring, Module> = Replace<TableFor<Cradle, Wiring>, TableOf<Module>>

/** `Module` if it can replace those names; else the same with each wrong entry replaced by its fault. */
export type CheckedOverride<Module, Cradle, Wiring> = Module extends AnyContainer
  ? Module
  : ModuleOrFaults<
      Module,
      Faults<Known<Module>, Cradle, TableFor<Cradle, Wiring>, TableAfter<Cradle, Wiring, Module>>
    >

/** A fake's extra members show, but nothing of the original is lost: the new root must pass for the old. */
type Refined<Original, New> = [Original] extends [New]
  ? Original
  : [New] extends [Original]
    ? Original & New
    : Original

export type CradleAfter<Cradle, Table, Replaced> = Cradle extends unknown
  ? {
      [Name in keyof Cradle]: Name extends Replaced
        ? Refined<Cradle[Name], Lookup<Name, Table, unknown>>
        : Cradle[Name]
    }
  : never

/** An input that was replaced need no longer be given. */
export type InputsAfter<Given, New> = [(keyof New & keyof Given) | InputNames<New, boolean>] extends [never]
  ? Given
  : Omit<Given, keyof New> & Partial<Omit<Given, InputNames<New, boolean>>> & Inputs<New> extends infer All
    ? { [Name in keyof All]: All[Name] }
    : never
