import type { PromiseShaped } from './awaiting.js'
import type { NamesIn, Spread, Used } from './registration.js'

export type InputValues<Inputs> = { [Name in keyof Inputs]: Inputs[Name] | PromiseShaped<Inputs[Name]> }

type NamesNeeded<Entry> = Entry extends { needs: infer Need }
  ? Need extends { uses: unknown }
    ? NamesIn<Used<Need['uses']>>
    : never
  : never

type EdgesTo<Needed, Consumer> = Needed extends PropertyKey ? [Needed, Consumer] : never

type Edges<Table> = { [Name in keyof Table]: EdgesTo<NamesNeeded<Table[Name]>, Name> }[keyof Table]

type ByNeeded<Table> = [Edges<Table>] extends [infer All extends [PropertyKey, unknown]]
  ? { [Edge in All as Edge[0]]: Edge[1] } extends infer Grouped extends Record<PropertyKey, unknown>
    ? Grouped
    : never
  : never

type AllNeeded<Table> = [Edges<Table>] extends [infer All extends [PropertyKey, unknown]] ? All[0] : never

/** For each name, those that ask for it. It copies `ByNeeded` for speed, as `Rows` in table.ts explains. */
type ConsumersIn<Table> = { [Name in AllNeeded<Table>]: ByNeeded<Table>[Name] }

/** `Newest`, and every name that depends on one of them, however indirectly. */
type Dependents<Newest, Consumers, Found = never> = [Newest] extends [never]
  ? Found
  : Dependents<Exclude<Consumers[Newest & keyof Consumers], Found | Newest>, Consumers, Found | Newest>

/** The required inputs that are not among `Names`. */
export type Missing<Inputs, Names> = Exclude<
  { [Name in keyof Inputs]-?: Record<never, never> extends Pick<Inputs, Name> ? never : Name }[keyof Inputs],
  Names
>

/**
 * `unknown` if an input is left out and the types show who needs it. They do not for a root that is annotated
 * by hand, or that has adopted a container.
 */
export type IfTraceable<Services, Absent, Wiring> = unknown extends Wiring
  ? never
  : string extends keyof Services
    ? never
    : [Absent] extends [never]
      ? never
      : unknown

/** `Usable` again, under a name that explains the compiler's "does not exist on type". */
type WithoutTheInput<_Absent, Usable> = { [Name in keyof Usable]: Usable[Name] }

/** The services that can be built without the inputs `Absent`. */
export type UsableWithout<Absent, Services, Wiring> = [Absent] extends [never]
  ? Services
  : WithoutTheInput<Absent, Spread<Omit<Services, Dependents<Absent, ConsumersIn<Wiring>> & PropertyKey>>>
