import type { PartsOf } from './registration.js'

/** An awilix container, of any version. */
export interface AnyContainer {
  readonly cradle: unknown
  createScope(): unknown
}

/** A type without its index signatures. */
export type Known<T> = string extends keyof T
  ? { [Key in keyof T as string extends Key ? never : number extends Key ? never : Key]: T[Key] }
  : T

type Entry<Name, Value> = Value extends unknown ? [Name, Value] : never

// Mapped over the module, because `Name extends keyof Module` would list its keys anew for every name.
type ModuleEntries<Module> = { [Name in keyof Module]-?: Entry<Name, PartsOf<Module[Name]>> }[keyof Module]

type OwnEntries<Module> = Module extends AnyContainer ? never : ModuleEntries<Known<Module>>

type CradleEntries<Cradle> = {
  [Name in keyof Cradle]-?: [Name, { value: Cradle[Name]; needs: never; lifetime: string; shape: unknown }]
}[keyof Cradle]

/** A container's cradle type may list names that it leaves to other modules, so those come first. */
type AdoptedEntries<Module, Except> = Module extends AnyContainer
  ? Exclude<CradleEntries<Known<Module['cradle']>>, [Except, unknown]>
  : never

type Entries<Module> = [OwnEntries<Module>] extends [infer Own extends [unknown, unknown]]
  ? Own | AdoptedEntries<Module, Own[0]>
  : never

/** Entries that share a name form a union. */
type ByName<Module> = [Entries<Module>] extends [infer All extends [PropertyKey, unknown]]
  ? { [Each in All as Each[0]]: Each[1] } extends infer Grouped extends Record<PropertyKey, unknown>
    ? Grouped
    : never
  : never

type NamesOf<Module> = [Entries<Module>] extends [infer All extends [PropertyKey, unknown]] ? All[0] : never

type Properties<T> = { -readonly [Name in keyof T]-?: unknown }

/** One object type with the properties of all the modules, each of which still knows where it was declared. */
type Declarations<Module> = (
  Module extends unknown
    ? (all: Properties<Known<Module extends AnyContainer ? Module['cradle'] : Module>>) => void
    : never
) extends (all: infer All) => void
  ? All
  : never

/**
 * `ByName` again, for two reasons.
 *
 * A type that is mapped over keys of `Declared` keeps their declarations, so go-to-definition on an injected name
 * reaches its registration. The compiler forgets `Declared` unless the `extends` clause mentions it.
 *
 * And it is faster. The compiler recomputes the keys of a type with an `as` clause at every use, and revisits all
 * of a type's arguments whenever it meets the type. The arguments of `ByName` come to be every entry.
 */
type Rows<Module, Declared, Names extends keyof Declared> = [never] extends [Declared]
  ? { [Name in Names]: ByName<Module>[Name] }
  : never

/** The parts of every registration in a union of modules, by name. */
export type TableOf<Module> = Rows<
  Module,
  Declarations<Module>,
  Extract<NamesOf<Module>, keyof Declarations<Module>>
>

type HidesNames<Module> = Module extends AnyContainer ? true : string extends keyof Module ? true : never

/** Whether the modules may hold names that their types do not show. */
export type IsOpen<Module> = [HidesNames<Module>] extends [never] ? false : true
