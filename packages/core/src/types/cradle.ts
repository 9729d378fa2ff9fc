import type { Arrived } from './awaiting.js'
import type { Derivation, Derive } from './derived.js'
import type { Parts, ShapeOfParts } from './registration.js'

type KeyFor<Fallback> = string | number | ([Fallback] extends [never] ? never : undefined)

type Member<Members, Fallback, Key> = Key extends keyof Members
  ? Members[Key]
  : Members[keyof Members] | Fallback

/** What `keyed` gives. Application classes declare the part that they use in an interface of their own. */
export interface Keyed<Members, Fallback = never> {
  /** Builds the member of that key and no other. An unknown key gives the fallback, or throws. */
  get<Key extends KeyFor<Fallback>>(key: Key): Member<Members, Fallback, Key>
  /** As `get`, for a member that may still be pending. */
  getAsync<Key extends KeyFor<Fallback>>(key: Key): Promise<Member<Members, Fallback, Key>>
  /** Whether that key has a member of its own. */
  has(key: unknown): boolean
  readonly keys: readonly `${Exclude<keyof Members, symbol>}`[]
}

/** The value of a shape. A name that the table lacks, or that leads back to itself, gives `Absent`. */
export type Evaluate<Shape, Table, Absent, Seen = never> = [Shape] extends [never]
  ? never
  : [Shape] extends [{ all: unknown }]
    ? Evaluate<Shape['all'], Table, Absent, Seen>[]
    : EvaluateEach<Shape, Table, Absent, Seen>

type EvaluateEach<Shape, Table, Absent, Seen> = Shape extends { value: unknown }
  ? Shape['value']
  : Shape extends { input: unknown }
    ? Arrived<Shape['input']>
    : Shape extends { alias: infer Name }
      ? Lookup<Name, Table, Absent, Seen>
      : Shape extends { provider: infer Name }
        ? () => Lookup<Name, Table, Absent, Seen> | (Shape extends { optional: true } ? undefined : never)
        : Shape extends { owned: infer Name }
          ? <Result>(work: (service: Lookup<Name, Table, Absent, Seen>) => Result) => Promise<Awaited<Result>>
          : Shape extends { keyed: infer Members; fallback: infer Fallback }
            ? Keyed<
                { [Key in keyof Members]: Evaluate<Members[Key], Table, Absent, Seen> },
                Evaluate<Fallback, Table, Absent, Seen>
              >
            : Shape extends { all: infer Member }
              ? Evaluate<Member, Table, Absent, Seen>[]
              : Shape extends { from: infer Name; by: infer By extends Derivation }
                ? Derive<By, Lookup<Name, Table, Absent, Seen>, Absent>
                : never

export type Lookup<Name, Table, Absent, Seen = never> = Name extends Seen
  ? Absent
  : Name extends keyof Table
    ? ValueIn<Table[Name], Table, Absent, Seen | Name>
    : Absent

type ValueIn<Entry, Table, Absent, Seen> = [Entry] extends [Parts]
  ? unknown extends Entry['shape']
    ? Entry['value']
    : Evaluate<ShapeOfParts<Entry>, Table, Absent, Seen>
  : never

/** What each name resolves to. The conditional keeps the alias's name out of hovers and declarations. */
export type Values<Table, Absent> = [Table] extends [unknown]
  ? { [Name in keyof Table]: ValueIn<Table[Name], Table, Absent, Name> }
  : never

export type Cradle<Table, Open> = Open extends true
  ? Values<Table, unknown> & { [name: string]: unknown }
  : Values<Table, unknown>

export type InputNames<Table, Optional> = {
  [Name in keyof Table]: Table[Name] extends { shape: { input: unknown; optional: Optional } } ? Name : never
}[keyof Table]

/** What a scope must be given. */
export type Inputs<Table> = {
  [Name in InputNames<Table, false>]: Lookup<Name, Table, never>
} & { [Name in InputNames<Table, true>]?: Lookup<Name, Table, never> } extends infer All
  ? { [Name in keyof All]: All[Name] }
  : never
