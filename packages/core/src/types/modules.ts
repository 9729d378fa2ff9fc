import type { Cradle, Inputs } from './cradle.js'
import type { EntryFault, ModuleOrFaults } from './faults.js'
import type { ShapeOfParts } from './registration.js'
import type { Root } from './root.js'
import type { AnyContainer, IsOpen, Known, TableOf } from './table.js'

/** The names that a module certainly registers. */
type CertainNames<Module> = [Module] extends [AnyContainer] ? never : RequiredNames<Known<Module>>

type RequiredNames<T> = { [Name in keyof T]-?: undefined extends T[Name] ? never : Name }[keyof T]

type DuplicateFault<Name extends string, Earlier, Table> = Name extends Earlier
  ? [ShapeOfParts<Table[Name & keyof Table]>] extends [{ all: unknown }]
    ? never
    : `'${Name}' is registered twice: rename one, or replace it with override()`
  : never

type Faults<Module, Earlier, Table, Open> = {
  [Name in keyof Module]-?:
    | EntryFault<Name & string, Module[Name], Table, Open>
    | DuplicateFault<Name & string, Earlier, Table>
}

type CheckedModule<Module, Earlier, Table, Open> = 0 extends 1 & Module
  ? Module
  : Module extends AnyContainer
    ? Module
    : ModuleOrFaults<Module, Faults<Known<Module>, Earlier, Table, Open>>

type CheckEach<Modules, Earlier, Table, Open, Done extends unknown[]> = Modules extends readonly [
  infer First,
  ...infer Rest,
]
  ? CheckEach<
      Rest,
      Earlier | CertainNames<First>,
      Table,
      Open,
      [...Done, CheckedModule<First, Earlier, Table, Open>]
    >
  : Modules extends readonly unknown[]
    ? [...Done, ...{ [Index in keyof Modules]: CheckedModule<Modules[Index], Earlier, Table, Open> }]
    : never

/** The union of the modules. One that is `any` would swallow the rest, so it counts as a container. */
type AnyOf<Modules extends readonly unknown[]> = {
  [Index in keyof Modules]: 0 extends 1 & Modules[Index] ? AnyContainer : Modules[Index]
}[number]

/** `Modules` if they are wired rightly; else the same with each wrong entry replaced by its fault. */
export type CheckedModules<Modules extends readonly object[]> =
  CheckEach<Modules, never, TableOf<AnyOf<Modules>>, IsOpen<AnyOf<Modules>>, []> extends infer Checked extends
    unknown[]
    ? [Modules] extends [Readonly<Checked>]
      ? Modules
      : Checked
    : never

export type Composed<Modules extends readonly unknown[]> =
  TableOf<AnyOf<Modules>> extends infer Table
    ? Root<Cradle<Table, IsOpen<AnyOf<Modules>>>, Inputs<Table>, Table>
    : never
